import { extent } from '../../core/statistics.ts';
import type { Fact, Presentation, Section } from '../../presentation/content.ts';
import type { Units } from '../../presentation/units.ts';
import { SITE_CODE_NAMES, SITE_CODES } from '../../science/site/site-class.ts';
import type { ClassVerdict } from '../../study-kit/profile/class-verdict.ts';
import { designFigure } from './presentation/design-figure.ts';
import { sectionHoles } from './presentation/places.ts';
import { planFigure } from './presentation/plan-figure.ts';
import { sectionFigure } from './presentation/section-figure.ts';
import { designTable, holesTable } from './presentation/tables.ts';
import type { ProjectResult } from './result.ts';

const METHODS = [
  'The design profile is by depth below the ground. Its layers are the fewest, up to 12, that follow the holes’ mean of ln Vs within 3%. Each hole’s Vs is time-averaged over a layer, and the layer takes the geometric mean of the holes.',
  'The 90% range is lognormal. It joins the standard deviation between holes with each hole’s own uncertainty. A layer that only one hole reaches takes the other layers’ spread between holes.',
];

const LIMITS = [
  'Each hole counts once, wherever it stands. The spread is that of these holes, and says nothing of ground that none of them met.',
  'Where a boundary lies at different depths in different holes, the design layers smooth it and widen their range. Run the holes’ own profiles too where a sharp contrast governs the response.',
];

/** `section` names the holes of the section, in order. Without it they are chosen along the site's long axis. */
export function presentProject(project: ProjectResult, units: Units, section?: readonly string[]): Presentation {
  const { holes, design } = project;
  const chosen = sectionHoles(holes, section);
  const [plan, cut] = [planFigure(holes, chosen, units), sectionFigure(chosen, units)];
  const sections: (Section | false)[] = [
    design.layers.length > 0 && {
      title: 'Design profile',
      figures: [designFigure(project, units)],
      tables: [designTable(design.layers)],
    },
    holes.length > 0 && { title: 'Holes', tables: [holesTable(holes)] },
    plan !== undefined && { title: 'Plan', figures: [plan] },
    cut !== undefined && { title: 'Section through the holes', figures: [cut] },
  ];
  return {
    headline: headline(project, units),
    sections: sections.filter((each) => each !== false),
    methods: METHODS,
    limits: LIMITS,
  };
}

function headline({ holes, design: { vs30 }, failures }: ProjectResult, units: Units): Fact[] {
  const counted = holes.filter(({ inDesign }) => inDesign);
  const [least, most] = extent(counted.map((hole) => hole.vs30.value ?? NaN));
  const classes = SITE_CODE_NAMES.flatMap((code) => {
    const found = counted.flatMap(({ verdicts }) => verdicts?.[code] ?? []);
    return found.length > 0 ? [classFact(SITE_CODES[code].title, found)] : [];
  });
  return [
    {
      label: vs30.extrapolated ? 'Design Vs30, extrapolated' : 'Design Vs30',
      value: units.format('velocity', vs30.value, 0),
      detail:
        most > least
          ? `Holes: ${units.number('velocity', least, 0)} to ${units.format('velocity', most, 0)}`
          : undefined,
    },
    ...classes,
    {
      label: 'Holes',
      value: String(holes.length),
      detail:
        failures.length > 0 ? `${failures.length} ${failures.length > 1 ? 'surveys' : 'survey'} left out` : undefined,
    },
  ];
}

/** A site has no class of its own here: these are its holes'. */
function classFact(label: string, verdicts: readonly ClassVerdict[]): Fact {
  const names = [...new Set(verdicts.map((verdict) => verdict.class))].sort();
  const counts = names.map((name) => {
    const count = verdicts.filter((verdict) => verdict.class === name).length;
    return `${name} in ${count} ${count > 1 ? 'holes' : 'hole'}`;
  });
  const others = [...new Set(verdicts.flatMap(({ alternatives }) => alternatives))].filter(
    (name) => !names.includes(name),
  );
  const unsure = others.length > 0 ? `; may be ${others.sort().join(' or ')}` : '';
  return { label, value: names.join(', '), detail: counts.join(', ') + unsure };
}

import type { Presentation, Section } from '../../../presentation/content.ts';
import type { Units } from '../../../presentation/units.ts';
import { WAVES } from '../../../science/travel-times/types.ts';
import { WAVE_TITLES } from '../../../science/travel-times/velocity-limits.ts';
import { headline } from '../headline.ts';
import { presentHoles } from '../many-holes.ts';
import { profileFigure } from '../profile-figure.ts';
import { layersTable, siteSection } from '../tables.ts';
import type { ProfileHole } from '../types.ts';

export const STATED_METHODS = [
  'The velocities are taken as given. Vs30 is 30 m over the vertical travel time through them; ASCE 7 classes use the top 100 ft.',
  'The interval of Vs30 and the probability of each class come from realizations in which each velocity is lognormal within its own interval, and the errors of any two layers correlate by a half.',
  'A gap, or ground above the first reading, takes the velocity beside it with an error of 30%.',
];

export const STATED_LIMITS = [
  'Nothing here checks how the velocities were measured, and the depths are taken as exact. An assumed error is a convention, not a finding.',
  'The class limits come from secondary sources: check them against the edition of the code that governs.',
];

/** The layers as they were read, with their intervals. */
export function statedSection(hole: ProfileHole, units: Units): Section {
  const shown = WAVES.flatMap((wave) => {
    if (!hole[wave]) return [];
    const { layers } = hole[wave];
    const band = layers.map(({ top, bottom, velocity, low, high }) => ({
      top,
      bottom,
      low: low ?? velocity,
      high: high ?? velocity,
    }));
    const figure = profileFigure(wave, { layers, band, boundaries: 'given', recommended: [] }, units);
    const { columns, rows, ...table } = layersTable(wave, hole[wave], 'Low and high bound 90%, as stated or assumed.');
    // The boundaries have no intervals.
    const kept = <Cell>(cells: Cell[]): Cell[] => cells.slice(0, -2);
    return {
      figure: {
        ...figure,
        caption: undefined,
        legend: figure.legend?.map((entry) => (entry.symbol === 'line' ? { ...entry, label: 'Layers' } : entry)),
      },
      table: { ...table, title: `${WAVE_TITLES[wave]} layers`, columns: kept(columns), rows: rows.map(kept) },
    };
  });
  return { title: 'Profile', figures: shown.map(({ figure }) => figure), tables: shown.map(({ table }) => table) };
}

/** Vs30 and the classes, for a study whose main subject is something else. Nothing, where no hole has them. */
export function siteParts(holes: readonly ProfileHole[], units: Units): Omit<Presentation, 'limits'> {
  if (holes.every(({ siteClass }) => !siteClass)) return { headline: [], sections: [], methods: [] };
  if (holes.length > 1) return { ...presentHoles({ holes, warnings: [] }, units), methods: STATED_METHODS };
  const [vs30, ...classes] = headline(holes[0], units);
  return {
    headline: [vs30],
    sections: [{ ...siteSection({ ...holes[0], elastic: [] }), facts: classes }],
    methods: STATED_METHODS,
  };
}

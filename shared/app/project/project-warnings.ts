import type { Warning } from '../../core/errors.ts';
import { extent } from '../../core/statistics.ts';
import type { ProjectDetails } from '../../study-kit/profile/details.ts';
import type { Member } from './member.ts';
import type { ProjectResult } from './result.ts';

type Project = Pick<ProjectResult, 'holes' | 'design' | 'failures'>;

const FEW_HOLES = 3;
const MOST_NAMED = 8;
/** A ratio of Vs30 between holes past which they may well be on different ground. */
const UNLIKE = 1.5;
const ROUNDING = 0.01;

export function someOf(names: readonly string[]): string {
  const more = names.length - MOST_NAMED;
  return names.slice(0, MOST_NAMED).join(', ') + (more > 0 ? ` and ${more} more` : '');
}

/** `ofClass` has each hole's warnings on its site class, by `id`. */
export function projectWarnings(
  project: Project,
  members: readonly Member[],
  details: ProjectDetails,
  ofClass: ReadonlyMap<string, Warning[]>,
): Warning[] {
  return [
    ...leftOut(project, members),
    ...criticalOfHoles(project, members, ofClass),
    ...designWarnings(project),
    ...repeatedHoles(project),
    ...holesWithoutDetails(project, details),
  ];
}

/** A client reads these, so they give the cause and leave the remedy to `failures`. */
function leftOut({ failures }: Project, members: readonly Member[]): Warning[] {
  const remedies = new Map(members.map(({ job: { failure } }) => [failure?.message, failure?.problem?.remedy]));
  return failures.map(({ name, message }) => {
    const remedy = remedies.get(message);
    const end = remedy ? message.lastIndexOf(remedy) : -1;
    const cause = end > 0 ? message.slice(0, end).trimEnd() : message;
    return { code: 'survey-left-out', severity: 'critical', message: `${name} has no result. ${cause}` };
  });
}

/** What could change a hole's answer could change the project's. */
function criticalOfHoles(
  { holes }: Project,
  members: readonly Member[],
  ofClass: ReadonlyMap<string, Warning[]>,
): Warning[] {
  const critical = new Map(members.map((member) => [member.job.survey, member.critical ?? []]));
  return holes.flatMap(({ id, source }) => {
    const own = critical.get(source.survey)?.filter(({ hole = source.hole }) => hole === source.hole) ?? [];
    return [...own, ...(ofClass.get(id) ?? [])]
      .filter(({ severity }) => severity === 'critical')
      .map((warning) => ({ ...warning, hole: id }));
  });
}

function designWarnings({ holes, design: { layers, vs30 } }: Project): Warning[] {
  if (layers.length === 0) {
    return [{ code: 'no-design-profile', severity: 'note', message: 'No hole has Vs, so there is no design profile.' }];
  }
  const warnings: Warning[] = [];
  const thin = layers.find(({ holeCount }) => holeCount < FEW_HOLES);
  if (thin) {
    const message = `Fewer than ${FEW_HOLES} holes reach the design layer at ${thin.top.toFixed(1)} m, so its spread may understate the site's spatial variability.`;
    warnings.push({ code: 'few-holes', severity: 'caution', depth: thin.top, message });
  }
  const [least, most] = extent(holes.filter(({ inDesign }) => inDesign).map((hole) => hole.vs30.value ?? NaN));
  if (most > UNLIKE * least) {
    const message = `Vs30 runs from ${Math.round(least)} m/s to ${Math.round(most)} m/s between holes. One design profile may not stand for the site: consider a project for each zone.`;
    warnings.push({ code: 'unlike-holes', severity: 'critical', message });
  }
  if (vs30.value !== null && vs30.value > (1 + ROUNDING) * most) {
    const message = `The design profile's Vs30 is above that of every hole. Averaging smooths out slow layers that lie at different depths, and deep layers rest on the deep holes alone. Class the site by its holes.`;
    warnings.push({ code: 'design-stiffer-than-holes', severity: 'critical', message });
  }
  if (vs30.extrapolated) {
    const [top, bottom] = [layers[0].top, layers[layers.length - 1].bottom];
    const message = `The holes give Vs from ${top.toFixed(1)} m to ${bottom.toFixed(1)} m. The design profile's Vs30 continues the nearest layer over the rest.`;
    warnings.push({ code: 'vs30-extrapolated', severity: 'caution', depth: top > 0 ? 0 : bottom, message });
  }
  return warnings;
}

function repeatedHoles({ holes }: Project): Warning[] {
  const names = [...new Set(holes.filter(({ id, source }) => id !== source.hole).map(({ source }) => source.hole))];
  const message = `More than one survey gives ${someOf(names)}. The newest stands for each in the design profile, and the others are numbered. Archive a survey to leave it out, or rename its hole if it is another.`;
  return names.length > 0 ? [{ code: 'repeated-hole', severity: 'caution', message }] : [];
}

function holesWithoutDetails({ holes }: Project, details: ProjectDetails): Warning[] {
  const [known, names] = [
    Object.keys(details.holes ?? {}),
    holes.filter((hole) => Object.keys(hole.details).length === 0),
  ];
  const message = `No coordinates, levels or soil log are given for ${someOf(names.map(({ id }) => id))}. The project has them for ${someOf(known)}.`;
  return known.length > 0 && names.length > 0 ? [{ code: 'no-hole-details', severity: 'note', message }] : [];
}

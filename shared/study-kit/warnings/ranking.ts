import type { Warning } from '../../core/errors.ts';
import { firstLength, inUnits } from '../../presentation/in-units.ts';
import type { Units } from '../../presentation/units.ts';
import { INPUT_TOPICS } from './input-topics.ts';
import { LOG_TOPICS } from './log-topics.ts';
import { PROFILE_TOPICS } from './profile-topics.ts';
import { PROJECT_TOPICS } from './project-topics.ts';
import { caution, type Severity, type Topic } from './topic.ts';
import { WAVE_TOPICS } from './wave-topics.ts';

const TOPICS = new Map(
  Object.entries({ ...INPUT_TOPICS, ...PROFILE_TOPICS, ...LOG_TOPICS, ...WAVE_TOPICS, ...PROJECT_TOPICS }),
);

/** The gravest first. */
export const SEVERITY_TITLES: Record<Severity, string> = {
  critical: 'Could change the answer',
  caution: 'Affects part of the result',
  note: 'For the record',
};
export const SEVERITIES = Object.keys(SEVERITY_TITLES) as Severity[];

export interface RankedWarning extends Pick<Warning, 'code' | 'hole' | 'depth'> {
  /** In the reader's units, and without the name of its hole. */
  text: string;
}

/** Alike warnings of one severity. */
export interface WarningGroup {
  title: string;
  severity: Severity;
  /** Those on the whole survey, then the shallowest first. */
  items: RankedWarning[];
  holes: string[];
}

/** With the severity and depth that its topic implies, and without the name of its hole in the message. */
export function ranked(warning: Warning): Warning & { severity: Severity } {
  const { located, criticalAbove = Infinity, severity: usual } = topicOf(warning.code);
  const message = withoutHole(warning);
  const depth = warning.depth ?? (located ? firstLength(message) : undefined);
  const severity = warning.severity ?? ((depth ?? 0) >= criticalAbove ? 'caution' : usual);
  return { ...warning, message, depth, severity };
}

/** The gravest first. Within a severity, what concerns the whole survey leads, then what may be wrong in the data, then what concerns most holes. */
export function groupWarnings(warnings: readonly Warning[], units: Units): WarningGroup[] {
  const groups = new Map<string, Omit<WarningGroup, 'holes'>>();
  for (const warning of warnings) {
    const { code, hole, depth, severity, message } = ranked(warning);
    const { title } = topicOf(code);
    const key = `${severity} ${title}`;
    const group = groups.get(key) ?? { title, severity, items: [] };
    group.items.push({ code, hole, depth, text: inUnits(message, units) });
    groups.set(key, group);
  }
  const ofOneHole = ({ hole }: RankedWarning): number => Number(hole !== undefined);
  const isRoutine = ({ code }: RankedWarning): number => Number(topicOf(code).routine === true);
  return [...groups.values()]
    .map((group) => {
      const items = group.items.sort((a, b) => ofOneHole(a) - ofOneHole(b) || (a.depth ?? 0) - (b.depth ?? 0));
      return { ...group, items, holes: [...new Set(items.flatMap(({ hole }) => hole ?? []))] };
    })
    .sort(
      (a, b) =>
        SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity) ||
        ofOneHole(a.items[0]) - ofOneHole(b.items[0]) ||
        isRoutine(a.items[0]) - isRoutine(b.items[0]) ||
        b.holes.length - a.holes.length,
    );
}

/** "Outlying picks were left out (9 holes)" */
export function groupHeading({ title, holes }: WarningGroup): string {
  return holes.length > 1 ? `${title} (${holes.length} holes)` : title;
}

/** The text after the name of its hole, for a list that spans holes. */
export function withHole({ hole, text }: RankedWarning): string {
  return hole === undefined ? text : `Hole ${hole}${/^\S+:/.test(text) ? ',' : ':'} ${text}`;
}

function topicOf(code: string): Topic {
  return TOPICS.get(code) ?? caution(capitalised(code.replaceAll('-', ' ')));
}

function withoutHole({ hole, message }: Warning): string {
  const prefix = hole !== undefined && [`Hole ${hole}: `, `Hole ${hole}, `].find((each) => message.startsWith(each));
  return prefix ? capitalised(message.slice(prefix.length)) : message;
}

function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

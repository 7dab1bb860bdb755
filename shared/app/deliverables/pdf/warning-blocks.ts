import { stacked, TEXT_WIDTH, type Block } from '../../../presentation/pdf/flow.ts';
import { moved, rect, TONES } from '../../../presentation/pdf/shapes.ts';
import { bullets, heading, paragraph, SMALL, subheading } from '../../../presentation/pdf/text-blocks.ts';
import { digestOf } from '../../../study-kit/warnings/digest.ts';
import {
  groupHeading,
  SEVERITIES,
  SEVERITY_TITLES,
  withHole,
  type WarningGroup,
} from '../../../study-kit/warnings/ranking.ts';

const COLOURS = { critical: TONES.critical, caution: TONES.caution, note: TONES.muted };
const MOST_OF_A_GROUP = { critical: 8, caution: 3, note: 2 };
const MOST_BESIDE_THE_ANSWER = 4;

/** What could change the answer, short enough to leave the first page room for the profile. */
export function criticalPanel(groups: readonly WarningGroup[]): Block[] {
  const critical = groups.filter(({ severity }) => severity === 'critical');
  if (critical.length === 0) return [];
  const setting = { width: TEXT_WIDTH - 16, gap: 1.5, bullet: '•', mostLines: 3 };
  const shown = critical.slice(0, MOST_BESIDE_THE_ANSWER);
  const rest = critical.slice(shown.length).map(groupHeading);
  const lines = [
    ...shown.map((group) => {
      const [first, ...others] = group.items;
      return `${groupHeading(group)}. ${others.length > 0 ? 'For example: ' : ''}${withHole(first)}`;
    }),
    ...(rest.length > 0 ? [`Also, under Warnings: ${rest.join('; ')}.`] : []),
  ];
  const { height, shapes } = stacked([
    ...subheading(SEVERITY_TITLES.critical, TONES.critical),
    ...lines.flatMap((line) => paragraph(line, SMALL, setting)),
  ]);
  const panel = [
    rect(0, 0, TEXT_WIDTH, height + 9, { fill: TONES.criticalWash }),
    rect(0, 0, 2, height + 9, { fill: TONES.critical }),
  ];
  return [{ height: height + 9, shapes: [...panel, moved(9, 4, shapes)], gap: 5 }];
}

export function warningSection(groups: readonly WarningGroup[]): Block[] {
  if (groups.length === 0) return [heading('Warnings'), ...paragraph('None.')];
  return [
    heading('Warnings'),
    ...SEVERITIES.flatMap((severity) => {
      const blocks = groups
        .filter((group) => group.severity === severity)
        .flatMap((group) => [
          ...paragraph(groupHeading(group), { ...SMALL, bold: true }).map((line) => ({ ...line, keepWithNext: true })),
          ...bullets(digestOf(group, MOST_OF_A_GROUP[severity])),
        ]);
      return blocks.length > 0 ? [...subheading(SEVERITY_TITLES[severity], COLOURS[severity]), ...blocks] : [];
    }),
  ];
}

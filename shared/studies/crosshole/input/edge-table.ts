import { InputError, type Warning } from '../../../core/errors.ts';
import { ColumnReader } from '../../../formats/columns.ts';
import type { TableSettings } from '../../../formats/settings.ts';
import type { ColumnSpec, Table } from '../../../formats/types.ts';
import { inSection } from '../../../science/cavities/section.ts';
import { shadowBetween } from '../../../science/cavities/shadows/estimate.ts';
import type { Point, Shadow } from '../../../science/cavities/types.ts';
import type { Holes, Placement } from '../../../study-kit/gathers/holes.ts';

const edge = (side: string, other: string, korean: string): string[] => [
  ...[side, other].flatMap((word) => [`${word} edge depth`, `${word} edge`, `shadow ${word}`, word]),
  korean,
];

export const EDGE_COLUMNS: readonly ColumnSpec[] = [
  {
    role: 'sourceDepth',
    title: 'Source depth',
    quantity: 'length',
    aliases: ['source depth', 'shot depth', 'source', 'shot'],
  },
  { role: 'upperEdge', title: 'Upper edge depth', quantity: 'length', aliases: edge('upper', 'top', '암영대 상부') },
  { role: 'lowerEdge', title: 'Lower edge depth', quantity: 'length', aliases: edge('lower', 'bottom', '암영대 하부') },
];

/** One blank edge is a shadow that ran off the string; two are a source that cast none. */
export function readEdges(
  table: Table,
  settings: TableSettings,
  holeSpacing: number,
  holes: Holes,
): { shadows: Shadow[]; warnings: Warning[] } {
  const reader = new ColumnReader(table, EDGE_COLUMNS, settings);
  const [sources, uppers, lowers] = EDGE_COLUMNS.map(({ role }) => reader.numbers(role));
  const place = (hole: Placement, x: number, depth: number): Point => inSection(hole({ x, y: 0, depth }));
  const shadows = Array.from(sources, (depth, row): Shadow => {
    const refuse = (reason: string, remedy: string): InputError =>
      new InputError({ file: table.file, place: `line ${table.lineOf(row)}`, reason, remedy });
    if (Number.isNaN(depth)) throw refuse('The source depth is missing', 'Complete the row or remove it');
    if (uppers[row] >= lowers[row]) {
      throw refuse(
        'The upper edge is not above the lower one',
        'Give both edges as depths in the receiver hole, positive down',
      );
    }
    const source = place(holes.source, 0, depth);
    const [upper, lower] = [uppers[row], lowers[row]].map((at) =>
      Number.isNaN(at) ? null : place(holes.receiver, holeSpacing, at),
    );
    return upper || lower ? shadowBetween(source, upper, lower) : { source, upper, lower, status: 'none' };
  });
  return { shadows, warnings: reader.warnings };
}

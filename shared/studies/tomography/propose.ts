import { extent, quantiles } from '../../core/statistics.ts';
import { previewColumns } from '../../formats/columns.ts';
import type { SgtFile } from '../../formats/sgt.ts';
import type { Column, OpenedFile, Table } from '../../formats/types.ts';
import type { Proposal } from '../../study-kit/study.ts';
import { columnsByOrder, TIME_COLUMNS } from './input/columns.ts';
import { distinctIn } from './input/swaps.ts';

export function propose(files: readonly OpenedFile[]): Proposal | undefined {
  const found = files.find(({ sgt, table, waveforms }) =>
    sgt ? hasManySources(sgt) : table && !waveforms && holdsCrossingRays(table),
  );
  return found && { survey: { kind: 'tomography', times: found.name }, confidence: 0.96 };
}

/** One or two are those of a downhole survey. */
function hasManySources({ rays }: SgtFile): boolean {
  return new Set(rays.map(({ source: { x, y, depth } }) => `${x} ${y} ${depth}`)).size > 2;
}

/** A downhole survey's source stays put, and that of a crosshole profile moves with its receivers. */
function holdsCrossingRays(table: Table): boolean {
  const byOrder = columnsByOrder(table);
  const choices = previewColumns(table, TIME_COLUMNS, { columns: byOrder });
  const first = (...roles: string[]): Column | undefined =>
    roles.flatMap((role) => table.columns[choices.find(({ spec }) => spec.role === role)?.index ?? -1] ?? []).at(0);
  const [source, receiver] = [first('sourceDepth', 'sourceElevation'), first('receiverDepth', 'receiverElevation')];
  const time = first('time', 'pTime', 'sTime');
  if (!source || !receiver || !time) return false;
  // A mistyped depth must not decide the kind.
  const range = (column?: Column): number =>
    column ? quantiles(column.numbers.filter(Number.isFinite), [0.02, 0.98]).reduce((least, most) => most - least) : 0;
  const moves =
    range(source) > 0.15 * range(receiver) ||
    (range(first('sourceX')) > 0 && range(first('receiverX')) > range(receiver));
  const rises = extent(source.numbers.map((depth, row) => depth - receiver.numbers[row]));
  const crosses = rises[1] - rises[0] > 0.1 * range(source) || range(first('receiverX')) > range(receiver);
  // Without headings, only fans of rays tell such a table from any other.
  const isFanned = Math.max(distinctIn(source), distinctIn(receiver)) < Math.min(table.rowCount, distinctIn(time)) / 3;
  return moves && crosses && (!byOrder || (isFanned && distinctIn(source) > 2));
}

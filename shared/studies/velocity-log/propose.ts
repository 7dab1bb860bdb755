import { hasColumns } from '../../formats/columns.ts';
import type { ColumnSpec, OpenedFile } from '../../formats/types.ts';
import { BOTTOM, DEPTH, P_SLOWNESS, S_SLOWNESS, TOP, VP, VS } from '../../study-kit/logs/columns.ts';
import type { Proposal } from '../../study-kit/study.ts';
import { holdsSpecimens } from './laboratory.ts';

export function propose(files: readonly OpenedFile[]): Proposal | undefined {
  const log = files.toSorted((a, b) => wavesIn(b) - wavesIn(a)).at(0);
  if (!log || wavesIn(log) === 0) return undefined;
  // Without depths the guess only serves to give the user the right error.
  const placed = has(log, DEPTH) || has(log, TOP, BOTTOM);
  if (!placed && wavesIn(log) < 2) return undefined;
  const laboratory = files.find((file) => file !== log && file.table && holdsSpecimens(file.table));
  return {
    survey: { kind: 'velocity-log', table: log.name, ...(laboratory && { laboratory: laboratory.name }) },
    confidence: !placed ? 0.1 : wavesIn(log) === 2 ? 0.75 : 0.4,
  };
}

function wavesIn(file: OpenedFile): number {
  return Number(has(file, VP) || has(file, P_SLOWNESS)) + Number(has(file, VS) || has(file, S_SLOWNESS));
}

function has({ table }: OpenedFile, ...specs: ColumnSpec[]): boolean {
  return (
    !!table &&
    hasColumns(
      table,
      specs.map((spec) => ({ ...spec, optional: false })),
    )
  );
}

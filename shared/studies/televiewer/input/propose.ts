import { hasColumns } from '../../../formats/columns.ts';
import type { OpenedFile, Table } from '../../../formats/types.ts';
import { unitFactor } from '../../../formats/units.ts';
import { isCoreTable } from '../../../study-kit/strength/cores.ts';
import type { Proposal } from '../../../study-kit/study.ts';
import { imageGroups, type ColumnGroup } from './column-groups.ts';
import { isDeviationTable } from './hole-direction.ts';
import { IMAGE_DEPTH } from './read-image.ts';
import { roleByName, roleOf } from './roles.ts';

export function propose(files: readonly OpenedFile[]): Proposal | undefined {
  const images = files.flatMap(({ name, table }) =>
    table ? imagesIn(table).map((group) => ({ name, group, role: roleOf(group, name) })) : [],
  );
  if (images.length === 0) return undefined;
  const fileFor = (role: string): string | undefined => images.find((image) => image.role === role)?.name;
  const calibration = files.find(({ table }) => table && isCoreTable(table))?.name;
  const deviation = files.find(
    ({ name, table }) => table && !images.some((image) => image.name === name) && isDeviationTable(table),
  )?.name;
  const named = Object.entries({
    amplitude: fileFor('amplitude'),
    travelTime: fileFor('travelTime'),
    calibration,
    deviation,
  });
  return {
    survey: { kind: 'televiewer', ...Object.fromEntries(named.filter(([, name]) => name)), rolesGuessed: true },
    confidence: images.some(({ group, name }) => group.azimuths ?? roleByName(group, name)) ? 0.92 : 0.5,
  };
}

/** A table of traces has this shape too, but swings below zero, and its first column is often time. */
function imagesIn(table: Table): ColumnGroup[] {
  const [first] = table.columns;
  if (!first) return [];
  const headedDepth = hasColumns({ ...table, columns: [first] }, [IMAGE_DEPTH]);
  if (/time|시간|^t$/i.test(first.name) || unitFactor('time', first.unit)) return [];
  return imageGroups(table, first).filter((group) => {
    return !swings(group) && (headedDepth || group.azimuths || roleByName(group, table.file));
  });
}

/** A null is one negative number, where a trace has many. */
function swings({ columns }: ColumnGroup): boolean {
  const negatives = new Set<number>();
  for (const { numbers } of columns) {
    for (let row = 0; row < numbers.length; row++)
      if (numbers[row] < 0 && negatives.add(numbers[row]).size > 3) return true;
  }
  return false;
}

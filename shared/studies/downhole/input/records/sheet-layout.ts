import { answersTo } from '../../../../formats/tables/names.ts';
import type { Column, ColumnSpec, Table } from '../../../../formats/types.ts';
import { blowOf } from './labels.ts';
import type { Shot } from './recording.ts';

const FILLER = /\b(file|record|name|number|no|blow)\b\.?|파일명?|번호|타격/gi;

export interface BlowColumn {
  blow: Shot['blow'];
  column: Column;
}

/** The columns of a sheet that has a row for each depth and a file under each blow, or none if it is not laid out so. */
export function blowColumns({ columns }: Table, file: ColumnSpec): BlowColumn[] {
  if (columns.some((column) => answersTo(column, file.aliases))) return [];
  const found = columns.flatMap((column): BlowColumn[] => {
    const word = column.heading.replace(/[_()]/g, ' ').replace(FILLER, '').trim();
    // Alone as a heading, these letters are more likely a coordinate or a blow count.
    const blow = /^[abenw]$|\s/i.test(word) ? undefined : blowOf(word);
    return blow ? [{ blow, column }] : [];
  });
  return new Set(found.map(({ blow }) => blow)).size > 1 ? found : [];
}

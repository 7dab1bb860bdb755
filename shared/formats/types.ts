import type { InputError, InputProblem, Warning } from '../core/errors.ts';
import type { Trace } from '../core/trace.ts';
import type { AgsFile } from './ags/reader.ts';
import type { SgtFile } from './sgt.ts';
import type { Facts } from './tables/facts.ts';

export interface InputFile {
  name: string;
  bytes: Uint8Array;
}

export interface Waveforms {
  file: string;
  format: string;
  traces: Trace[];
  warnings: Warning[];
  /** Why some traces have NaN for a sample interval. Only `openFile` gives such traces; `readWaveforms` refuses them. */
  untimed?: InputProblem;
  /** The unit of depth that a line above a table of traces gives. */
  depthUnit?: string;
}

export interface Column {
  /** The heading without its unit. */
  name: string;
  /** The whole heading, as written. */
  heading: string;
  /** As written, or empty. */
  unit: string;
  /** In the file's own unit. NaN for an empty cell, a null (declared or not) or text. */
  numbers: Float64Array;
  /** Present where it differs from `numbers`: it keeps undeclared nulls such as -9999. */
  raw?: Float64Array;
  /** Present where the decimal mark is in doubt, as in 1,234: the numbers under the other mark. */
  otherReading?: Float64Array;
  /** The first row that holds text, rather than a number or a null. */
  firstTextRow?: number;
  /** The heading above its own, in a header of two rows. */
  group?: string;
  /** A LAS curve's description. */
  description?: string;
  text(row: number): string;
}

export interface Table {
  file: string;
  format: string;
  rowCount: number;
  columns: Column[];
  /** The file's line number for a row, for messages. */
  lineOf(row: number): number;
  /** LAS well and parameter entries, or `key: value` lines above the header. Keys are lower case. */
  metadata: Record<string, string>;
  /** The lines above the header, as text. */
  titles?: string[];
  /** The same lines with tabs between their cells, and the lines under the table. */
  notes?: string[];
  footnotes?: string[];
  /** What those lines, the blocks before this one and the sheet's name say. */
  facts?: Facts;
  sheet?: string;
  warnings: Warning[];
}

export type ColumnQuantity = 'length' | 'time' | 'velocity' | 'slowness' | 'density' | 'pressure' | 'angle' | 'ratio';

/** What a study wants from a table. `role` is the key under a survey's `columns` and `units`. */
export interface ColumnSpec {
  role: string;
  title: string;
  /** Absent for text. */
  quantity?: ColumnQuantity;
  /** Usual headings in English, best first. Each stands for any heading of the same meaning: see vocabulary/. */
  aliases: readonly string[];
  /** The physically possible range in SI. It settles an unstated unit and exposes an absurd one. */
  plausible?: readonly [number, number];
  optional?: boolean;
  /** Finds the column where headings alone cannot. It takes the place of the aliases. */
  find?(table: Table): Column | undefined;
  /** For an optional role that no alias fits: whether a column is likely to fill it. The only such is used, with a warning. */
  isLikely?(column: Column, table: Table): boolean;
  /** Where a table's layout fills this role from several columns: each of them, with what it holds. */
  spreadOver?(table: Table): Map<Column, string>;
}

/** A file known by its content. A table of traces has both readings. */
export interface OpenedFile {
  name: string;
  /** The main table, and every table: see `readTable` and `readTables`. */
  table?: Table;
  tables?: Table[];
  waveforms?: Waveforms;
  ags?: AgsFile;
  /** The points and rays of a .sgt file, whose `table` has a row for each ray. */
  sgt?: SgtFile;
  /** Why a table that looks like traces could not be read as them. */
  tracesError?: InputError;
}

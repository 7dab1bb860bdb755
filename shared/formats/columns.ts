import { InputError, type InputProblem, type Warning } from '../core/errors.ts';
import type { TableSettings } from './settings.ts';
import { chooseUnit, type Reading, type UnitClues, type UnitSource } from './tables/choose-unit.ts';
import { matchColumns, titleOf, type Match } from './tables/match.ts';
import type { Column, ColumnSpec, Table } from './types.ts';
import { unitsFor, usualSymbol } from './units.ts';

export type { UnitClues, UnitSource };

/** Finds a study's columns in a table and gives their values in SI. It refuses a table that lacks a required one. */
export class ColumnReader {
  /** The table's own warnings, then each guess made while reading. Take them after the last call to `numbers`. */
  readonly warnings: Warning[];
  private readonly matches: Map<string, Match>;
  private readonly read = new Set<string>();

  constructor(
    private readonly table: Table,
    private readonly specs: readonly ColumnSpec[],
    private readonly settings: TableSettings = {},
  ) {
    this.matches = matchColumns(table, specs, settings);
    const matches = specs.map((spec) => this.matches.get(spec.role) ?? {});
    const problem = matches.find((match) => match.problem)?.problem;
    if (problem) throw new InputError(problem);
    this.warnings = [...table.warnings, ...matches.flatMap((match) => match.guess ?? [])];
  }

  has(role: string): boolean {
    return this.matches.get(role)?.column !== undefined;
  }

  /** Whether the role's column has been asked for. */
  wasRead(role: string): boolean {
    return this.read.has(role);
  }

  column(role: string): Column {
    this.read.add(role);
    const column = this.matches.get(role)?.column;
    if (column) return column;
    const setting = `columns.${role}`;
    const reason = `No column is known to hold the ${titleOf(this.spec(role))}`;
    throw new InputError({
      file: this.table.file,
      reason,
      remedy: `Set "${setting}" to its heading or number`,
      setting,
    });
  }

  /** In SI, with NaN for blanks and nulls. */
  numbers(role: string, clues: UnitClues = {}): Float64Array {
    const reading = readNumbers(this.table, this.spec(role), this.column(role), this.settings, clues);
    if ('reason' in reading) throw new InputError(reading);
    const isNew = ({ message }: Warning): boolean => !this.warnings.some((known) => known.message === message);
    this.warnings.push(...reading.warnings.filter(isNew));
    return reading.values;
  }

  texts(role: string): string[] {
    const column = this.column(role);
    return Array.from({ length: this.table.rowCount }, (_, row) => column.text(row));
  }

  private spec(role: string): ColumnSpec {
    const spec = this.specs.find((each) => each.role === role);
    if (!spec) throw new Error(`No column spec has the role "${role}"`);
    return spec;
  }
}

/** Whether every required column has a known heading. Rival columns count, and a mere guess only with `mayGuess`. */
export function hasColumns(
  table: Table,
  specs: readonly ColumnSpec[],
  settings: TableSettings = {},
  mayGuess = false,
): boolean {
  const matches = matchColumns(table, specs, settings);
  return specs.every(({ role, optional }) => {
    const { column, rivals, guess } = matches.get(role) ?? {};
    return optional || ((column ?? rivals) !== undefined && (mayGuess || !guess));
  });
}

/** How one role would be read, for the site's column and unit pickers. */
export interface ColumnChoice {
  spec: ColumnSpec;
  /** The place in `table.columns`. Add 1 for the survey's `columns`. */
  index?: number;
  unit?: string;
  unitSource?: UnitSource;
  /** The units to offer. None for text. */
  units: string[];
  /** The columns that fill the role together, with what each holds. */
  spread?: Map<Column, string>;
  /** What stands in the way. Its `setting` settles it. */
  problem?: InputProblem;
  warnings: Warning[];
}

/** What a ColumnReader would choose for each spec, or what is missing or ambiguous. It never throws. */
export function previewColumns(
  table: Table,
  specs: readonly ColumnSpec[],
  settings: TableSettings = {},
): ColumnChoice[] {
  const matches = matchColumns(table, specs, settings);
  return specs.map((spec) => {
    const { column, guess, problem } = matches.get(spec.role) ?? {};
    const choice = {
      spec,
      units: spec.quantity ? unitsFor(spec.quantity) : [],
      warnings: guess && column ? [guess] : [],
    };
    const spread = settings.columns?.[spec.role] === undefined ? spec.spreadOver?.(table) : undefined;
    if (spread?.size) return { ...choice, spread, warnings: [] };
    if (!column) return { ...choice, problem };
    const index = table.columns.indexOf(column);
    if (!spec.quantity) return { ...choice, index };
    const reading = readNumbers(table, spec, column, settings, {});
    if ('reason' in reading) return { ...choice, index, problem: reading };
    const unit = usualSymbol(spec.quantity, reading.unit);
    return { ...choice, index, unit, unitSource: reading.source, warnings: [...choice.warnings, ...reading.warnings] };
  });
}

/** The problem with a column of numbers that holds text, if it does. */
export function textInNumbers(table: Table, column: Column): InputProblem | undefined {
  const row = column.firstTextRow;
  if (row === undefined) return undefined;
  return {
    file: table.file,
    place: `line ${table.lineOf(row)}`,
    reason: `"${column.text(row).slice(0, 40)}" in column ${column.heading ? `"${column.heading}"` : table.columns.indexOf(column) + 1} is not a number`,
    remedy: 'Correct the cell, or empty it if there is no reading',
  };
}

function readNumbers(
  table: Table,
  spec: ColumnSpec,
  column: Column,
  settings: TableSettings,
  clues: UnitClues,
): Reading | InputProblem {
  const text = textInNumbers(table, column);
  if (text) return column.numbers.some(Number.isFinite) ? text : { ...text, setting: `columns.${spec.role}` };
  const { quantity } = spec;
  if (!quantity) return { unit: '', source: 'file', values: column.numbers.slice(), warnings: [] };
  return chooseUnit({ table, spec: { ...spec, quantity }, column, statedUnit: settings.units?.[spec.role], clues });
}

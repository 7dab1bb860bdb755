import type { InputProblem, Warning } from '../../core/errors.ts';
import { extent } from '../../core/statistics.ts';
import { FOOT } from '../../core/units.ts';
import type { Column, ColumnQuantity, ColumnSpec, Table } from '../types.ts';
import { unitFactor, unitsFor, usualSymbol } from '../units.ts';
import { headingKey } from './headings.ts';
import { titleOf } from './match.ts';
import { notedUnit, unitNotes } from './noted-units.ts';
import { aliasKeys } from './names.ts';

/** What a study knows beyond the column itself. */
export interface UnitClues {
  /** Replaces the spec's range, in SI. */
  plausible?: readonly [number, number];
  /** Tests the values, in SI, under each unit that the range allows. It is asked only where no unit is stated. */
  accept?(values: Float64Array): boolean;
}

export type UnitSource = 'setting' | 'file' | 'inferred' | 'assumed';

export interface Reading {
  unit: string;
  source: UnitSource;
  /** In SI. */
  values: Float64Array;
  warnings: Warning[];
}

/** The units that people leave unstated. */
const UNSTATED: Record<ColumnQuantity, string[]> = {
  length: ['m', 'ft', 'mm'],
  time: ['s', 'ms', 'µs'],
  velocity: ['m/s', 'ft/s', 'km/s'],
  slowness: ['µs/ft', 'µs/m'],
  density: ['kg/m³', 'g/cm³', 'lb/ft³'],
  pressure: ['MPa', 'kgf/cm²', 'psi', 'kPa', 'GPa', 'Pa'],
  angle: ['°'],
  ratio: ['fraction', '%'],
};

/** A few wild values are outliers, for the study to judge. More than this share of them means a wrong unit. */
const OUTLIER_SHARE = { stated: 0.5, unstated: 0.1 };

interface Question {
  table: Table;
  spec: ColumnSpec & { quantity: ColumnQuantity };
  column: Column;
  statedUnit: string | undefined;
  clues: UnitClues;
}

/** Settles a column's unit, and with it a doubtful decimal mark, or says what the user must state. */
export function chooseUnit(question: Question): Reading | InputProblem {
  const { spec, column, statedUnit, clues } = question;
  const stated = statedUnit || unitInFile(question);
  if (stated && !unitFactor(spec.quantity, stated)) {
    const reason = `"${stated}" is not a known unit of ${spec.quantity}`;
    return problem(question, reason, `to one of ${unitsFor(spec.quantity).join(', ')}`);
  }
  const noted = stated ? undefined : readingByNote(question);
  if (noted) return noted;
  let fitting = readingsThatFit(question, stated ? [stated] : UNSTATED[spec.quantity], stated ? 'stated' : 'unstated');
  if (!fitting.length && !stated) fitting = readingsThatFit(question, UNSTATED[spec.quantity], 'stated');
  if (!fitting.length) return absurd(question, stated);
  const accepted = stated || !clues.accept ? [] : fitting.filter(({ values }) => clues.accept?.(values));
  if (accepted.length) fitting = accepted;

  const units = [...new Set(fitting.map(({ unit }) => unit))];
  const unit = units.length === 1 ? units[0] : customaryUnit(question, units);
  if (!unit) {
    const reason = `No unit is stated for the ${titleOf(spec)}, and values of ${rangeOf(column)} could be in ${units.join(' or ')}`;
    return problem(question, reason, `to ${units.join(' or ')}, or put the unit in the heading`);
  }
  const chosen = fitting.filter((reading) => reading.unit === unit);
  if (chosen.length > 1) return doubtfulMark(question);
  const source = statedUnit ? 'setting' : stated ? 'file' : units.length === 1 ? 'inferred' : 'assumed';
  return { ...chosen[0], source, warnings: explain(question, unit, source, chosen[0].values) };
}

/** A title may be about other columns, so its unit is taken only where the values suit it, and with a warning. */
function readingByNote(question: Question): Reading | undefined {
  const { table, spec, column, clues } = question;
  const noted = notedUnit(table, spec);
  if (!noted) return undefined;
  const unit = usualSymbol(spec.quantity, noted);
  const fitting = readingsThatFit(question, [unit], 'unstated');
  if (fitting.length !== 1 || clues.accept?.(fitting[0].values) === false) return undefined;
  const message = `In ${table.file}, "${column.heading || spec.title}" was read in ${unit}, as a line above the header says; if that is wrong, set "units.${spec.role}".`;
  const warnings = [{ code: 'unit-inferred', message }, ...explain(question, unit, 'file', fitting[0].values)];
  return { ...fitting[0], source: 'file', warnings };
}

function unitInFile({ spec, column }: Question): string {
  // In "v_s" the ending is part of a known name, not seconds.
  const isPartOfName = aliasKeys(spec.aliases).includes(headingKey(column.heading)) && !/[([]/.test(column.heading);
  const isForeign = !unitFactor(spec.quantity, column.unit) && column.name !== column.heading;
  return (isPartOfName && isForeign) || /^(-|none|unknown)$/i.test(column.unit) ? '' : column.unit;
}

function readingsThatFit(
  { spec, column, clues }: Question,
  units: readonly string[],
  strictness: keyof typeof OUTLIER_SHARE,
): { unit: string; values: Float64Array }[] {
  const [low, high] = clues.plausible ?? spec.plausible ?? [-Infinity, Infinity];
  const readings = units.flatMap((unit) => {
    const factor = unitFactor(spec.quantity, unit) as number;
    // Dividing by 1000 gives the nearest double to 0.0119; multiplying by 0.001 may not.
    const divisor = Number((1 / factor).toPrecision(12));
    const toSi = (value: number): number => (Number.isInteger(divisor) ? value / divisor : value * factor);
    const numbers = column.otherReading ? [column.numbers, column.otherReading] : [column.numbers];
    return numbers.map((each) => ({ unit, values: each.map(toSi) }));
  });
  return readings.filter(({ values }) => {
    const known = values.filter(Number.isFinite);
    return known.filter((value) => value < low || value > high).length <= OUTLIER_SHARE[strictness] * known.length;
  });
}

/** No value tells metres from feet. Follow the table's other columns and titles, else take the metric unit, and say so. */
function customaryUnit({ table, spec }: Question, units: string[]): string | undefined {
  const written = [...table.columns.map(({ unit }) => unit), ...unitNotes(table).flatMap((note) => note.units)];
  const states = (factor: number): boolean =>
    written.some(
      (unit) => unit && (unitFactor('length', unit) ?? unitFactor('velocity', unit)) === factor && unit !== 'ms',
    );
  if (spec.quantity === 'ratio') return units[0];
  if (spec.quantity !== 'length' && spec.quantity !== 'velocity') return undefined;
  const [metric, imperial] = UNSTATED[spec.quantity];
  if (states(FOOT) && states(1)) return undefined;
  return units.find((unit) => unit === (states(FOOT) ? imperial : metric));
}

function explain({ table, spec, column }: Question, unit: string, source: UnitSource, values: Float64Array): Warning[] {
  const warnings: Warning[] = [];
  const opening = `${table.file} states no unit for "${column.heading || spec.title}".`;
  const row = values.findIndex(Number.isFinite);
  if (row < 0) return warnings;
  if (source === 'inferred' && spec.quantity !== 'ratio') {
    warnings.push({
      code: 'unit-inferred',
      message: `${opening} It was read in ${unit}, the only usual unit that fits its values.`,
    });
  } else if (source === 'assumed' && spec.quantity !== 'ratio') {
    warnings.push({
      code: 'unit-assumed',
      message: `${opening} It was taken to be in ${unit}; if it is not, set "units.${spec.role}".`,
    });
  } else if (source === 'inferred' && unit === '%') {
    warnings.push({
      code: 'unit-inferred',
      message: `${opening} Its values are too large for fractions, so it was read in %.`,
    });
  }
  if (column.otherReading) {
    const message = `In ${table.file}, ${doubtfulCell(column).text} could have a decimal mark or a thousands mark. The only physically possible reading was used; "decimal" settles it.`;
    warnings.push({ code: 'decimal-inferred', message });
  }
  return warnings;
}

function absurd(question: Question, stated: string): InputProblem {
  const { spec, column } = question;
  const opening = `The ${titleOf(spec)} runs from ${rangeOf(column)}, which is not physically possible in`;
  if (!stated)
    return problem(
      question,
      `${opening} ${UNSTATED[spec.quantity].join(' or ')}`,
      `to its unit, or check that "columns.${spec.role}" is this column`,
    );
  const possible = new Set(readingsThatFit(question, UNSTATED[spec.quantity], 'unstated').map(({ unit }) => unit));
  return problem(
    question,
    `${opening} ${stated}`,
    `to the true unit${possible.size ? `: ${[...possible].join(' or ')} would fit` : ''}`,
  );
}

function doubtfulMark({ table, column }: Question): InputProblem {
  const { row, text } = doubtfulCell(column);
  return {
    file: table.file,
    place: `line ${table.lineOf(row)}`,
    reason: `${text} could be ${column.numbers[row]} or ${column.otherReading?.[row]}`,
    remedy: 'Set "decimal" to comma or point',
    setting: 'decimal',
  };
}

function doubtfulCell(column: Column): { row: number; text: string } {
  const row = Math.max(
    0,
    column.numbers.findIndex((value, at) => Number.isFinite(value) && value !== column.otherReading?.[at]),
  );
  return { row, text: `"${column.text(row)}"` };
}

function problem({ table, spec, column }: Question, reason: string, how: string): InputProblem {
  const setting = `units.${spec.role}`;
  const place = `column ${column.heading ? `"${column.heading}"` : table.columns.indexOf(column) + 1}`;
  return { file: table.file, place, reason, remedy: `Set "${setting}" ${how}`, setting };
}

function rangeOf(column: Column): string {
  return extent(column.numbers.filter(Number.isFinite)).join(' to ');
}

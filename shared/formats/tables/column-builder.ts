import { isNullWord, otherMark, parseNumber } from '../text/numbers.ts';
import type { Column } from '../types.ts';
import { isSameUnit } from '../units.ts';
import { splitUnit } from './cells.ts';
import type { ColumnMark } from './decimal-mark.ts';
import type { Heading } from './header.ts';

const DITTO = /^(["〃″”]|''|ditto|do\.|dito|idem|同上|상동)$/i;

/** Gathers one column's cells as numbers. */
export class ColumnBuilder {
  private readonly numbers: Float64Array;
  private readonly otherReading?: Float64Array;
  /** What follows a "±". */
  private errors?: Float64Array;
  private unit: string;
  private firstTextRow?: number;
  private isEmpty = true;
  /** For each ditto mark, the row whose cell it repeats. */
  private readonly dittos = new Map<number, number>();

  constructor(
    private readonly heading: Heading,
    private readonly decimal: ColumnMark,
    capacity: number,
  ) {
    this.numbers = new Float64Array(capacity).fill(NaN);
    if (decimal.inDoubt) this.otherReading = this.numbers.slice();
    this.unit = heading.unit;
  }

  set(row: number, cell: string): void {
    if (cell === '') return;
    this.isEmpty = false;
    const value = parseNumber(cell, this.decimal.mark);
    if (Number.isNaN(value) && row > 0 && DITTO.test(cell)) return this.repeatAbove(row);
    this.numbers[row] = Number.isNaN(value) ? this.readUnusual(row, cell) : value;
    if (this.otherReading) {
      this.otherReading[row] = parseNumber(splitUnit(cell)?.number ?? cell, otherMark(this.decimal.mark));
    }
  }

  /** The column and any of its errors. None if it has neither heading nor values, as a trailing separator leaves. */
  finish(rowCount: number, text: (row: number) => string): Column[] {
    if (this.isEmpty && !this.heading.heading) return [];
    const column: Column = {
      ...this.heading,
      unit: this.unit,
      numbers: this.numbers.subarray(0, rowCount),
      text: this.dittos.size ? (row) => text(this.dittos.get(row) ?? row) : text,
      ...(this.otherReading && { otherReading: this.otherReading.subarray(0, rowCount) }),
      ...(this.firstTextRow !== undefined && { firstTextRow: this.firstTextRow }),
    };
    const errors = this.errors?.subarray(0, rowCount);
    if (!errors) return [column];
    const [name, heading] = [`${column.name} error`, `± of ${column.heading}`];
    const written = (row: number): string => splitUnit(text(row))?.error ?? '';
    return [column, { name, heading, unit: this.unit, numbers: errors, text: written }];
  }

  private repeatAbove(row: number): void {
    this.dittos.set(row, this.dittos.get(row - 1) ?? row - 1);
    this.numbers[row] = this.numbers[row - 1];
    if (this.otherReading) this.otherReading[row] = this.otherReading[row - 1];
  }

  /** A cell with the column's unit beside its number, or with the other decimal mark, is still clear. */
  private readUnusual(row: number, cell: string): number {
    if (isNullWord(cell)) return NaN;
    const split = splitUnit(cell);
    const number = split && (!this.unit || !split.unit || isSameUnit(this.unit, split.unit)) ? split.number : cell;
    const values = [this.decimal.mark, otherMark(this.decimal.mark)].map((mark) => parseNumber(number, mark));
    const value = values.find((each) => !Number.isNaN(each));
    if (value === undefined) this.firstTextRow ??= row;
    else if (split) this.unit ||= split.unit;
    if (value !== undefined && split?.error) {
      const size = parseNumber(split.error.replace(/\s*%/, ''), this.decimal.mark);
      this.errors ??= new Float64Array(this.numbers.length).fill(NaN);
      this.errors[row] = split.error.endsWith('%') ? (Math.abs(value) * size) / 100 : size;
    }
    return value ?? NaN;
  }
}

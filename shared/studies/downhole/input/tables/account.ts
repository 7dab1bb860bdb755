import { InputError, type Warning } from '../../../../core/errors.ts';
import type { Measure } from '../../../../formats/tables/measures.ts';
import type { Column, Table } from '../../../../formats/types.ts';
import type { PickTableSettings } from './fields.ts';

/** One table while it is read: what is said of the reading, what is warned of, and which settings had an effect. */
export class Account {
  readonly reading: string[] = [];
  readonly warnings: Warning[] = [];
  readonly usedSettings = new Set<string>();
  /** The notes in unknown words whose meaning the picks have shown. */
  readonly explained = new Set<Measure>();
  /** What the written depths are multiplied by, which is also the unit of a bare length in a title. */
  depthFactor = 1;
  /** What is added to every time, once the first column has settled it. */
  clockShift?: number;

  constructor(
    readonly table: Table,
    readonly settings: PickTableSettings,
  ) {}

  /** A setting, which is thereby known to have had an effect. */
  setting<Name extends keyof PickTableSettings>(name: Name): PickTableSettings[Name] {
    this.usedSettings.add(name);
    return this.settings[name];
  }

  say(sentence: string): void {
    if (!this.reading.includes(sentence)) this.reading.push(sentence);
  }

  /** An assumption that could be wrong is both part of the reading and a warning. */
  assume(code: string, severity: Warning['severity'], sentence: string, remedy: string): void {
    this.say(sentence);
    this.warnings.push({ code, severity, message: `${this.table.file}: ${sentence} ${remedy}` });
  }

  question(setting: string, reason: string, remedy: string): InputError {
    return new InputError({ file: this.table.file, reason, remedy, setting });
  }

  /** A length that a title gives, in metres. Two lines that disagree are a question for `setting`. */
  length({ value, lacksUnit, text, rival }: Measure, setting: string): number {
    if (rival)
      throw this.question(setting, `The table says both "${text}" and "${rival}"`, `Set "${setting}" in metres`);
    return lacksUnit ? value * this.depthFactor : value;
  }

  quoted(column: Column): string {
    const { heading, group = '' } = column;
    const whole = heading.includes(group) || !/\p{L}/u.test(group) ? heading : `${group}: ${heading}`;
    return heading ? `"${whole.slice(0, 80)}"` : `column ${this.table.columns.indexOf(column) + 1}`;
  }
}

import type { Warning } from '../../core/errors.ts';

export type Severity = NonNullable<Warning['severity']>;

/** What a warning's code means to a reader. Its severity serves warnings that state none, as older results' do. */
export interface Topic {
  title: string;
  severity: Severity;
  /** The first length in the message is the depth that it concerns. */
  located?: boolean;
  /** From this depth down it is only a caution, as Vs30 hardly depends on it. */
  criticalAbove?: number;
  /** It qualifies sound data, as many holes' are qualified, so it follows the warnings that the data may be wrong. */
  routine?: boolean;
}

const topic =
  (severity: Severity) =>
  (title: string, more?: Pick<Topic, 'located' | 'criticalAbove' | 'routine'>): Topic => ({ title, severity, ...more });

export const critical = topic('critical');
export const caution = topic('caution');
export const note = topic('note');
export const LOCATED = { located: true };
export const ROUTINE = { routine: true };

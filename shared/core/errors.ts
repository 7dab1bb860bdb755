export interface InputProblem {
  file: string;
  /** A line, byte, trace or survey field. */
  place?: string;
  reason: string;
  remedy: string;
  /** The survey field that settles the problem, such as `units.time`. The site's form points at it. */
  setting?: string;
}

/** The user's input is at fault, so a retry cannot help. */
export class InputError extends Error {
  override readonly name: string = 'InputError';
  readonly problem: InputProblem;

  constructor(problem: InputProblem, options?: ErrorOptions) {
    const where = problem.place ? `${problem.file}, ${problem.place}` : problem.file;
    super(`${where}: ${asSentence(problem.reason)} ${asSentence(problem.remedy)}`, options);
    this.problem = problem;
  }
}

/** Something the reader of a result must know. `code` is kebab-case and stable: scripts match on it. */
export interface Warning {
  code: string;
  message: string;
  /** Set where the warning concerns one hole among several. */
  hole?: string;
  /** `critical` could change the headline answer, `caution` some part of the result, and `note` nothing. */
  severity?: 'critical' | 'caution' | 'note';
  /** The depth that it concerns, or the shallowest of several. */
  depth?: number;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

function asSentence(text: string): string {
  return /[.?!]$/.test(text) ? text : `${text}.`;
}

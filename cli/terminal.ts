/** Ends the command with this exit status. */
export class CommandError extends Error {
  override readonly name = 'CommandError';

  constructor(
    readonly status: 1 | 2,
    message: string,
  ) {
    super(message);
  }
}

const CLEAR_LINE = '\r\x1b[K';

/** Names and messages come from users' files, and must not steer the terminal. */
function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n]/gu, ' ');
}

/** A message, on standard error. */
export function say(text: string): void {
  process.stderr.write(`${process.stderr.isTTY ? CLEAR_LINE : ''}${printable(text)}\n`);
}

/** A line that the next one overwrites, on a terminal. */
export function sayForNow(text: string): void {
  if (process.stderr.isTTY) process.stderr.write(CLEAR_LINE + printable(text));
  else say(text);
}

/** The command's product, on standard output. */
export function print(text: string): void {
  process.stdout.write(`${printable(text)}\n`);
}

export function printJson(value: unknown): void {
  process.stdout.write(`${JSON.stringify(value)}\n`);
}

export function printColumns(rows: string[][]): void {
  const widths = rows[0]?.map((_, column) => rows.reduce((widest, row) => Math.max(widest, row[column].length), 0));
  for (const row of rows)
    print(
      row
        .map((cell, column) => cell.padEnd(widths[column]))
        .join('  ')
        .trimEnd(),
    );
}

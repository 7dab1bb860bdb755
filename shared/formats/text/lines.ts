import { checkLimit } from '../../core/limits.ts';

/** The lines of a text, cut out on demand so that a large file is held only once. */
export class Lines {
  readonly count: number;
  readonly text: string;
  private readonly starts: Uint32Array;

  constructor(source: string, file: string) {
    // DOS ends a file with 0x1A, and fixed-width exports pad with NUL.
    // eslint-disable-next-line no-control-regex
    const text = (this.text = source.replace(/\r\r?\n|\r/g, '\n').replace(/[\0\x1a\ufeff\u200b]+/g, ''));
    let count = 1;
    for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) {
      if (++count % 65_536 === 0) checkLimit('tableRows', count, { file });
    }
    this.count = count;
    this.starts = new Uint32Array(count + 1);
    for (let line = 1; line < count; line++) this.starts[line] = text.indexOf('\n', this.starts[line - 1]) + 1;
    this.starts[count] = text.length + 1;
  }

  /** Line `first`, counted from 0, or the lines from it to `last`. */
  at(first: number, last = first): string {
    return this.text.slice(this.starts[first], this.starts[last + 1] - 1);
  }
}

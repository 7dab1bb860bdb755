import PDFDocument from 'pdfkit';
import { SOFTWARE_VERSION } from '../../core/version.ts';
import type { Paper } from '../report/style.ts';
import { fallbacksFor, mainFace, type Face } from './fonts/faces.ts';
import { TONES, type Shape } from './shapes.ts';
import { printable } from './typesetting.ts';

export const PAPER_SIZES: Record<Paper, { width: number; height: number }> = {
  A4: { width: 595.28, height: 841.89 },
  Letter: { width: 612, height: 792 },
};

export interface Page {
  shapes: Shape[];
  /** Its entries in the reader's outline. */
  bookmarks: string[];
}

type Of<Kind> = Extract<Shape, { kind: Kind }>;

/** The same pages give the same bytes: the file holds no date. */
export async function writePdf(pages: readonly Page[], title: string, paper: Paper): Promise<Uint8Array> {
  const letters = new Set<string>();
  for (const { shapes } of pages) collectLetters(shapes, letters);
  const fallbacks = await fallbacksFor(letters);
  const info = { Title: printable(title), Creator: `Borewave ${SOFTWARE_VERSION}`, CreationDate: new Date(0) };
  const pdf = new PDFDocument({ autoFirstPage: false, font: '', info, lang: 'en', displayTitle: true });
  // PDFKit needs a date to make the file's identifier, but writes only what is enumerable.
  Object.defineProperty(pdf.info, 'CreationDate', { enumerable: false });
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  const ended = new Promise((resolve) => pdf.on('data', (chunk) => chunks.push(chunk)).on('end', resolve));
  const painter = new Painter(pdf, fallbacks);
  const { width, height } = PAPER_SIZES[paper];
  for (const { shapes, bookmarks } of pages) {
    pdf.addPage({ size: [width, height], margin: 0 });
    for (const bookmark of bookmarks) pdf.outline.addItem(printable(bookmark));
    for (const shape of shapes) painter.draw(shape);
  }
  pdf.end();
  await ended;
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}

function collectLetters(shapes: readonly Shape[], letters: Set<string>): void {
  for (const shape of shapes) {
    if (shape.kind === 'group') collectLetters(shape.shapes, letters);
    if (shape.kind === 'text') for (const letter of printable(shape.text)) letters.add(letter);
  }
}

/** PDFKit takes opened fonts and images, which its published types do not know. */
type Document = PDFKit.PDFDocument & { openImage?(bytes: Uint8Array): unknown };

class Painter {
  private readonly images = new Map<Uint8Array, unknown>();

  constructor(
    private readonly pdf: Document,
    private readonly fallbacks: readonly Face[],
  ) {}

  draw(shape: Shape): void {
    this.pdf.save();
    if (shape.kind === 'path') this.path(shape);
    else if (shape.kind === 'text') this.text(shape);
    else if (shape.kind === 'image') this.image(shape);
    else this.group(shape);
    this.pdf.restore();
  }

  private group({ matrix, clip, shapes }: Of<'group'>): void {
    if (matrix) this.pdf.transform(...matrix);
    if (clip) this.pdf.rect(clip.x, clip.y, clip.width, clip.height).clip();
    for (const shape of shapes) this.draw(shape);
  }

  private path({ d, fill, fillOpacity, stroke, strokeOpacity, width = 1, dash, round }: Of<'path'>): void {
    const { pdf } = this;
    if (!d || !(fill || stroke) || /NaN|Infinity/.test(d)) return;
    if (fill) pdf.fillColor(fill, fillOpacity);
    if (stroke) pdf.strokeColor(stroke, strokeOpacity).lineWidth(width);
    if (dash) pdf.addContent(`[${dash.join(' ')}] 0 d`);
    if (round) pdf.lineCap('round').lineJoin('round');
    pdf.path(d);
    if (fill && stroke) pdf.fillAndStroke();
    else if (fill) pdf.fill();
    else pdf.stroke();
  }

  private text({ text, x, y, size, bold, colour = TONES.ink, anchor = 'start', backed }: Of<'text'>): void {
    const main = mainFace(bold);
    const runs: { face: Face; words: string; width: number }[] = [];
    for (const given of printable(text)) {
      const found = main.has(given) ? main : this.fallbacks.find((face) => face.has(given));
      const [face, letter] = found ? [found, given] : [main, '□'];
      if (runs.at(-1)?.face !== face) runs.push({ face, words: '', width: 0 });
      runs[runs.length - 1].words += letter;
      runs[runs.length - 1].width += size * face.advance(letter);
    }
    const width = runs.reduce((total, run) => total + run.width, 0);
    let left = x - width * { start: 0, middle: 0.5, end: 1 }[anchor];
    if (!Number.isFinite(left + y)) return;
    if (backed) {
      const pad = size / 8;
      this.pdf.save().fillColor(TONES.paper, 0.8);
      this.pdf.rect(left - pad, y - 0.78 * size, width + 2 * pad, 0.95 * size);
      this.pdf.fill().restore();
    }
    this.pdf.fillColor(colour);
    for (const run of runs) {
      this.pdf.font(run.face.embedded as unknown as string, size);
      this.pdf.text(run.words, left, y, { lineBreak: false, baseline: 'alphabetic' });
      left += run.width;
    }
  }

  private image({ bytes, x, y, width, height, fit }: Of<'image'>): void {
    if (!this.images.has(bytes)) this.images.set(bytes, this.pdf.openImage?.(bytes));
    const options: PDFKit.Mixins.ImageOption = fit
      ? { fit: [width, height], align: 'center', valign: 'center' }
      : { width, height };
    this.pdf.image(this.images.get(bytes) as string, x, y, options);
  }
}

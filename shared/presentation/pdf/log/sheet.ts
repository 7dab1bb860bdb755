import type { DataTable, Fact } from '../../content.ts';
import type { Paper } from '../../report/style.ts';
import type { Units } from '../../units.ts';
import { stacked, type Block } from '../flow.ts';
import { line, moved, rect, text, TONES, type Shape } from '../shapes.ts';
import { tableGrid } from '../table-blocks.ts';
import { paragraph, signOff } from '../text-blocks.ts';
import { fitted, LEADING, setLines, wrap } from '../typesetting.ts';
import { PAPER_SIZES } from '../write.ts';
import { drawTracks, type LogTracks } from './tracks.ts';

export interface LogSheet extends LogTracks {
  title: string;
  hole: string;
  project: string;
  firm?: string;
  logo?: Uint8Array;
  revision: number;
  /** The title block's cells, in rows of five. The scale is added as the last. */
  particulars: Fact[];
  answer: Fact[];
  layers?: DataTable;
  /** The gravest first. */
  warnings: { text: string; critical: boolean }[];
  notes: string[];
}

const SHEET_MARGIN = { side: 30, top: 28, bottom: 36 };
const ACROSS = 5;
const CELL_HEIGHT = 21;
const MOST_WARNINGS = 6;
const LABEL = { size: 6, colour: TONES.muted };

/** One page. The tracks take whatever height the blocks above and below them leave. */
export function logSheet(sheet: LogSheet, paper: Paper, units: Units): Shape[] {
  const width = PAPER_SIZES[paper].width - 2 * SHEET_MARGIN.side;
  const height = PAPER_SIZES[paper].height - SHEET_MARGIN.top - SHEET_MARGIN.bottom;
  const above = (scale: string): Block[] => [
    masthead(sheet, width),
    cells([...sheet.particulars, { label: 'Depth scale', value: scale && `${scale} on ${paper}` }], width),
    ...(sheet.answer.length > 0 ? [answerStrip(sheet.answer, width)] : []),
  ];
  const below = [
    ...(sheet.layers ? [stacked(tableGrid(sheet.layers, units, width, 6.5))] : []),
    remarks(sheet, width),
    signOff(sheet.revision, width),
  ];
  const room = [...above(''), ...below].reduce((left, block) => left - block.height, height);
  const { shapes, scaleName } = drawTracks(sheet, [width, room], units);
  const bands = [...above(scaleName), { height: room, shapes }, ...below].map((band) => ({
    height: band.height,
    shapes: [...band.shapes, line(0, 0, width, 0, TONES.ink, 0.6)],
  }));
  const frame = rect(0, 0, width, height, { stroke: TONES.ink, width: 1 });
  return [moved(SHEET_MARGIN.side, SHEET_MARGIN.top, [...stacked(bands).shapes, frame])];
}

function masthead({ title, hole, project, firm, logo }: LogSheet, width: number): Block {
  const [height, cell] = [46, width / ACROSS];
  const left = logo || firm ? cell : 0;
  const middle = width - cell - left - 16;
  const logoHeight = firm ? 28 : height - 8;
  const firmRoom: [number, number] = [cell - 8, logo ? 13 : height - 6];
  const shapes: Shape[] = [
    ...(logo
      ? [{ kind: 'image', bytes: logo, x: 5, y: 4, width: cell - 10, height: logoHeight, fit: true } as const]
      : []),
    ...fitted(firm ?? '', cell / 2, logo ? 32 : 3, firmRoom, { size: logo ? 7 : 10, bold: true, anchor: 'middle' }),
    line(left, 0, left, height, TONES.ink),
    ...fitted(title, left + 8, 4, [middle, 20], { size: 15, bold: true, colour: TONES.accent }),
    ...fitted(project, left + 8, 24, [middle, 18], { size: 9.5 }),
    rect(width - cell, 0, cell, height, { fill: TONES.accent }),
    text('Hole', width - cell + 4, 8, { ...LABEL, colour: TONES.paper }),
    ...fitted(hole, width - cell / 2, 9, [cell - 8, 32], {
      size: 17,
      bold: true,
      anchor: 'middle',
      colour: TONES.paper,
    }),
  ];
  return { height, shapes };
}

function cells(facts: readonly Fact[], width: number): Block {
  const cell = width / ACROSS;
  const shapes = facts.flatMap(({ label, value }, i) => {
    const [x, y] = [cell * (i % ACROSS), CELL_HEIGHT * Math.floor(i / ACROSS)];
    return [
      rect(x, y, cell, CELL_HEIGHT, { stroke: TONES.rule, width: 0.4 }),
      text(label, x + 4, y + 7, LABEL),
      ...fitted(value || '–', x + 4, y + 7.5, [cell - 7, CELL_HEIGHT - 7.5], { size: 8 }),
    ];
  });
  return { height: CELL_HEIGHT * Math.ceil(facts.length / ACROSS), shapes };
}

function answerStrip(facts: readonly Fact[], width: number): Block {
  const cell = width / facts.length;
  const details = facts.map(({ detail = '' }) => wrap(detail, cell - 7, LABEL, 5));
  const height = 28 + Math.max(...details.map(({ length }) => length)) * LABEL.size * LEADING;
  const shapes = facts.flatMap(({ label, value }, i) => [
    line(i * cell, 0, i * cell, height, TONES.rule),
    ...fitted(label, i * cell + 4, 1.5, [cell - 7, 8], LABEL),
    ...fitted(value, i * cell + 4, 8.5, [cell - 7, 17], { size: 13, bold: true, colour: TONES.accent }),
    ...setLines(details[i], i * cell + 4, 25, LABEL),
  ]);
  return { height, shapes };
}

function remarks({ warnings, notes }: LogSheet, width: number): Block {
  const setting = { width: width - 8, gap: 0.5, mostLines: 3 };
  const shown = warnings.length > MOST_WARNINGS ? warnings.slice(0, MOST_WARNINGS - 1) : warnings;
  const rest = warnings.slice(shown.length);
  const more = {
    text: `${rest.length} more warnings are listed in the report and the exports.`,
    critical: rest.some(({ critical }) => critical),
  };
  const { height, shapes } = stacked([
    ...[...shown, ...(rest.length > 0 ? [more] : [])].flatMap(({ text: words, critical }) =>
      paragraph(
        words,
        { size: 6.8, colour: critical ? TONES.critical : TONES.ink },
        { ...setting, bullet: critical ? '▲' : '•' },
      ),
    ),
    ...paragraph(notes.join(' '), LABEL, { ...setting, gap: 2, mostLines: 6 }),
  ]);
  return { height: height + 6, shapes: [moved(4, 3, shapes)] };
}

import type { Fact } from '../content.ts';
import { TEXT_WIDTH, type Block } from './flow.ts';
import { line, rect, text, TONES, type Shape, type TextStyle } from './shapes.ts';
import { fitted, LEADING, setLines, wrap } from './typesetting.ts';

export const BODY: TextStyle = { size: 9 };
export const SMALL: TextStyle = { size: 7.5 };
export const NOTE: TextStyle = { size: 7.5, colour: TONES.muted };
export const CAPTION: TextStyle = { size: 8.5, bold: true };

interface Setting {
  width?: number;
  indent?: number;
  gap?: number;
  mostLines?: number;
  bullet?: string;
}

/** A block for each line, so that text of any length can cross pages. */
export function paragraph(words: string, style = BODY, setting: Setting = {}): Block[] {
  const { width = TEXT_WIDTH, gap = 4, mostLines, bullet, indent = bullet ? 9 : 0 } = setting;
  return wrap(words, width - indent, style, mostLines).map((each, i, all) => ({
    height: style.size * LEADING,
    shapes: [
      ...setLines(bullet && i === 0 ? [bullet] : [], indent - 7, 0, style),
      ...setLines([each], indent, 0, style),
    ],
    gap: i === 0 ? gap : 0,
    keepWithNext: all.length > 1 && (i === 0 || i === all.length - 2),
  }));
}

export function bullets(lines: readonly string[], style = SMALL): Block[] {
  return lines.flatMap((each) => paragraph(each, style, { bullet: '•', gap: 2 }));
}

export function heading(title: string): Block {
  const words = fitted(title, 0, 0, [TEXT_WIDTH, 16], { size: 12, bold: true, colour: TONES.accent });
  const shapes = [...words, line(0, 17, TEXT_WIDTH, 17, TONES.accent, 0.6)];
  return { height: 19, shapes, gap: 14, keepWithNext: true, bookmark: title };
}

export function subheading(title: string, colour: string = TONES.ink): Block[] {
  return paragraph(title, { ...CAPTION, colour }, { gap: 9 }).map((block) => ({ ...block, keepWithNext: true }));
}

/** Facts in even rows. The answer's are large, on tiles. */
export function factRows(facts: readonly Fact[], isAnswer = false, width = TEXT_WIDTH): Block[] {
  const across = isAnswer ? Math.ceil(facts.length / Math.ceil(facts.length / 6)) : facts.length > 4 ? 6 : 4;
  const [pad, between] = isAnswer ? [6, 4] : [0, 8];
  const each = (width + between) / across - between;
  const value: TextStyle = isAnswer ? { size: 14, bold: true, colour: TONES.accent } : BODY;
  const small = { ...NOTE, size: 7 };
  const rows: Block[] = [];
  for (let first = 0; first < facts.length; first += across) {
    const cells = facts.slice(first, first + across).map((fact, i) => {
      const [x, room] = [i * (each + between) + pad, each - 2 * pad];
      const shapes: Shape[] = [];
      let y = isAnswer ? 4 : 0;
      const add = (words: string, style: TextStyle, most: number): void => {
        const lines = wrap(words, room, style, most);
        shapes.push(...setLines(lines, x, y, style));
        y += lines.length * style.size * LEADING;
      };
      add(fact.label, small, 2);
      add(fact.value, wrap(fact.value, room, value).length > 1 ? { ...value, size: isAnswer ? 10.5 : 8 } : value, 4);
      if (fact.detail) add(fact.detail, small, 7);
      return { shapes, height: y + (isAnswer ? 5 : 0) };
    });
    const height = Math.max(...cells.map((cell) => cell.height));
    const tiles = isAnswer
      ? cells.map((_, i) => rect(i * (each + between), 0, each, height, { fill: TONES.wash }))
      : [];
    rows.push({ height, shapes: [...tiles, ...cells.flatMap((cell) => cell.shapes)], gap: first ? 4 : 7 });
  }
  return rows;
}

/** Empty boxes for the people who answer for the document, after its revision. */
export function signOff(revision: number, width: number): Block {
  const [height, first] = [34, 54];
  const each = (width - first) / 3;
  const label = { size: 6, colour: TONES.muted };
  const boxes = ['Prepared by', 'Checked by', 'Approved by'].flatMap((role, i) => {
    const x = first + i * each;
    return [
      line(x, 0, x, height, TONES.ink),
      text(role, x + 4, 8, label),
      line(x + 4, height - 9, x + each - 52, height - 9, TONES.rule),
      line(x + each - 47, height - 9, x + each - 4, height - 9, TONES.rule),
      text('Name and signature', x + 4, height - 3, { ...label, size: 5.5 }),
      text('Date', x + each - 47, height - 3, { ...label, size: 5.5 }),
    ];
  });
  const number = fitted(String(revision), first / 2, 10, [first - 6, 22], { size: 13, bold: true, anchor: 'middle' });
  const frame = rect(0, 0, width, height, { stroke: TONES.ink, width: 0.4 });
  return { height, shapes: [frame, text('Revision', 4, 8, label), ...number, ...boxes], gap: 12 };
}

import { formatNumber } from '../core/number-text.ts';
import type { Figure, LegendEntry } from './content.ts';
import type { SvgBuilder } from './svg.ts';

const INDENT = 12;
const ROW_HEIGHT = 18;
const SWATCH_WIDTH = 20;
const BAR_STEPS = 64;

/** The legend and colour bar that go under a chart. */
export function drawKey(figure: Figure, width: number, element: SvgBuilder): { group: SVGElement; height: number } {
  const group = element('g', { fill: 'currentColor' });
  let x = INDENT;
  let height = 0;
  for (const entry of figure.legend ?? []) {
    const label = shorten(entry.label, width - 2 * INDENT - SWATCH_WIDTH);
    const entryWidth = SWATCH_WIDTH + 5 + textWidth(label);
    if (height === 0 || x + entryWidth > width) [x, height] = [INDENT, height + ROW_HEIGHT];
    const text = element('text', { x: SWATCH_WIDTH + 5, dy: '0.35em' }, label);
    group.append(element('g', { transform: `translate(${x} ${height - 8})` }, swatch(entry, element), text));
    x += entryWidth + 14;
  }
  if (figure.colourBar) {
    const barWidth = Math.min(260, width - 60);
    const bar = colourBar(figure.colourBar, barWidth, element);
    group.append(element('g', { transform: `translate(${(width - barWidth) / 2} ${height + 4})` }, ...bar));
    height += 46;
  }
  return { group, height: height && height + 4 };
}

function swatch({ colour, symbol = 'line' }: LegendEntry, element: SvgBuilder): SVGElement {
  if (symbol === 'dot') return element('circle', { cx: SWATCH_WIDTH / 2, r: 3.5, fill: colour });
  if (symbol === 'area' || symbol === 'block') {
    const opacity = symbol === 'area' ? 0.3 : 1;
    return element('rect', { y: -5, width: SWATCH_WIDTH, height: 10, fill: colour, 'fill-opacity': opacity });
  }
  const dashes = symbol === 'dashed' ? '5 3' : 'none';
  return element('line', { x2: SWATCH_WIDTH, stroke: colour, 'stroke-width': 2, 'stroke-dasharray': dashes });
}

function colourBar(bar: NonNullable<Figure['colourBar']>, width: number, element: SvgBuilder): SVGElement[] {
  const [low, high] = bar.domain;
  const centred = (x: number, y: number, text: string): SVGElement =>
    element('text', { x, y, 'text-anchor': 'middle' }, text);
  const steps = Array.from({ length: BAR_STEPS }, (_, step) => {
    const x = (step * width) / BAR_STEPS;
    // Each step runs to the end, under the later ones, so that no seam shows between them.
    return element('rect', { x, y: 15, width: width - x, height: 10, fill: bar.colour(step / (BAR_STEPS - 1)) });
  });
  const tick = (at: number): string => formatNumber(Number((low + at * (high - low)).toPrecision(3)));
  return [centred(width / 2, 10, bar.label), ...steps, ...[0, 0.5, 1].map((at) => centred(at * width, 38, tick(at)))];
}

/** An estimate on the wide side, since text cannot be measured outside a browser. */
function textWidth(text: string): number {
  return [...text].reduce((total, letter) => total + (letter > '\u1100' ? 11.5 : /[A-Z%mw]/.test(letter) ? 8.4 : 6), 0);
}

function shorten(text: string, width: number): string {
  if (textWidth(text) <= width) return text;
  const letters = [...text];
  while (letters.length > 1 && textWidth(`${letters.join('')}…`) > width) letters.splice(letters.length >> 1, 1);
  return letters.toSpliced(letters.length >> 1, 0, '…').join('');
}

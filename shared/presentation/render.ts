import { frame, plot, type PlotOptions } from '@observablehq/plot';
import { COLOURS } from './colours.ts';
import type { Figure } from './content.ts';
import { drawKey } from './key.ts';
import { svgBuilder } from './svg.ts';

const FONT_SIZE = 11;
const MARGIN_LEFT = 58;

/** One standalone SVG with its key. The page passes the browser's document, and reports a stand-in. */
export function renderFigure(figure: Figure, width: number, owner: Document): SVGElement {
  const chart = plot({ ...withHouseStyle(figure.plot(width)), width, document: owner, figure: false });
  // A strict content security policy forbids Plot's style element, and ARIA forbids its labels on plain groups.
  chart.querySelector('style')?.remove();
  for (const labelled of chart.querySelectorAll('[aria-label]')) {
    labelled.setAttribute('data-mark', labelled.getAttribute('aria-label') ?? '');
    labelled.removeAttribute('aria-label');
  }
  for (const inherited of ['class', 'font-size', 'font-family']) chart.removeAttribute(inherited);
  chart.setAttribute('overflow', 'visible');

  const element = svgBuilder(owner);
  const chartHeight = Number(chart.getAttribute('height'));
  const key = drawKey(figure, width, element);
  key.group.setAttribute('transform', `translate(0 ${chartHeight})`);
  const height = chartHeight + key.height;
  const look = { color: COLOURS.ink, 'font-family': 'system-ui, sans-serif', 'font-size': FONT_SIZE };
  const box = { width, height, viewBox: `0 0 ${width} ${height}` };
  const paper = element('rect', { width, height, fill: '#fff' });
  return element('svg', { ...box, ...look, role: 'img', 'aria-label': figure.title }, paper, chart, key.group);
}

function withHouseStyle(options: PlotOptions): PlotOptions {
  const axisOnTop = options.x?.axis === 'top';
  const axis = { labelAnchor: 'center', labelArrow: 'none' } as const;
  return {
    marginLeft: MARGIN_LEFT,
    marginRight: 20,
    marginTop: axisOnTop ? 42 : 14,
    marginBottom: axisOnTop ? 12 : 42,
    ...options,
    x: { ...axis, ...options.x },
    y: { ...axis, labelOffset: labelOffset(options), ...options.y },
    marks: [...(options.marks ?? []), options.axis === null ? null : frame({ stroke: '#b9c2cc' })],
  };
}

/** A margin that only centres a section drawn to scale should not carry the axis label away with it. */
function labelOffset({ marginLeft = MARGIN_LEFT, y }: PlotOptions): number {
  const hasNamedTicks = Array.from(y?.domain ?? [''], (end) => typeof end).includes('string');
  return (hasNamedTicks ? marginLeft : Math.min(marginLeft, MARGIN_LEFT)) - 3;
}

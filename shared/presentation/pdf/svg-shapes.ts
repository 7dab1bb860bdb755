// The part of SVG that Observable Plot writes, as shapes. Text stays text, and gets the fallback fonts.
import { rgb } from 'd3-color';
import { fromBase64 } from './base64.ts';
import { circle, moved, path, rect, text, type Box, type Matrix, type Paint, type Shape } from './shapes.ts';

type Style = Record<string, string>;

const INHERITED =
  /^(fill|stroke|color|font-size|font-weight|text-anchor|(fill|stroke)-(opacity|width|dasharray|linejoin))$/;
const NUMBERS = /-?\d*\.?\d+(?:e[-+]?\d+)?/gi;

const numbersIn = (words: string | null | undefined): number[] => words?.match(NUMBERS)?.map(Number) ?? [];

export function svgShapes(svg: Element): Shape[] {
  const byId = new Map(Array.from(svg.querySelectorAll('[id]'), (element) => [`url(#${element.id})`, element]));

  function convert(element: Element, inherited: Style): Shape[] {
    const style = styleOf(element, inherited);
    const linked = (name: string): Element | undefined => byId.get(element.getAttribute(name) ?? '');
    const shapes = [...own(element, style), ...markers(element, linked('marker-mid'))];
    const clipping = linked('clip-path')?.querySelector('rect');
    const clipped: Shape[] = clipping ? [{ kind: 'group', shapes, clip: boxOf(clipping) }] : shapes;
    return transformsOf(element).reduceRight<Shape[]>(
      (inner, matrix) => [{ kind: 'group', shapes: inner, matrix }],
      clipped,
    );
  }

  function children(element: Element, style: Style): Shape[] {
    return Array.from(element.children).flatMap((child) => convert(child, style));
  }

  /** Plot's dots on a line's corners: ten units of a marker span its width, which counts in stroke widths. */
  function markers(element: Element, marker: Element | undefined): Shape[] {
    if (!marker) return [];
    const shapes = children(marker, styleOf(marker, {}));
    const scale = (1.5 * Number(marker.getAttribute('markerWidth'))) / 10;
    const corners = element.getAttribute('d')?.match(/[ML][^A-Z]+/g) ?? [];
    return corners.map(numbersIn).map(([x, y]) => moved(x, y, shapes, scale));
  }

  function own(element: Element, style: Style): Shape[] {
    const number = (name: string): number => Number(element.getAttribute(name) ?? 0);
    const { x, y, width, height } = boxOf(element);
    switch (element.localName) {
      case 'svg':
      case 'g':
      case 'a':
        return children(element, style);
      case 'path':
        return [path(element.getAttribute('d') ?? '', paintOf(style))];
      case 'rect':
        return [rect(x, y, width, height, paintOf(style))];
      case 'circle':
        return [path(circle([number('cx'), number('cy')], number('r')), paintOf(style))];
      case 'line': {
        const d = `M${number('x1')} ${number('y1')}L${number('x2')} ${number('y2')}`;
        return [path(d, { ...paintOf(style), fill: undefined })];
      }
      case 'image': {
        const bytes = fromBase64(element.getAttribute('href')?.split(',')[1] ?? '');
        return [{ kind: 'image', bytes, x, y, width, height }];
      }
      case 'text':
        return textShapes(element, style);
      default:
        return [];
    }
  }

  return convert(svg, {});
}

function styleOf(element: Element, inherited: Style): Style {
  const style = { ...inherited };
  for (const { name, value } of Array.from(element.attributes)) {
    if (INHERITED.test(name)) style[name] = value;
    if (name === 'opacity') style.opacity = String(Number(value) * Number(inherited.opacity ?? 1));
  }
  return style;
}

function boxOf(element: Element): Box {
  const [x, y, width, height] = ['x', 'y', 'width', 'height'].map((name) => Number(element.getAttribute(name) ?? 0));
  return { x, y, width, height };
}

function colourOf(style: Style, role: 'fill' | 'stroke'): [colour: string | undefined, opacity: number | undefined] {
  const stated = style[role] ?? (role === 'fill' ? 'black' : 'none');
  const colour = rgb(stated === 'currentColor' ? style.color : stated);
  if (Number.isNaN(colour.r)) return [undefined, undefined];
  const opacity = colour.opacity * Number(style[`${role}-opacity`] ?? 1) * Number(style.opacity ?? 1);
  return [colour.formatHex(), opacity < 1 ? opacity : undefined];
}

function paintOf(style: Style): Paint {
  const [fill, fillOpacity] = colourOf(style, 'fill');
  const [stroke, strokeOpacity] = colourOf(style, 'stroke');
  const dash = numbersIn(style['stroke-dasharray']);
  const width = Number(style['stroke-width'] ?? 1);
  const round = style['stroke-linejoin'] === 'round';
  return { fill, fillOpacity, stroke, strokeOpacity, width, round, dash: dash.some(Boolean) ? dash : undefined };
}

function textShapes(element: Element, style: Style): Shape[] {
  const size = parseFloat(style['font-size'] ?? '10');
  const length = (of: Element, name: string): number | undefined => {
    const value = of.getAttribute(name);
    return value === null ? undefined : parseFloat(value) * (value.endsWith('em') ? size : 1);
  };
  const look = {
    size,
    colour: colourOf(style, 'fill')[0],
    bold: /bold|[6-9]00/.test(style['font-weight'] ?? ''),
    anchor: (['middle', 'end'] as const).find((anchor) => anchor === style['text-anchor']),
    backed: colourOf(style, 'stroke')[0] === '#ffffff',
  };
  const spans = Array.from(element.querySelectorAll('tspan'));
  let y = length(element, 'y') ?? 0;
  return (spans.length > 0 ? spans : [element]).map((span) => {
    y = (length(span, 'y') ?? y) + (length(span, 'dy') ?? 0);
    const words = Array.from(span.childNodes, (node) => (node.nodeType === node.TEXT_NODE ? node.textContent : ''));
    return text(words.join(''), (length(span, 'x') ?? 0) + (length(span, 'dx') ?? 0), y, look);
  });
}

function transformsOf(element: Element): Matrix[] {
  const steps = element.getAttribute('transform')?.matchAll(/(\w+)\(([^)]*)\)/g) ?? [];
  return Array.from(steps, ([, name, list]): Matrix => {
    const [a = 0, b, ...rest] = numbersIn(list);
    if (name === 'matrix') return [a, b, ...rest] as Matrix;
    if (name === 'translate') return [1, 0, 0, 1, a, b ?? 0];
    if (name === 'scale') return [a, 0, 0, b ?? a, 0, 0];
    const [cos, sin] = [Math.cos((a * Math.PI) / 180), Math.sin((a * Math.PI) / 180)];
    const [x, y] = [b ?? 0, rest[0] ?? 0];
    return [cos, sin, -sin, cos, x - x * cos + y * sin, y - x * sin - y * cos];
  });
}

import { parseHTML } from 'linkedom';
import type { Figure } from '../content.ts';
import { renderFigure } from '../render.ts';
import { serialize, SVG_NAMESPACE, svgBuilder } from '../svg.ts';

/** The figure that the site shows, made with no browser. */
export function figureElement(figure: Figure, width: number): SVGElement {
  return renderFigure(figure, width, parseHTML('<html></html>').document);
}

/** The same, as the text of an SVG file. */
export function figureSvg(figure: Figure, width: number): string {
  const svg = figureElement(figure, width);
  svg.setAttribute('xmlns', SVG_NAMESPACE);
  return serialize(svg);
}

/** Figures that share a depth axis, as one SVG file. */
export function sideBySideSvg(figures: readonly Figure[], widthOfEach: number): string {
  const owner = parseHTML('<html></html>').document;
  const panels = figures.map((figure) => renderFigure(figure, widthOfEach, owner));
  panels.forEach((panel, i) => panel.setAttribute('x', String(i * widthOfEach)));
  const height = Math.max(...panels.map((panel) => Number(panel.getAttribute('height'))));
  return serialize(
    svgBuilder(owner)('svg', { xmlns: SVG_NAMESPACE, width: panels.length * widthOfEach, height }, ...panels),
  );
}

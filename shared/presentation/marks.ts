import type { Markish, RenderFunction, ScaleOptions } from '@observablehq/plot';
import { encode } from 'fast-png';
import type { Raster } from '../core/raster.ts';
import type { ColourScale } from './colours.ts';
import { paint } from './raster.ts';
import { SVG_NAMESPACE } from './svg.ts';
import type { Units } from './units.ts';

/** A y scale with depth running down. The limits are in metres. */
export function depthAxis(units: Units, top: number, bottom: number): ScaleOptions {
  return {
    label: units.label('Depth', 'length'),
    domain: [units.value('length', bottom), units.value('length', top)],
    grid: true,
  };
}

export interface RasterPlacement {
  /** The outer edges of the first and last columns, and of the first and last rows, in the plot's own units. */
  x: readonly [number, number];
  y: readonly [number, number];
  domain: readonly [number, number];
  colour: ColourScale;
}

/** An image drawn without a canvas, so that it renders outside a browser too. Give the plot explicit x and y domains. */
export function rasterMark(raster: Raster, placement: RasterPlacement): Markish {
  const data = paint(raster, placement.domain, placement.colour);
  const png = encode({ width: raster.columns, height: raster.rows, data });
  const render: RenderFunction = (_index, scales, _values, _dimensions, context) => {
    const [left, right] = placement.x.map((x) => Number(scales.x?.(x)));
    const [top, bottom] = placement.y.map((y) => Number(scales.y?.(y)));
    const image = context.document.createElementNS(SVG_NAMESPACE, 'image');
    image.setAttribute('width', '1');
    image.setAttribute('height', '1');
    image.setAttribute('preserveAspectRatio', 'none');
    image.setAttribute('transform', `matrix(${right - left} 0 0 ${bottom - top} ${left} ${top})`);
    image.setAttribute('href', `data:image/png;base64,${toBase64(png)}`);
    return image;
  };
  return render;
}

function toBase64(bytes: Uint8Array): string {
  let text = '';
  for (let i = 0; i < bytes.length; i += 8192) text += String.fromCharCode(...bytes.subarray(i, i + 8192));
  return btoa(text);
}

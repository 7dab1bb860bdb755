<script lang="ts">
  import { paint } from '../../shared/presentation/raster.ts';
  import { renderFigure } from '../../shared/presentation/render.ts';
  import type { Units } from '../../shared/presentation/units.ts';
  import { frameOf } from '../../shared/science/waves/movie.ts';
  import { fieldColouring, pictureIn, sectionFigure, type MoviePanel } from '../../shared/study-kit/waves/section.ts';

  let { panel, frame, limit, units }: { panel: MoviePanel; frame: number; limit: number; units: Units } = $props();

  let width = $state(0);
  const movie = $derived(panel.movie);
  const colouring = $derived(fieldColouring(movie.field, limit));
  const picture = $derived(pictureIn(movie, width));

  function drawAxes(host: HTMLElement): void {
    const drawing = { id: 'wavefield', title: panel.title, extent: movie, overlay: panel, colouring };
    if (width > 0) host.replaceChildren(renderFigure(sectionFigure(drawing, units), width, document));
  }

  function drawFrame(canvas: HTMLCanvasElement): void {
    const raster = frameOf(movie, Math.min(frame, movie.frames.length - 1));
    const pixels = paint(raster, colouring.domain, colouring.colour);
    [canvas.width, canvas.height] = [raster.columns, raster.rows];
    canvas.getContext('2d')?.putImageData(new ImageData(pixels, raster.columns, raster.rows), 0, 0);
  }
</script>

<figure>
  <figcaption>{panel.title}</figcaption>
  <div class="stage paper" bind:clientWidth={width}>
    <canvas
      aria-hidden="true"
      style:left="{picture.left}px"
      style:top="{picture.top}px"
      style:width="{picture.width}px"
      style:height="{picture.height}px"
      {@attach drawFrame}
    ></canvas>
    <div class="axes" {@attach drawAxes}></div>
  </div>
</figure>

<style>
  figure {
    min-width: 0;
    margin: 0;
  }

  figcaption {
    font-size: 0.93rem;
    font-weight: 600;
  }

  .stage,
  .axes {
    position: relative;
  }

  /* The grey shows through where there is a void. */
  canvas {
    position: absolute;
    background: #aab3bd;
  }

  .axes > :global(svg) {
    display: block;
  }

  /* The figure's white paper would hide the canvas. */
  .axes > :global(svg > rect) {
    fill: none;
  }
</style>

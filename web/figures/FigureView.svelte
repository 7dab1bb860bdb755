<script lang="ts">
  import type { Figure } from '../../shared/presentation/content.ts';
  import { renderFigure } from '../../shared/presentation/render.ts';

  let { figure }: { figure: Figure } = $props();

  let width = $state(0);

  function draw(host: HTMLElement): void {
    if (width === 0) return;
    const drawn = renderFigure(figure, width, document);
    drawn.classList.add(figure.colourBar || drawn.querySelector('image') ? 'paper' : 'line-art');
    host.replaceChildren(drawn);
  }
</script>

<figure data-figure={figure.id} bind:clientWidth={width}>
  <div class="title">{figure.title}</div>
  <div class="chart" {@attach draw}></div>
  {#if figure.caption}<figcaption class="hint">{figure.caption}</figcaption>{/if}
</figure>

<style>
  figure {
    min-width: 0;
    margin: 0;
  }

  .title {
    margin-bottom: 4px;
    font-size: 0.93rem;
    font-weight: 600;
  }

  .chart > :global(svg) {
    display: block;
    max-width: 100%;
    height: auto;
  }
</style>

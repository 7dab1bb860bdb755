<script lang="ts">
  import type { Presentation } from '../../shared/presentation/content.ts';

  let { presentation }: { presentation: Promise<Presentation> } = $props();

  // Buttons, since the address's fragment already holds the route.
  function jumpTo(index: number): void {
    const section = document.querySelectorAll<HTMLElement>('[data-section]')[index];
    section.scrollIntoView();
    section.focus({ preventScroll: true });
  }
</script>

{#await presentation.catch(() => undefined) then shown}
  {#if shown}
    <nav aria-label="On this page">
      <span class="hint">On this page:</span>
      {#each [...shown.sections.map(({ title }) => title), 'Methods and limits', 'Provenance'] as title, i (i)}
        <button onclick={() => jumpTo(i)}>{title}</button>
      {/each}
    </nav>
  {/if}
{/await}

<style>
  nav {
    margin-block: -6px;
  }

  button {
    padding-inline: 8px;
    border: 0;
    background: none;
    color: var(--accent);
    font-size: 0.87rem;
    font-weight: 400;
  }
</style>

<script lang="ts">
  interface Props {
    label: string;
    tabs: readonly { id: string; title: string }[];
    current: string;
    /** The id of the element that shows the current tab. */
    panel: string;
    onchoose: (id: string) => void;
  }

  let { label, tabs, current, panel, onchoose }: Props = $props();

  const buttons: HTMLButtonElement[] = $state([]);

  function onkeydown(event: KeyboardEvent, index: number): void {
    const target = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: -1 }[event.key];
    if (target === undefined) return;
    event.preventDefault();
    const next = (target + tabs.length) % tabs.length;
    buttons[next].focus();
    onchoose(tabs[next].id);
  }
</script>

<div role="tablist" aria-label={label}>
  {#each tabs as { id, title }, i (id)}
    <button
      role="tab"
      aria-selected={id === current}
      aria-controls={panel}
      tabindex={id === current ? 0 : -1}
      bind:this={buttons[i]}
      onclick={() => onchoose(id)}
      onkeydown={(event) => onkeydown(event, i)}
    >
      {title}
    </button>
  {/each}
</div>

<style>
  div {
    display: flex;
    flex-wrap: wrap;
    border-bottom: 1px solid var(--line);
  }

  button {
    border: 0;
    border-radius: 6px 6px 0 0;
    background: none;
    color: var(--muted);
  }

  [aria-selected='true'] {
    box-shadow: inset 0 -3px var(--accent);
    color: var(--ink);
  }
</style>

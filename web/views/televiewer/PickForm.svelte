<script lang="ts" generics="Name extends string">
  import type { Snippet } from 'svelte';
  import type { Quantity, Units } from '../../../shared/presentation/units.ts';

  interface Props {
    /** In SI. */
    values: Partial<Record<Name, number>>;
    fields: { name: Name; title: string; quantity: Quantity; min: number; max: number }[];
    hint: string;
    units: Units;
    children?: Snippet;
    onadd(): void;
    oncancel(): void;
  }

  let { values = $bindable(), fields, hint, units, children, onadd, oncancel }: Props = $props();

  const shown = (quantity: Quantity, value?: number): number | undefined =>
    value && Number(units.value(quantity, value).toFixed(4));

  function set(name: Name, quantity: Quantity, value: number | null | undefined): void {
    values = { ...values, [name]: typeof value === 'number' ? units.toSi(quantity, value) : undefined };
  }

  function onsubmit(event: SubmitEvent): void {
    event.preventDefault();
    onadd();
  }
</script>

<form class="toolbar" {onsubmit}>
  <span class="hint">{hint}</span>
  {#each fields as { name, title, quantity, min, max } (name)}
    <label>
      {units.label(title, quantity)}
      <input
        type="number"
        step="any"
        required
        min={shown(quantity, min)}
        max={shown(quantity, max)}
        bind:value={() => shown(quantity, values[name]), (value) => set(name, quantity, value)}
      />
    </label>
  {/each}
  {@render children?.()}
  <button class="primary">Add</button>
  <button type="button" onclick={oncancel}>Cancel</button>
</form>

<style>
  form {
    padding: 10px;
    border-radius: 6px;
    background: var(--accent-wash);
  }

  .hint {
    flex-basis: 100%;
  }

  input {
    width: 6.5em;
  }
</style>

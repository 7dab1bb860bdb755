<script lang="ts">
  import type { FieldProps } from './controls.ts';
  import Field from './Field.svelte';
  import Fields from './Fields.svelte';

  let { schema, path, value, onchange }: FieldProps = $props();

  const items = $derived<unknown[]>(Array.isArray(value) ? value : []);
  const itemSchema = $derived(schema.items ?? {});
  const change = (list: unknown[]): void => onchange(list.length ? list : undefined);
</script>

{#each items as item, i (i)}
  {@const field = {
    schema: { ...itemSchema, title: `${schema.title} ${i + 1}` },
    path: `${path}.${i}`,
    required: true,
    value: item,
    onchange: (changed: unknown) => change(items.with(i, changed ?? {})),
  }}
  <div class="item" role="group" aria-label={field.schema.title}>
    <div class="stack">
      {#if itemSchema.properties}<Fields {...field} />{:else}<Field {...field} />{/if}
    </div>
    <button type="button" aria-label="Remove {field.schema.title}" onclick={() => change(items.toSpliced(i, 1))}>
      Remove
    </button>
  </div>
{/each}
<div>
  <button type="button" aria-label="Add to {schema.title}" onclick={() => change([...items, items.at(-1) ?? {}])}>
    Add
  </button>
</div>

<style>
  .item {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    align-items: start;
    gap: 12px;
    padding-bottom: 10px;
    border-bottom: 1px solid var(--rule);
  }

  .stack {
    gap: 6px;
  }

  .item button {
    margin-top: 24px;
  }
</style>

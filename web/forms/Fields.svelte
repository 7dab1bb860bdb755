<script lang="ts">
  import { untrack } from 'svelte';
  import { getForm, isWithin } from './context.ts';
  import { controlOf, inWords, isGroup, withField, type FieldProps } from './controls.ts';
  import Field from './Field.svelte';

  let { schema, path, required, value, onchange, only }: FieldProps & { only?: (key: string) => boolean } = $props();

  const form = getForm();
  const values = $derived(isGroup(value) ? value : {});
  const pathOf = (key: string): string => (path ? `${path}.${key}` : key);
  const properties = $derived(schema.properties ?? {});
  const isBlock = (key: string): boolean => ['group', 'list', 'variants'].includes(controlOf(properties[key]));
  const keys = $derived(
    Object.keys(properties)
      .filter((key) => !properties[key].hidden && !('const' in properties[key]) && (only?.(key) ?? true))
      .sort((a, b) => Number(isBlock(a)) - Number(isBlock(b))),
  );
  // A setting that came with a value stays in sight, and no field jumps as it is typed in.
  const given = untrack(() => Object.keys(values));
  const folded = $derived(keys.filter((key) => properties[key].advanced && !given.includes(key)));
  let unfolded = $state(false);

  $effect.pre(() => {
    if (folded.some((key) => isWithin(form.faulty, pathOf(key)))) unfolded = true;
  });
</script>

{#snippet grid(shown: string[])}
  <div class="grid">
    {#each shown as key (key)}
      <Field
        schema={{ title: inWords(key), ...properties[key] }}
        path={pathOf(key)}
        required={required && !!schema.required?.includes(key)}
        value={values[key]}
        onchange={(item) => onchange(withField(value, key, item))}
      />
    {/each}
  </div>
{/snippet}

{@render grid(keys.filter((key) => !folded.includes(key)))}
{#if folded.length}
  <details bind:open={unfolded}>
    <summary>More settings</summary>
    {#if unfolded}{@render grid(folded)}{/if}
  </details>
{/if}

<style>
  .grid {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(210px, 1fr));
    gap: 14px 18px;
  }

  summary {
    color: var(--accent);
    font-size: 0.9rem;
    font-weight: 500;
  }

  details .grid {
    margin-top: 8px;
  }
</style>

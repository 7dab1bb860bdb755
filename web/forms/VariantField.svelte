<script lang="ts">
  import {
    choicesOf,
    controlOf,
    inWords,
    variantIndex,
    variantsOf,
    type Control,
    type FieldProps,
    type FieldSchema,
  } from './controls.ts';
  import Field from './Field.svelte';
  import Fields from './Fields.svelte';

  /** A field that takes one of several forms, such as one density or a density for each layer. */
  let field: FieldProps = $props();

  const TITLES: Partial<Record<Control, string>> = {
    number: 'One value',
    text: 'A name',
    list: 'A list',
    group: 'In detail',
  };

  const variants = $derived(variantsOf(field.schema));
  let picked = $state(0);
  const index = $derived.by(() => {
    const found = variantIndex(variants, field.value);
    return found < 0 ? picked : found;
  });
  const inner = $derived({
    ...field,
    schema: { unit: field.schema.unit, file: field.schema.file, ...variants[index], title: titleOf(variants[index]) },
  });

  function constantsOf({ properties = {} }: FieldSchema): [string, unknown][] {
    return Object.entries(properties).flatMap(([key, each]) => ('const' in each ? [[key, each.const]] : []));
  }

  function titleOf(variant: FieldSchema): string {
    const names = [...choicesOf(variant), ...constantsOf(variant).map(([, name]) => name)];
    if (variant.title) return variant.title;
    if (names.length > 0 && names.length < 3) return names.map(inWords).join(' or ');
    return names.length
      ? 'A preset'
      : field.schema.file && variant.type === 'string'
        ? 'A file'
        : (TITLES[controlOf(variant)] ?? 'Several values');
  }

  function pick(to: number): void {
    picked = to;
    const constants = constantsOf(variants[to]);
    field.onchange(constants.length ? Object.fromEntries(constants) : variants[to].const);
  }
</script>

<div class="toolbar" role="group" aria-label="Form of {field.schema.title}">
  {#each variants as variant, i (i)}
    <button type="button" aria-pressed={i === index} onclick={() => i !== index && pick(i)}>{titleOf(variant)}</button>
  {/each}
</div>
{#key index}
  {#if inner.schema.properties}
    <Fields {...inner} required={field.value !== undefined} />
  {:else}
    <div class="one"><Field {...inner} /></div>
  {/if}
{/key}

<style>
  .one {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(210px, 1fr));
  }
</style>

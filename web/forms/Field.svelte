<script lang="ts">
  import { controlOf, variantsOf, type FieldProps } from './controls.ts';
  import Fields from './Fields.svelte';
  import InputField from './InputField.svelte';
  import ListField from './ListField.svelte';
  import VariantField from './VariantField.svelte';

  let field: FieldProps = $props();

  const { schema, required, value } = $derived(field);
  const control = $derived(controlOf(schema));
  const inner = $derived({ ...field, schema: { ...variantsOf(schema)[0], title: schema.title } });
</script>

{#if ['group', 'list', 'variants'].includes(control)}
  <fieldset class="stack">
    <legend>{schema.title}</legend>
    {#if schema.description}<p class="hint">{schema.description}</p>{/if}
    {#if control === 'group'}
      <Fields {...inner} required={required || value !== undefined} />
    {:else if control === 'list'}
      <ListField {...inner} />
    {:else}
      <VariantField {...field} />
    {/if}
  </fieldset>
{:else}
  <InputField {...field} />
{/if}

<style>
  fieldset {
    grid-column: 1 / -1;
    gap: 10px;
    margin: 0;
    padding: 6px 14px 14px;
    border: 1px solid var(--line);
    border-radius: 6px;
  }

  legend {
    padding-inline: 6px;
    font-weight: 600;
  }
</style>

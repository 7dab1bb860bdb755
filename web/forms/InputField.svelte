<script lang="ts">
  import { currentUnits } from '../shell/preferences.svelte.ts';
  import { getForm, isWithin } from './context.ts';
  import { choicesOf, controlOf, inWords, type FieldProps } from './controls.ts';
  import { fromText, shownUnit, toText } from './typed.ts';

  let { schema, path, required, value, onchange }: FieldProps = $props();

  const id = $props.id();
  const form = getForm();
  const control = $derived(controlOf(schema));
  const units = $derived(currentUnits());
  const unit = $derived(shownUnit(schema, units));
  const isFile = $derived(control === 'text' && schema.file);
  const choices = $derived([
    ...new Set([...(isFile ? form.fileNames : choicesOf(schema)), ...(value === undefined ? [] : [value])]),
  ]);
  const nameOf = (choice: unknown): string => (isFile ? String(choice) : inWords(choice));
  const unset = $derived(
    schema.default !== undefined ? `${nameOf(schema.default)} (default)` : required ? 'Choose…' : 'Not set',
  );
  // The fields of a list's later items repeat the first item's help.
  const help = $derived(/\.[1-9]\d*(\.|$)/.test(path) ? undefined : schema.description);
  const shared = $derived({
    id,
    name: path,
    'aria-required': required,
    'aria-invalid': isWithin(form.faulty, path),
    'aria-describedby': help && `${id}-help`,
  });

  /** Shown in place of the value, which would turn "1." into "1" under the cursor. */
  let typing = $state<string>();
  const take = (text: string): void => onchange(fromText(text, control, schema, units));
</script>

<div class="field">
  <label for={id}>
    {schema.title}{unit ? ` (${unit})` : ''}
    {#if required}<span class="required" aria-hidden="true">*</span>{/if}
  </label>
  {#if control === 'choice' || isFile}
    <select
      {...shared}
      value={choices.indexOf(value)}
      onchange={(event) => onchange(choices[Number(event.currentTarget.value)])}
    >
      <option value={-1}>{unset}</option>
      {#each choices as choice, i (i)}<option value={i}>{nameOf(choice)}</option>{/each}
    </select>
  {:else}
    <input
      {...shared}
      autocomplete="off"
      spellcheck="false"
      value={typing ?? toText(value, control, schema, units)}
      placeholder={toText(schema.default, control, schema, units)}
      oninput={({ currentTarget }) => form.isLive && take((typing = currentTarget.value))}
      onchange={({ currentTarget }) => take(currentTarget.value)}
      onblur={() => (typing = undefined)}
    />
  {/if}
  {#if help}
    <div class="hint" id="{id}-help">
      {help}
      {control === 'numbers'
        ? 'Put a comma and a space between values.'
        : control === 'json'
          ? 'Write it as JSON.'
          : ''}
    </div>
  {/if}
</div>

<style>
  .field {
    display: flex;
    flex-direction: column;
    gap: 3px;
    min-width: 0;
  }

  label {
    font-size: 0.92rem;
    font-weight: 500;
  }

  .required {
    color: var(--fault);
  }

  .hint {
    font-size: 0.82rem;
    line-height: 1.35;
  }
</style>

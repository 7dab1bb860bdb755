<script lang="ts">
  interface Props {
    label: string;
    /** In SI. */
    value: number | undefined;
    /** The unit shown, in SI. */
    unit: number;
    required?: boolean;
    onchange: (value: number | undefined) => void;
  }

  let { label, value, unit, required = false, onchange }: Props = $props();

  const shown = $derived(value === undefined || Number.isNaN(value) ? '' : Number((value / unit).toFixed(3)));

  function change({ currentTarget: { valueAsNumber } }: { currentTarget: HTMLInputElement }): void {
    onchange(Number.isNaN(valueAsNumber) ? undefined : Number((valueAsNumber * unit).toPrecision(12)));
  }
</script>

<input type="number" step="any" aria-label={label} {required} value={shown} onchange={change} />

<style>
  input {
    width: 100%;
    min-width: 6.5em;
  }
</style>

<script lang="ts">
  import type { Units } from '../../../shared/presentation/units.ts';
  import type { Plane } from '../../../shared/studies/televiewer/fractures/trace.ts';
  import type { ImageIndex } from '../../../shared/studies/televiewer/presentation/tiles.ts';

  interface Props {
    plane: Partial<Plane>;
    image: ImageIndex;
    units: Units;
    onadd(): void;
    oncancel(): void;
  }

  let { plane = $bindable(), image, units, onadd, oncancel }: Props = $props();

  const shown = (depth?: number): number | undefined => depth && Number(units.value('length', depth).toFixed(4));

  function set(name: keyof Plane, value: number | null | undefined): void {
    const si = name === 'depth' && value ? units.toSi('length', value) : value;
    plane = { ...plane, [name]: si ?? undefined };
  }

  function onsubmit(event: SubmitEvent): void {
    event.preventDefault();
    onadd();
  }
</script>

<form class="toolbar" {onsubmit}>
  <span class="hint">Click three or more points along the fracture, well apart, or type it:</span>
  <label>
    {units.label('Fracture depth', 'length')}
    <input
      type="number"
      step="any"
      required
      min={shown(image.top)}
      max={shown(image.bottom)}
      bind:value={() => shown(plane.depth), (value) => set('depth', value)}
    />
  </label>
  <label>
    Dip (°)
    <input
      type="number"
      step="any"
      required
      min="0"
      max="89.9"
      bind:value={() => plane.dip, (value) => set('dip', value)}
    />
  </label>
  <label>
    Dip direction (°)
    <input
      type="number"
      step="any"
      required
      min="0"
      max="360"
      bind:value={() => plane.dipDirection, (value) => set('dipDirection', value)}
    />
  </label>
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

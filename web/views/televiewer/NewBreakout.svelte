<script lang="ts">
  import type { Units } from '../../../shared/presentation/units.ts';
  import type { WallPatch } from '../../../shared/studies/televiewer/breakouts/edits.ts';
  import type { ImageIndex } from '../../../shared/studies/televiewer/presentation/tiles.ts';
  import PickForm from './PickForm.svelte';

  interface Props {
    patch: Partial<WallPatch>;
    isInduced: boolean;
    bothWalls: boolean;
    image: ImageIndex;
    units: Units;
    onadd(): void;
    oncancel(): void;
  }

  let {
    patch = $bindable(),
    isInduced = $bindable(),
    bothWalls = $bindable(),
    image,
    units,
    ...actions
  }: Props = $props();
</script>

<PickForm
  bind:values={patch}
  hint="Click two opposite corners of it on one wall, or type it:"
  fields={[
    { name: 'top', title: 'Top', quantity: 'length', min: image.top, max: image.bottom },
    { name: 'bottom', title: 'Bottom', quantity: 'length', min: (patch.top ?? image.top) + 0.001, max: image.bottom },
    { name: 'azimuth', title: 'Azimuth on the image', quantity: 'angle', min: 0, max: 360 },
    { name: 'width', title: 'Width', quantity: 'angle', min: 0, max: 180 },
  ]}
  {units}
  {...actions}
>
  <label><input type="checkbox" bind:checked={bothWalls} /> And the opposite wall</label>
  <label><input type="checkbox" bind:checked={isInduced} /> It is an induced fracture</label>
</PickForm>

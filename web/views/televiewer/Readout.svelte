<script lang="ts">
  import type { Units } from '../../../shared/presentation/units.ts';
  import { sectionFigure, type Slice } from '../../../shared/studies/televiewer/presentation/section.ts';
  import type { ImageIndex } from '../../../shared/studies/televiewer/presentation/tiles.ts';
  import type { TeleviewerResult } from '../../../shared/studies/televiewer/result.ts';
  import type { StrengthQuantity } from '../../../shared/study-kit/strength/wording.ts';
  import FigureView from '../../figures/FigureView.svelte';

  interface Props {
    slice: Slice;
    image: ImageIndex;
    summary: TeleviewerResult['summary'];
    units: Units;
    strength: StrengthQuantity;
  }

  let { slice, image, summary, units, strength }: Props = $props();

  const bounds = $derived(`${units.number(strength, slice.ucsLow, 0)} to ${units.number(strength, slice.ucsHigh, 0)}`);
  const readings = $derived({
    ...(summary.radius !== null && {
      Radius: units.format('smallLength', slice.radius, 2),
      'Off centre': units.format('smallLength', slice.eccentricity, 2),
    }),
    ...(summary.rer !== null && { RER: units.format('ratio', slice.rer, 3) }),
    ...(summary.ucs !== null && {
      UCS: slice.ucs
        ? `${units.format(strength, slice.ucs, 0)} (${bounds})${slice.outsideCalibration ? ', extrapolated' : ''}`
        : '–',
    }),
  });
</script>

<FigureView figure={sectionFigure(slice, image, units)} />
<dl>
  {#each Object.entries(readings) as [name, value] (name)}
    <dt>{name}</dt>
    <dd>{value}</dd>
  {/each}
</dl>

<style>
  dl {
    display: grid;
    grid-template-columns: auto 1fr;
    gap: 0 12px;
    margin: 6px 0 0;
    font-size: 0.9rem;
    font-variant-numeric: tabular-nums;
  }

  dt {
    color: var(--muted);
  }

  dd {
    margin: 0;
  }
</style>

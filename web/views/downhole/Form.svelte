<script lang="ts">
  import { readWaveforms } from '../../../shared/formats/waveforms.ts';
  import { describesItself } from '../../../shared/studies/downhole/input/records/described-shots.ts';
  import Await from '../../shell/Await.svelte';
  import type { FormProps } from '../view.ts';
  import { wiggleOf, type Wiggle } from './sheet-figure.ts';
  import { inRecordingOrder } from './sheet-rows.ts';
  import SheetBuilder from './SheetBuilder.svelte';

  let { draft, files, supply }: FormProps = $props();

  const records = $derived(draft.records);
  const hasSheet = $derived(draft.sheet !== undefined);
  const bare = $derived(supply && !hasSheet && Array.isArray(records) ? readBare(records.map(String)) : undefined);

  /** The records, unless they say their own depths. */
  async function readBare(names: string[]): Promise<Map<string, Wiggle> | undefined> {
    const wiggles: [string, Wiggle][] = [];
    for (const name of inRecordingOrder(names)) {
      const record = await readWaveforms(await files.read(name));
      if (describesItself(record)) return undefined;
      wiggles.push([name, wiggleOf(record)]);
    }
    return new Map(wiggles);
  }
</script>

{#if bare && supply}
  <Await promise={bare}>
    {#snippet children(wiggles)}{#if wiggles}<SheetBuilder {wiggles} {supply} />{/if}{/snippet}
  </Await>
{/if}

import { inParallel } from '../../shared/app/jobs/in-parallel.ts';
import { decode } from '../../shared/study-kit/codec.ts';
import type { Realized } from '../../shared/study-kit/study.ts';
import type { StoredWork } from '../jobs/progress.ts';
import type { Shard } from '../jobs/shards.ts';
import { keys } from '../services/keys.ts';
import { getRequired, type Store } from '../services/store.ts';

type Pieces = Pick<StoredWork, 'groups' | 'shards'>;

/** Holds only a few objects at a time, however many there are. */
export async function visitShards(
  store: Store,
  id: string,
  pieces: Pieces,
  visit: (shard: Shard) => void,
): Promise<void> {
  await inParallel(pieces.groups, 4, async (group) => {
    for (const bytes of decode<Uint8Array[]>(await getRequired(store, keys.group(id, group)))) visit(decode(bytes));
  });
  await inParallel(pieces.shards, 16, async (shard) => visit(decode(await getRequired(store, keys.shard(id, shard)))));
}

export async function readSamples(
  store: Store,
  id: string,
  pieces: Pieces,
): Promise<{ samples: Realized<unknown>[]; seconds: number }> {
  const samples: Realized<unknown>[] = [];
  let seconds = 0;
  await visitShards(store, id, pieces, (shard) => {
    shard.samples.forEach((sample, offset) => samples.push({ index: shard.firstIndex + offset, sample }));
    seconds += shard.seconds;
  });
  return { samples: samples.sort((a, b) => a.index - b.index), seconds };
}

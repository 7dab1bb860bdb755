import { expect, test } from 'vitest';
import { Random } from '../../shared/core/random.ts';
import { mean } from '../../shared/core/statistics.ts';
import type { Bounds } from '../../shared/science/site/types.ts';
import { vs30Of } from '../../shared/science/site/vs30.ts';
import { travelTime } from '../../shared/science/travel-times/rays.ts';
import type { TimePick } from '../../shared/science/travel-times/types.ts';
import { randomSite, velocityAt, type RandomSite } from '../support/downhole-sites.ts';
import { pickTable, runTable } from '../support/downhole-tables.ts';

const SITES = 500;
const holds = ({ low, high }: Bounds, truth: number) => Number(low! <= truth && truth <= high!);

async function coverage(
  name: string,
  picksOf: (site: RandomSite, random: Random) => TimePick[],
  settings: (sites: RandomSite[]) => object = () => ({}),
) {
  const sites = Array.from({ length: SITES }, (_, index) => randomSite(new Random(name, index)));
  const table = pickTable(
    Object.fromEntries(
      sites.map((site, index) => [
        `H${index}`,
        picksOf(site, new Random(name, 'errors', index)).map((pick) => ({ ...pick, offset: site.offset })),
      ]),
    ),
  );
  const { holes } = (await runTable(table, { realizations: 200, onsetError: 0, ...settings(sites) })).result;
  const vs30 = mean(holes.map((hole, i) => holds(hole.vs30, vs30Of(sites[i].layers))));
  const layers = mean(
    holes.flatMap((hole, i) =>
      hole.s!.layers.map((layer) => holds(layer, velocityAt(sites[i].layers, (layer.top + layer.bottom) / 2))),
    ),
  );
  const boundaries = mean(
    holes.flatMap((hole, i) =>
      hole
        .s!.layers.slice(0, -1)
        .map(({ bottomLow, bottomHigh }) =>
          Number(sites[i].layers.some(({ bottom }) => holds({ low: bottomLow, high: bottomHigh }, bottom))),
        ),
    ),
  );
  console.log(
    `${name}: Vs30 ${vs30.toFixed(3)}, layer velocities ${layers.toFixed(3)}, boundaries ${boundaries.toFixed(3)}`,
  );
  return { vs30, layers, boundaries };
}

/** Each share is within a point of the one that the docs give. */
function expectShares(measured: Record<string, number>, documented: Record<string, number>) {
  for (const [name, share] of Object.entries(documented))
    expect(Math.abs(measured[name] - share), name).toBeLessThan(0.01);
}

const stated = ({ picks, error }: RandomSite) => picks.map((pick) => ({ ...pick, error }));

test('the 90% intervals hold the truth nine times in ten when the pick error is stated', async () => {
  expectShares(await coverage('stated', stated), { vs30: 0.9, layers: 0.88, boundaries: 0.9 });
});

test('and when the pick error has to be judged from the scatter', async () => {
  expectShares(await coverage('scatter', ({ picks }) => picks), { vs30: 0.92, layers: 0.87, boundaries: 0.89 });
});

test('and with the true boundaries given', async () => {
  const boundaryEdits = (sites: RandomSite[]) =>
    sites.map(({ layers }, i) => ({ hole: `H${i}`, wave: 's', layerBottoms: layers.map(({ bottom }) => bottom) }));
  const shares = await coverage('given', stated, (sites) => ({ boundaryEdits: boundaryEdits(sites) }));
  expectShares(shares, { vs30: 0.93, layers: 0.94 });
});

test('with onset, depth and offset errors as well, only the boundaries fall short', async () => {
  const errors = { onsetError: 5e-4, depthError: 0.05, offsetError: 0.1 };
  const picksOf = ({ picks, layers, offset, error }: RandomSite, random: Random) => {
    const [onset, trueOffset] = [random.normal(0, errors.onsetError), random.normal(offset, errors.offsetError)];
    return picks.map(({ depth }) => {
      const time = travelTime(layers, trueOffset, random.normal(depth, errors.depthError));
      return { depth, time: time + random.normal(onset, error), error };
    });
  };
  expectShares(await coverage('all errors', picksOf, () => errors), { vs30: 0.89, layers: 0.88, boundaries: 0.81 });
});

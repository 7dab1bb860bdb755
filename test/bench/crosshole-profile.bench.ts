// Accuracy and the coverage of the 90% intervals on random sites, from their tables and their records.
// Arguments: sites of each kind (20), and the first seed (1000; no setting was chosen on those).
import { crossholeTrials } from '../support/crosshole-trials.ts';

const [count = 20, firstSeed = 1000] = process.argv.slice(2).map(Number);
const percent = (share: number, decimals = 0) => `${(100 * share).toFixed(decimals)}%`;

for (const [title, options, sites] of [
  ['three holes, layered', { receivers: 2, ground: 'layered' }, count],
  ['three holes, graded', { receivers: 2, ground: 'graded' }, count],
  ['two holes, layered', { receivers: 1, ground: 'layered' }, count],
  ['three holes, records', { receivers: 2, ground: 'layered', records: true }, Math.ceil(count / 5)],
] as const) {
  const found = await crossholeTrials(firstSeed, sites, options);
  console.log(
    `${title} (${sites}): within 5% Vs ${percent(found.vs)}, Vp ${percent(found.vp)};`,
    `Vs30 error ${percent(found.medianError, 1)}, ninth decile ${percent(found.ninthDecileError, 1)};`,
    `held Vs30 ${percent(found.vs30Held)}, layers ${percent(found.layersHeld)}; false alarms ${percent(found.falseAlarms)}`,
  );
}

import { mean, quantiles } from '../../shared/core/statistics.ts';
import type { InputFile } from '../../shared/formats/types.ts';
import { vs30Of } from '../../shared/science/site/vs30.ts';
import type { CrossholeProfileResult } from '../../shared/studies/crosshole-profile/result.ts';
import { crossholeRecords } from './crosshole-records.ts';
import { crossholeSite, velocityAt, type SiteOptions } from './crosshole-sites.ts';
import { dropFiles } from './delivered.ts';
import { textFile } from './downhole-files.ts';

export const runCrosshole = (files: InputFile[] | string, set: Record<string, unknown> = {}) =>
  dropFiles<CrossholeProfileResult>(typeof files === 'string' ? [textFile('times.csv', files)] : files, {
    realizations: 0,
    ...set,
  });

/** How the study does on seeded random sites, from their tables or their records. */
export async function crossholeTrials(first: number, count: number, options: SiteOptions & { records?: boolean }) {
  const hits: Record<string, boolean[]> = { vs: [], vp: [], vs30Held: [], layersHeld: [], falseAlarms: [] };
  const errors: number[] = [];
  for (let seed = first; seed < first + count; seed++) {
    const site = crossholeSite(seed, options);
    const input = options.records ? crossholeRecords(site, seed) : site.csv;
    const { holes, warnings } = await runCrosshole(input, { realizations: 200, inclinationError: 0.1 });
    const [{ vs30, ...hole }] = holes;
    const truth = vs30Of(site.s);
    errors.push(Math.abs(vs30.value! / truth - 1));
    hits.vs30Held.push(vs30.low! <= truth && truth <= vs30.high!);
    hits.falseAlarms.push(warnings.some(({ code }) => code === 'spacing-suspect'));
    for (const wave of ['s', 'p'] as const) {
      const { layers } = hole[wave]!;
      hits[`v${wave}`].push(
        ...site.depths.map((depth) => Math.abs(velocityAt(layers, depth) / velocityAt(site[wave], depth) - 1) < 0.05),
      );
      for (const { top, bottom, low, high } of layers) {
        const velocity = velocityAt(site[wave], (top + bottom) / 2);
        hits.layersHeld.push(low! <= velocity && velocity <= high!);
      }
    }
  }
  const [medianError, ninthDecileError] = quantiles(errors, [0.5, 0.9]);
  const shares = Object.fromEntries(Object.entries(hits).map(([name, list]) => [name, mean(list.map(Number))]));
  return { medianError, ninthDecileError, ...shares } as Record<string, number>;
}

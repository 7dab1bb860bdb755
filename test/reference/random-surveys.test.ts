import { expect, test } from 'vitest';
import { mean, median, quantiles } from '../../shared/core/statistics.ts';
import { errorsOf, intervalError, pickSynthetic } from '../support/downhole-files.ts';
import { randomSurvey, syntheticRecords } from '../support/downhole-records.ts';

const SURVEYS = 150;
/** Standard deviations to the edge of a 90% interval. */
const EDGE = 1.645;
const DOCUMENTED = {
  s: { picked: 0.998, poor: 0.016, skips: 1, covered: 0.99, onset: 0.93 },
  p: { picked: 0.895, poor: 0.037, skips: 13, covered: 0.93, onset: 0.875 },
};

test(`${SURVEYS} random surveys are picked without an unflagged cycle skip, and within their stated errors`, async () => {
  const tallies = { s: [] as ReturnType<typeof score>[], p: [] as ReturnType<typeof score>[] };
  for (let seed = 1001; seed <= 1000 + SURVEYS; seed++) {
    const { records, sTime, pTime, settings } = syntheticRecords(randomSurvey(seed));
    const picked = await pickSynthetic(records, { sourceOffset: settings.sourceOffset });
    tallies.s.push(score(picked, 's', sTime, 1 / settings.frequency, settings));
    if (settings.blows.includes('vertical'))
      tallies.p.push(score(picked, 'p', pTime, 1 / (1.6 * settings.frequency), settings));
  }
  for (const [wave, scores] of Object.entries(tallies)) {
    const share = (name: 'picked' | 'withheld' | 'covered' | 'onsetCovered') => mean(scores.map((own) => own[name]));
    const total = (name: 'count' | 'skips' | 'silentSkips') => scores.reduce((sum, own) => sum + own[name], 0);
    const [usual, poor] = quantiles(
      scores.map(({ interval }) => interval),
      [0.5, 0.95],
    );
    console.log(wave, {
      surveys: scores.length,
      picks: total('count'),
      picked: share('picked'),
      withheld: share('withheld'),
      usual,
      poor,
    });
    console.log(wave, {
      skips: total('skips'),
      silent: total('silentSkips'),
      covered: share('covered'),
      onset: share('onsetCovered'),
    });

    const documented = DOCUMENTED[wave];
    expect(share('picked')).toBeGreaterThan(documented.picked);
    // A known fault: a P-wave as slow as a tube wave is sometimes taken for one.
    expect(share('picked') + share('withheld')).toBeGreaterThan(0.97);
    expect(poor).toBeLessThan(documented.poor);
    expect(total('skips')).toBeLessThanOrEqual(documented.skips);
    expect(total('silentSkips')).toBe(0);
    expect(share('covered')).toBeGreaterThan(documented.covered);
    expect(share('onsetCovered')).toBeGreaterThan(documented.onset);
  }
});

/** Errors are in periods. A skip is a pick more than a quarter of a period from where the others put it. */
function score(picked, wave: string, truth: (depth: number) => number, period: number, { depths }) {
  const { recommended, onsetError } = picked[wave];
  const errors = errorsOf(recommended, truth);
  const common = median(errors);
  const skips = recommended.filter((_, i) => Math.abs(errors[i] - common) > period / 4);
  const isFlagged = ({ depth }) => picked.flags.some((flag) => flag.wave === wave && flag.depth === depth);
  return {
    count: recommended.length,
    picked: recommended.length / depths.length,
    withheld: picked.flags.filter((flag) => flag.wave === wave && flag.code === 'tube-wave').length / depths.length,
    interval: intervalError(recommended, truth) / period,
    skips: skips.length,
    silentSkips: skips.filter((pick) => !isFlagged(pick)).length,
    covered: mean(recommended.map(({ error }, i) => Number(Math.abs(errors[i] - common) < EDGE * error))),
    onsetCovered: Number(Math.abs(common) < EDGE * onsetError),
  };
}

// Error and the coverage of the 90% intervals on random sections, with nothing stated but the spacing. The yardstick is a
// smooth bent-ray inversion of the same times, whose smoothing is chosen with the truth in hand.
// Arguments: sections of each kind (2), and the first seed (100; the method was tuned on seeds 1 and 2).
import { extent, mean } from '../../shared/core/statistics.ts';
import { gridFor, interpolate } from '../../shared/science/tomography/grid.ts';
import { Inversion } from '../../shared/science/tomography/inversion.ts';
import { startingModel } from '../../shared/science/tomography/starting-model.ts';
import { SECTION_KINDS, syntheticSurvey, truthOf, type SyntheticSurvey } from '../support/tomography-sections.ts';
import { runTimes, score, timeLines } from '../support/tomography.ts';

const [count = 2, firstSeed = 100] = process.argv.slice(2).map(Number);

function smoothError(site: SyntheticSurvey): number {
  const grid = gridFor(site.rays);
  const picks = { rays: site.rays, times: Float64Array.from(site.times) };
  const inversion = new Inversion(grid, picks);
  const options = { iterations: 5, errors: picks.times.map((time) => 0.01 * time) };
  const truth = truthOf(site);
  let model = startingModel(grid, picks);
  const errors = [3000, 1000, 300, 100, 30, 10, 3].map((strength) => {
    model = inversion.refine(model, { strength, penalty: 'square' }, options).model;
    return mean(
      truth.map(({ x, depth, velocity }) => Math.abs(interpolate(grid, model, x, depth) + Math.log(velocity))),
    );
  });
  return extent(errors)[0];
}

for (const kind of SECTION_KINDS) {
  const runs = [];
  for (let seed = firstSeed; seed < firstSeed + count; seed++) {
    const site = syntheticSurvey(kind, seed);
    const { result } = await runTimes(timeLines(site.rays, site.times), { holeSpacing: site.spacing });
    const scored = score(result, truthOf(site));
    const alarms = result.warnings.filter(({ severity }) => severity === 'critical').length;
    runs.push({ ...scored, ratio: scored.error / smoothError(site), alarms });
  }
  const summary = (values: number[], decimals: number) =>
    `${mean(values).toFixed(decimals)} (${extent(values)
      .map((value) => value.toFixed(decimals))
      .join(' to ')})`;
  console.log(
    `${kind.padEnd(9)} error ${summary(
      runs.map(({ error }) => error),
      3,
    )}, over smooth ${summary(
      runs.map(({ ratio }) => ratio),
      2,
    )},`,
    `held ${summary(
      runs.map(({ held }) => 100 * held),
      0,
    )}% at ±${(100 * mean(runs.map(({ halfWidth }) => halfWidth))).toFixed(0)}%,`,
    `false alarms ${runs.filter(({ alarms }) => alarms > 0).length}`,
  );
}

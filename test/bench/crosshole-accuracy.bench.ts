// Verdicts, errors and the coverage of the 90% region on random surveys, with nothing stated but the traces.
// Arguments: surveys of each family (5), the first seed (200; the detector was tuned on lower ones), and the
// families (all, which takes some minutes).
import { median } from '../../shared/core/statistics.ts';
import { detectCavity } from '../../shared/study-kit/cavity-search/detector.ts';
import { USUAL_STRIPS } from '../../shared/study-kit/cavity-search/refinement/starts.ts';
import { FAMILIES, randomSite, survey } from '../shared/studies/crosshole/surveys.ts';

const [count = 5, firstSeed = 200] = process.argv.slice(2, 4).map(Number);
const chosen = process.argv.slice(4);
const KEYS = ['x', 'depth', 'radius'] as const;

for (const family of FAMILIES.filter((name) => chosen.length === 0 || chosen.includes(name))) {
  const runs = Array.from({ length: count }, (_, at) => {
    const site = randomSite(family, firstSeed + at);
    return { truth: site.cavities.at(0), ...detectCavity(survey(site), {}, site.holeSpacing, USUAL_STRIPS) };
  });
  const verdicts = ['cavity', 'inconclusive', 'clear'].map(
    (name) => `${name} ${runs.filter(({ verdict }) => verdict === name).length}`,
  );
  console.log(`${family}: ${verdicts.join(', ')}`);
  const found = runs.flatMap(({ truth, cavities: [cavity] }) =>
    truth && cavity ? [{ truth, cavity, region: cavity.region! }] : [],
  );
  if (found.length === 0) continue;
  for (const key of KEYS) {
    const errors = found.map(({ truth, cavity }) => (100 * Math.abs(cavity[key] - truth[key])) / truth.radius);
    const held = found.filter(({ truth, region }) => region[key].low <= truth[key] && truth[key] <= region[key].high);
    console.log(
      `  ${key}: error ${median(errors).toFixed(0)}% of the radius, worst ${Math.max(...errors).toFixed(0)}%; interval holds ${held.length} of ${found.length}`,
    );
  }
}

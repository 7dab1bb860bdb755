import { beforeAll, describe, expect, it } from 'vitest';
import type { Gather } from '../../../../shared/science/cavities/gather.ts';
import { distance, grazingDips } from '../../../../shared/science/cavities/section.ts';
import { shadowBetween } from '../../../../shared/science/cavities/shadows/estimate.ts';
import { circleFromEdges } from '../../../../shared/science/cavities/shadows/tangents.ts';
import { examine } from '../../../../shared/study-kit/cavity-search/detector.ts';
import { measure } from '../../../../shared/study-kit/cavity-search/records/measure.ts';
import { search } from '../../../../shared/study-kit/cavity-search/refinement/search.ts';
import { bestFit, refinedFindings } from '../../../../shared/study-kit/cavity-search/refinement/verdict.ts';
import { codesOf } from '../../../support/log-surveys.ts';
import { randomSite, range, sampleSite, survey } from './surveys.ts';

const CAVITY = { x: 8, depth: 41, radius: 2 };

describe('the circle that the edges graze', () => {
  const seenOn = (top: number, bottom: number) =>
    range(37, 43, 5).map((depth) => {
      const source = { x: 0, depth };
      const [upper, lower] = grazingDips(source, CAVITY)
        .map((angle) => depth + 25 * Math.tan(angle))
        .map((edge) => (edge > top && edge < bottom ? { x: 25, depth: edge } : null));
      return shadowBetween(source, upper, lower);
    });

  it('is exact where no shadow has both edges on the string', () => {
    const shadows = seenOn(35, 47);
    expect(shadows.map(({ status }) => status)).not.toContain('used');
    expect(circleFromEdges(shadows, 25)).toEqual({
      x: expect.closeTo(CAVITY.x, 6),
      depth: expect.closeTo(CAVITY.depth, 6),
      radius: expect.closeTo(CAVITY.radius, 6),
    });
  });

  it('is null where only one side of the cavity was seen', () => {
    expect(circleFromEdges(seenOn(20, 40), 25)).toBeNull();
  });
});

it('recognises a horizontal force whose level rays are all in shadow', () => {
  const site = randomSite('uneven', 18);
  const cavities = [{ ...site.cavities[0], x: 0.3 * site.holeSpacing }];
  const gathers = survey({ ...site, cavities, cellsPerWavelength: 9 });
  expect(measure(gathers, {}).conditions.direction).toBe('horizontal');
});

describe('a cavity near the source, whose shadow dims whole strings', () => {
  const site = { ...sampleSite(CAVITY, 2), receiverDepths: range(25, 55, 41), cellsPerWavelength: 12 };
  let gathers: Gather[];
  beforeAll(() => {
    gathers = survey(site);
  });

  it('has a shadow estimate, read on curves that reach 1 only in the open', () => {
    const refining = examine(gathers, {}, site.holeSpacing, 2).refining!;
    const fits = refining.starts.map((start) => search(refining.acoustics, refining.scouted, start));
    const findings = refinedFindings(refining, fits, bestFit(refining, fits));
    expect(distance(findings.shadowEstimate!, CAVITY)).toBeLessThan(1.5);
    expect(codesOf(findings)).toContain('shadow-off-string');
    const measured = findings.levelled!.curves.flatMap(({ receivers }) => receivers.map((at) => at.measured));
    expect(Math.max(...measured)).toBeLessThan(1.25);
  });

  it('lends no echo to the P velocities', () => {
    const { velocities } = measure(gathers, { source: { wavelet: 'ricker', frequency: site.frequency } });
    const errors = velocities.flatMap(({ vp }) => (vp ? Math.abs(vp / site.vp - 1) : []));
    expect(errors.length).toBeGreaterThan(5);
    expect(Math.max(...errors)).toBeLessThan(0.06);
  });
});

import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { assembleProject } from '../../../../shared/app/project/assemble.ts';
import { summaryOf, type Member } from '../../../../shared/app/project/member.ts';
import { chainages, sectionHoles } from '../../../../shared/app/project/presentation/places.ts';
import { presentProject } from '../../../../shared/app/project/presenter.ts';
import { siteResponseTables } from '../../../../shared/app/project/site-response.ts';
import { drawSuite } from '../../../../shared/app/project/suite.ts';
import { mean, standardDeviation } from '../../../../shared/core/statistics.ts';
import { figureSvg } from '../../../../shared/presentation/report/svg-text.ts';
import { Units } from '../../../../shared/presentation/units.ts';
import { groundOf } from '../../../../shared/science/travel-times/rays.ts';
import { vs30Of } from '../../../../shared/science/site/vs30.ts';
import { byCode } from '../../../../shared/science/site/site-class.ts';

/** `sigma` is that of each layer's own ln Vs. */
function member(id: string, bottoms: number[], velocities: number[], { sigma = 0, day = 1 } = {}): Member {
  const layers = bottoms.map((bottom, i) => {
    const [low, high] = [-1, 1].map((side) => (sigma ? velocities[i] * Math.exp(side * 1.645 * sigma) : null));
    return { top: bottoms[i - 1] ?? 0, bottom, velocity: velocities[i], low, high };
  });
  const vs30 = { value: vs30Of(layers), low: null, high: null, extrapolated: false, method: null };
  const siteClass = byCode((rule) => ({
    class: rule.classify(groundOf(layers), bottoms.at(-1)!),
    probabilities: null,
  }));
  const job = {
    id,
    survey: `${id} ${day}`,
    name: id,
    revision: 1,
    state: 'done',
    createdAt: `2030-01-0${day}`,
  } as const;
  return { job, holes: [{ id, vs30, siteClass, s: { layers }, p: null, elastic: [] }] };
}

const project = (members: Member[], details = {}) => assembleProject('Site', details, members);
const codes = ({ warnings }: ReturnType<typeof project>) => warnings.map(({ code }) => code);
const scaled = (factors: number[], options = {}) =>
  factors.map((factor, i) => member(`BH${i + 1}`, [10, 30], [200 * factor, 400 * factor], options));

describe('the design profile', () => {
  it('of holes that share their boundaries is their geometric mean, with the spread of ln Vs', () => {
    const { layers, vs30 } = project(scaled([Math.exp(-0.1), 1, Math.exp(0.1)], { sigma: 0.05 })).design;
    const near = (value: number) => expect.closeTo(value, 8);
    const high = near(200 * Math.exp(1.645 * Math.hypot(0.1, 0.05)));
    expect(layers).toMatchObject([
      { top: 0, bottom: 10, velocity: near(200), sigmaBetween: near(0.1), sigmaWithin: near(0.05), high, holeCount: 3 },
      { top: 10, bottom: 30, velocity: near(400) },
    ]);
    expect(vs30).toEqual({ value: near(300), extrapolated: false });
  });

  it('counts only the holes that reach a layer, and gives a lone hole’s layer the site’s spread', () => {
    const result = project([...scaled([Math.exp(-0.1), Math.exp(0.1)]), member('Deep', [10, 30, 50], [200, 400, 800])]);
    const deepest = { top: 30, holeCount: 1, velocity: expect.closeTo(800), sigmaBetween: expect.closeTo(0.1, 8) };
    expect(result.design.layers.at(-1)).toMatchObject(deepest);
    expect(codes(result)).toContain('few-holes');
    const drawn = drawSuite(result, { count: 2000, seed: 1 }).map((profile) => Math.log(profile.at(-1)!));
    expect(standardDeviation(drawn)).toBeCloseTo(0.1, 2);
    expect(project(scaled([1])).design.layers[0]).toMatchObject({ sigmaBetween: null, low: null });
  });

  it('says so where averaging makes it stiffer than every hole', () => {
    const crossed = project([member('A', [15, 30], [100, 400]), member('B', [15, 30], [900, 100])]);
    expect([crossed.design.vs30.value, crossed.holes[0].vs30.value]).toEqual([240, 160].map((v) => expect.closeTo(v)));
    expect(codes(crossed)).toContain('design-stiffer-than-holes');
    expect(codes(project(scaled([0.9, 1, 1.1])))).not.toContain('design-stiffer-than-holes');
  });

  it('carries each hole’s critical warnings, also those of a release that stated no severity', () => {
    const { job, holes } = member('BH1', [30], [260]);
    const warnings = [
      { code: 'cycle-skip', message: 'The pick at 12 m is a cycle late.' },
      { code: 'outlier-pick', message: 'The pick at 14 m was left out.' },
    ];
    const result = project([{ job, ...summaryOf({ formatVersion: 1, kind: 'downhole', warnings, holes } as never) }]);
    expect(result.warnings.filter(({ hole }) => hole)).toMatchObject([{ code: 'cycle-skip', hole: 'BH1', depth: 12 }]);
  });

  it('has no gap, stays within the holes, and does not depend on their order', () => {
    const layer = fc.tuple(fc.integer({ min: 1, max: 150 }), fc.integer({ min: 80, max: 2000 }));
    const holes = fc.array(fc.array(layer, { minLength: 1, maxLength: 6 }), { minLength: 1, maxLength: 7 });
    const property = fc.property(holes, (all) => {
      const members = all.map((layers, i) => {
        let depth = 0;
        return member(
          `BH${i}`,
          layers.map(([thickness]) => (depth += thickness) / 10),
          layers.map(([, vs]) => vs),
        );
      });
      const { layers } = project(members).design;
      const velocities = all.flat().map(([, vs]) => vs);
      expect(layers.map(({ top }) => top)).toEqual([0, ...layers.slice(0, -1).map(({ bottom }) => bottom)]);
      expect(layers.at(-1)!.bottom).toBe(Math.max(...members.map(({ holes }) => holes![0].s!.layers.at(-1)!.bottom)));
      for (const { velocity } of layers) {
        expect(velocity > Math.min(...velocities) - 1e-6 && velocity < Math.max(...velocities) + 1e-6).toBe(true);
      }
      expect(project(members.toReversed()).design.layers).toEqual(layers);
    });
    fc.assert(property, { seed: 1, numRuns: 40 });
  });

  it('takes the newest survey of a hole that has two, and names a survey that failed', () => {
    const failed: Member = {
      job: { ...member('BH9', [1], [1]).job, state: 'failed', failure: { message: 'No times.' } },
    };
    const result = project([member('BH1', [30], [200]), member('BH1', [30], [300], { day: 2 }), failed]);
    expect(result.holes.map(({ id, inDesign }) => [id, inDesign])).toEqual([
      ['BH1', true],
      ['BH1 #2', false],
    ]);
    expect(result.design.layers[0].velocity).toBeCloseTo(300);
    expect(result.failures).toEqual([{ name: 'BH9', message: 'No times.' }]);
    expect(codes(result)).toEqual(expect.arrayContaining(['survey-left-out', 'repeated-hole']));
  });
});

describe('the suite', () => {
  const result = project(scaled([Math.exp(-0.2), 1, Math.exp(0.2)], { sigma: 0.1 }));

  it('has the design median and spread, and the correlation between layers that the holes show', () => {
    const logs = drawSuite(result, { count: 4000, seed: 1 }).map((profile) => profile.map(Math.log));
    const [upper, lower] = [0, 1].map((layer) => logs.map((profile) => profile[layer]));
    const variance = 0.2 ** 2 + 0.1 ** 2;
    expect(Math.exp(mean(upper)) / 200).toBeCloseTo(1, 1.5);
    expect(standardDeviation(lower) / Math.sqrt(variance)).toBeCloseTo(1, 1.1);
    const covariance = mean(upper.map((value, i) => value * lower[i])) - mean(upper) * mean(lower);
    expect(covariance / variance).toBeCloseTo(0.8, 1);
  });

  it('depends on its seed and not on its size', () => {
    const draw = (count: number, seed: number) => drawSuite(result, { count, seed });
    expect(draw(5, 1).slice(0, 2)).toEqual(draw(2, 1));
    expect(draw(2, 2)).not.toEqual(draw(2, 1));
    const [design, all, ...each] = siteResponseTables(result, { count: 3, seed: 1 });
    expect(design.rows).toEqual([
      [1, 0, 10, 200],
      [2, 10, 20, 400],
    ]);
    expect([all.rows.length, each.length]).toEqual([6, 3]);
  });
});

describe('the plan and section', () => {
  const holes = {
    'bh-01': { east: 0, north: 0, groundLevel: 12 },
    'BH 2': { east: 60, north: 80 },
    BH3: { east: 30, north: 40, groundLevel: 10 },
  };
  const result = project(scaled([1, 1, 1]), { holes });

  it('run along the site, finding each hole however its name is spelt', () => {
    const chosen = sectionHoles(result.holes);
    expect([chosen.map(({ id }) => id), chainages(chosen)]).toEqual([
      ['BH1', 'BH3', 'BH2'],
      [0, 50, 100],
    ]);
    const section = presentProject(result, new Units()).sections.at(-1)!.figures!.at(-1)!;
    expect(section.plot(600).y!.domain).toEqual([-20, 12]);
    expect(section.caption).toContain('not shown: BH2');
  });

  it('keep a name as text, for one hole or with no details', () => {
    const name = '<script>';
    for (const details of [{}, { holes: { [name]: { east: 1, north: 2, groundLevel: 3, waterTable: 1 } } }]) {
      const { sections } = presentProject(project([member(name, [30], [200])], details), new Units('us'));
      const svg = sections.flatMap(({ figures = [] }) => figures.map((figure) => figureSvg(figure, 500))).join();
      expect(svg).toContain('&lt;script');
      expect(svg).not.toMatch(/<script|NaN/);
    }
  });
});

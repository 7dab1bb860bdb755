import { parseHTML } from 'linkedom';
import { beforeAll, describe, expect, it } from 'vitest';
import { runStudy } from '../../../../shared/app/run.ts';
import { proposeSurvey } from '../../../../shared/app/survey/propose.ts';
import type { InputFile } from '../../../../shared/formats/types.ts';
import { renderFigure } from '../../../../shared/presentation/render.ts';
import { Units } from '../../../../shared/presentation/units.ts';
import type { Gather } from '../../../../shared/science/cavities/gather.ts';
import { presenter } from '../../../../shared/studies/crosshole/presenter.ts';
import type { CrossholeResult } from '../../../../shared/studies/crosshole/result.ts';
import { filesInMemory } from '../../../../shared/study-kit/survey/files.ts';
import { codesOf } from '../../../support/log-surveys.ts';
import { examplePath } from '../../../support/paths.ts';
import { filesAt } from '../../../support/run-survey.ts';
import { fileOf, seg2 } from '../../formats/fixtures.ts';
import { range, SMALL_SITE, survey } from './surveys.ts';

const run = (files: InputFile[], fields = {}) => {
  const traces = files.map(({ name }) => name).filter((name) => name.endsWith('.dat'));
  return runStudy<CrossholeResult>({ kind: 'crosshole', traces, realizations: 3, ...fields }, files);
};

describe('SEG-2 gathers of hydrophones', () => {
  let gathers: Gather[];
  beforeAll(() => {
    gathers = survey({
      ...SMALL_SITE,
      direction: 'explosive',
      sensors: ['pressure'],
      frequency: 1800,
      cellsPerWavelength: 10,
    });
  });

  const filesWith = (location: (end: 'source' | 'receiver', depth: number) => string | null) =>
    gathers.map(({ source, stations }, shot) => {
      const signals = stations.map(({ signals: { pressure } }) => pressure!);
      const strings = (at: number) => [
        `SAMPLE_INTERVAL ${signals[0].sampleInterval}`,
        ...(
          [
            ['source', source],
            ['receiver', stations[at].receiver],
          ] as const
        ).flatMap(([end, { depth }]) =>
          location(end, depth) ? `${end.toUpperCase()}_LOCATION ${location(end, depth)}` : [],
        ),
      ];
      return fileOf(
        seg2(
          signals.map(({ samples }) => samples),
          { strings },
        ),
        `${shot}.dat`,
      );
    });
  const stated = { holeSpacing: 12, source: { direction: 'explosive' }, ground: { vs: 2000 } };

  it('give the cavity, a movie, figures and a log', async () => {
    const { result, parts } = await run(
      filesWith((_, depth) => String(depth)),
      stated,
    );
    const [cavity] = result.cavities;
    expect(Math.hypot(cavity.x - 6.5, cavity.depth - 30.3)).toBeLessThan(0.3);
    expect(cavity.radius).toBeCloseTo(1.5, 0.5);
    expect(codesOf(result)).not.toContain('unrefined');
    const loadPart = async <Part>(name: string) => parts[name] as Part;
    const { sections } = await presenter.present(result, { units: new Units('us'), loadPart, whole: true });
    const figures = sections.flatMap((section) => section.figures ?? []);
    expect(figures.map(({ id }) => id)).toEqual(
      expect.arrayContaining(['section', 'shadow-curves', 'wavefield', 'amplitudes-1', 'velocities']),
    );
    for (const figure of figures)
      expect(renderFigure(figure, 400, parseHTML('<html></html>').document).outerHTML).not.toContain('NaN');
    expect(presenter.logs!(result)[0].curves.map(({ mnemonic }) => mnemonic)).toEqual(['VP']);
  });

  it('take their depths from the survey where the headers have none', async () => {
    const bare = filesWith(() => null);
    await expect(run(bare, stated)).rejects.toThrow(/do not give the source depths/);
    const { sourceDepths, receiverDepths } = SMALL_SITE;
    await expect(run(bare, { ...stated, sourceDepths, receiverDepths: [1, 2] })).rejects.toThrow(
      /record 1 has 25 receivers/,
    );
    const { result } = await run(bare, { ...stated, sourceDepths, receiverDepths, refine: false });
    expect(result.cavities).toEqual([{ ...result.shadowEstimate, method: 'shadow', region: null }]);
    expect(result.cavities[0].depth).toBeCloseTo(30.3, 0.5);
  });
});

describe('a level-by-level survey', () => {
  const depths = range(2, 20, 10);
  const vsAt = (depth: number) => (depth < 11 ? 200 : 350);
  // The receiver hole drifts toward the source hole, which lies due south, and sideways.
  const distanceAt = (depth: number) => Math.hypot(5 - 0.03 * depth, 0.02 * depth);
  const blow = (arrival: number, frequency: number) =>
    range(0, 0.05, 1001).map((time) => {
      const cycles = Math.max(0, time - arrival) * frequency;
      return Math.sin(2 * Math.PI * cycles) * cycles * Math.exp(-3 * cycles);
    });
  const files = [
    ...depths.map((depth) => {
      const traces = [blow(distanceAt(depth) / vsAt(depth), 400), blow(distanceAt(depth) / 1500, 1200)];
      return fileOf(seg2(traces, { strings: ['SAMPLE_INTERVAL 0.00005'] }), `${depth}.dat`);
    }),
    fileOf('depth (m),east (m),north (m)\n10,0.2,-0.3\n20,0.4,-0.6', 'drift.csv'),
  ];
  const fields = {
    holeSpacing: 5,
    sourceDepths: depths,
    receiverDepths: depths,
    channels: ['vertical', 'inline'],
    source: { direction: 'vertical' },
  };

  it('gives Vs and Vp at each level, using the deviation, and claims nothing about cavities', async () => {
    const { result } = await run(files, { ...fields, receiverDeviation: 'drift.csv', bearing: 0 });
    expect(result.velocities.map(({ depth }) => depth)).toEqual(depths);
    for (const { depth, vs, vp } of result.velocities) {
      expect(Math.abs(vs! / vsAt(depth) - 1)).toBeLessThan(0.015);
      expect(Math.abs(vp! / 1500 - 1)).toBeLessThan(0.03);
    }
    expect(result.verdict).toBe('inconclusive');
  });

  it('reads too fast without the deviation', async () => {
    const { result } = await run(files, fields);
    expect(result.velocities.at(-1)!.vs).toBeGreaterThan(1.1 * 350);
  });

  it('needs a bearing for the deviation', async () => {
    await expect(run(files, { ...fields, receiverDeviation: 'drift.csv' })).rejects.toThrow(/bearing/);
  });
});

it.each([
  ['crosshole-tunnel', 'shots.sgy', 'traces'],
  ['crosshole-shadows', 'shadows.csv', 'shadows'],
])('proposes a survey for the lone file of %s', async (example, name, field) => {
  const files = filesAt(examplePath(example)).filter((file) => file.name === name);
  expect(await proposeSurvey(filesInMemory(files))).toMatchObject({ kind: 'crosshole', [field]: name });
});

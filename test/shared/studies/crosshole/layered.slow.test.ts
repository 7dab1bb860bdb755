import { parseHTML } from 'linkedom';
import { expect, it } from 'vitest';
import { runStudy } from '../../../../shared/app/run.ts';
import { renderFigure } from '../../../../shared/presentation/render.ts';
import { Units } from '../../../../shared/presentation/units.ts';
import { presenter } from '../../../../shared/studies/crosshole/presenter.ts';
import type { CrossholeResult } from '../../../../shared/studies/crosshole/result.ts';
import { fileOf, seg2 } from '../../formats/fixtures.ts';
import { SMALL_SITE, survey } from './surveys.ts';

it('clears layered ground, and says which layers it took', async () => {
  const { holeSpacing, sourceDepths, receiverDepths } = SMALL_SITE;
  const gathers = survey({ ...SMALL_SITE, cavities: [], layers: [{ bottom: 29.2, factor: 0.8 }] });
  const files = gathers.map(({ stations }, shot) => {
    const signals = stations.map((station) => station.signals.vertical!);
    const traces = signals.map(({ samples }) => samples);
    return fileOf(seg2(traces, { strings: [`SAMPLE_INTERVAL ${signals[0].sampleInterval}`] }), `${shot}.dat`);
  });
  const fields = { holeSpacing, sourceDepths, receiverDepths, traces: files.map(({ name }) => name) };
  const { result, parts } = await runStudy<CrossholeResult>({ kind: 'crosshole', ...fields }, files);
  expect(result.verdict).toBe('clear');
  const { layers } = result.conditions!.layering!;
  expect(layers.find(({ velocity }) => velocity > 0.9 * SMALL_SITE.vs)!.top).toBeCloseTo(29.2, 0.5);

  const loadPart = async <Part>(name: string) => parts[name] as Part;
  const { headline, sections } = await presenter.present(result, { units: new Units('us'), loadPart, whole: true });
  expect(headline[0].detail).toContain(`${layers.length} level layers`);
  const table = sections.flatMap(({ tables }) => tables ?? []).find(({ id }) => id === 'reference-layers');
  expect(table!.rows).toHaveLength(layers.length);
  for (const figure of sections.flatMap(({ figures }) => figures ?? []))
    expect(renderFigure(figure, 400, parseHTML('<html></html>').document).outerHTML).not.toContain('NaN');
});

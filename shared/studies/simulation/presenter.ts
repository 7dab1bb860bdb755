import { formatNumber } from '../../core/number-text.ts';
import type { Gather } from '../../formats/traces/segy-writer.ts';
import type { DataTable, Fact, Section } from '../../presentation/content.ts';
import type { Units } from '../../presentation/units.ts';
import type { Material } from '../../science/waves/model.ts';
import type { Movie } from '../../science/waves/movie.ts';
import type { PresentationContext, Presenter } from '../../study-kit/presenter.ts';
import type { StoredResult } from '../../study-kit/study.ts';
import { groundFigure, overlayOf } from '../../study-kit/waves/ground-figure.ts';
import { fieldUnit, frameFigure } from '../../study-kit/waves/section.ts';
import { LIMITS_OF_USE, methodsOf } from './methods.ts';
import { seismogramFigures } from './presentation/figures.ts';
import type { Seismograms, SimulationResult } from './result.ts';
import type { SimulationSurvey } from './survey.ts';

type Result = StoredResult<SimulationResult>;

export const surveyOf = (result: Result): SimulationSurvey => result.provenance.settings as SimulationSurvey;

function headlineOf(result: Result, units: Units): Fact[] {
  const { source, duration } = surveyOf(result);
  const { columns, rows, cell } = result.grid;
  const kind = source.direction === 'inclined' ? `force at ${source.angle}° from down` : `${source.direction} source`;
  return [
    {
      label: 'Solver',
      value: result.solver === 'fem' ? 'Finite elements' : 'Finite differences',
      detail: source.direction === 'transverse' ? 'SH waves, 2-D' : 'P and SV waves, 2-D',
    },
    {
      label: 'Source',
      value: units.format('frequency', source.frequency),
      detail: `${source.wavelet === 'ricker' ? 'Ricker' : 'Half-sine'}, ${kind}`,
    },
    {
      label: 'Grid',
      value: `${columns} × ${rows}`,
      detail: `${units.format('length', cell)} cells, ${result.cellsPerWavelength.toFixed(1)} to the shortest wavelength`,
    },
    {
      label: 'Record',
      value: units.format('time', duration),
      detail: `in steps of ${units.format('shortTime', result.timeStep)}`,
    },
  ];
}

function materialsTable({ ground }: SimulationSurvey): DataTable {
  const { layers = [], inclusions = [] } = ground;
  const row = (
    name: string,
    bottom: number | null,
    { vp, vs, density, damping = 0 }: Material,
  ): DataTable['rows'][0] => [name, bottom, vp, vs, density, damping];
  return {
    id: 'materials',
    title: 'Materials',
    columns: [
      { title: 'Body' },
      { title: 'Bottom', quantity: 'length' },
      { title: 'Vp', quantity: 'velocity' },
      { title: 'Vs', quantity: 'velocity' },
      { title: 'Density', quantity: 'density' },
      { title: 'Damping', quantity: 'percent' },
    ],
    rows: [
      ...layers.map((layer, index) => row(`Layer ${index + 1}`, layer.bottom, layer)),
      row(layers.length > 0 ? 'Below the layers' : 'Ground', null, ground),
      ...inclusions.map((inclusion, index) => row(`Inclusion ${index + 1}`, null, inclusion)),
    ],
  };
}

function peaksTable({ peaks }: Result): DataTable {
  const { unit, factor } = fieldUnit('speed', Math.max(...peaks.map((peak) => peak.velocity)));
  return {
    id: 'peaks',
    title: 'Peak particle velocity',
    columns: [
      { title: 'Receiver', decimals: 0 },
      { title: 'x', quantity: 'length' },
      { title: 'Depth', quantity: 'length' },
      { title: `Peak (${unit})` },
      { title: 'Time of peak', quantity: 'time' },
    ],
    rows: peaks.map(({ x, depth, velocity, time }, index) => [index + 1, x, depth, velocity * factor, time]),
  };
}

function tracesTable(seismograms: Seismograms, interval: number): DataTable {
  const columns = seismograms.flatMap(({ component, traces }) =>
    traces.map((samples, index) => ({
      samples,
      title: `${component} ${index + 1} (${component === 'pressure' ? 'Pa' : 'm/s'})`,
    })),
  );
  return {
    id: 'traces',
    title: 'Traces',
    exportOnly: true,
    columns: [{ title: 'Time', quantity: 'time' }, ...columns.map(({ title }) => ({ title }))],
    rows: Array.from(columns[0].samples, (_, i) => [i * interval, ...columns.map(({ samples }) => samples[i])]),
  };
}

async function recordsSection(result: Result, { units, loadPart, whole }: PresentationContext): Promise<Section> {
  const seismograms = await loadPart<Seismograms>('seismograms');
  const { source, receivers } = surveyOf(result);
  const strength = source.direction === 'explosive' ? 'a moment that peaks at 1 N·m/m' : 'a force that peaks at 1 N/m';
  return {
    title: 'Seismograms',
    paragraphs: [
      `The response to ${strength}, sampled every ${formatNumber(result.sampleInterval * 1e6)} µs. Down is positive.`,
    ],
    figures: seismogramFigures(seismograms, receivers, result.sampleInterval, units),
    tables: [peaksTable(result), ...(whole ? [tracesTable(seismograms, result.sampleInterval)] : [])],
  };
}

async function snapshotsSection(result: Result, { units, loadPart }: PresentationContext): Promise<Section> {
  const panel = { title: 'Wavefield', movie: await loadPart<Movie>('movie'), ...overlayOf(surveyOf(result)) };
  const count = result.frameCount;
  const frames = count <= 4 ? panel.movie.times.keys() : [0.2, 0.35, 0.5, 0.7].map((part) => Math.floor(part * count));
  return {
    title: 'Snapshots',
    figures: [...new Set(frames)].map((frame, index) => frameFigure(`snapshot-${index + 1}`, panel, frame, units)),
  };
}

export const presenter: Presenter<SimulationResult> = {
  async present(result, context) {
    const survey = surveyOf(result);
    const sections: Section[] = [];
    if (result.peaks.length > 0) sections.push(await recordsSection(result, context));
    if (result.frameCount > 0) sections.push(await snapshotsSection(result, context));
    sections.push({ title: 'Model', figures: [groundFigure(survey, context.units)], tables: [materialsTable(survey)] });
    return { headline: headlineOf(result, context.units), sections, methods: methodsOf(survey), limits: LIMITS_OF_USE };
  },

  gather(result): Gather {
    const { x, depth } = surveyOf(result).source;
    const traces = result.traces.flatMap((trace): Gather['traces'] => {
      const place = { x: trace.x, depth: trace.depth };
      if (trace.vy) return [{ ...place, component: 'crossline', samples: trace.vy }];
      return [
        { ...place, component: 'vertical', samples: trace.vz },
        { ...place, component: 'inline', samples: trace.vx },
      ];
    });
    return { sampleInterval: result.sampleInterval, source: { x, depth }, traces };
  },
};

import { checkLimit } from '../../core/limits.ts';
import { checkPlacement, checkSize, resolutionWarnings, shortestWavelength } from '../../science/waves/checks.ts';
import { estimateBytes, estimateSeconds } from '../../science/waves/cost.ts';
import { componentsOf } from '../../science/waves/engine.ts';
import { buildGround, gridOf, speedRange } from '../../science/waves/ground.ts';
import type { Component, Point, SnapshotRequest, WaveModel } from '../../science/waves/model.ts';
import { frameTimes, packMovie } from '../../science/waves/movie.ts';
import { simulate } from '../../science/waves/simulate.ts';
import type { Output, Study } from '../../study-kit/study.ts';
import type { Seismograms, SimulatedTrace, SimulationResult, SimulationSample } from './result.ts';
import { chooseSampling } from './sampling.ts';
import { schema, type SimulationSurvey } from './survey.ts';
import { checkRunTime, geometryWarnings } from './warnings.ts';

interface SimulationPlan {
  survey: SimulationSurvey;
  timeStep: number;
  sampleInterval: number;
}

/** A movie has at most this many pixels in all, a byte each. */
const MOVIE_PIXELS = 3.5e6;
const FIELD_ALONG = {
  vertical: 'vz',
  horizontal: 'vx',
  inclined: 'speed',
  transverse: 'vy',
  explosive: 'pressure',
} as const;

function snapshotsOf({ snapshots, source, duration, ground }: SimulationSurvey): SnapshotRequest | undefined {
  const times = snapshots?.times ?? frameTimes(duration, snapshots?.count ?? 60);
  if (times.length === 0) return undefined;
  const elongation = Math.max(ground.width / ground.depth, ground.depth / ground.width);
  const maxPixels = Math.min(800, Math.floor(Math.sqrt((elongation * MOVIE_PIXELS) / times.length)));
  return { field: snapshots?.field ?? FIELD_ALONG[source.direction], times, maxPixels };
}

function modelOf(survey: SimulationSurvey): WaveModel {
  const { source, receivers, duration, timeStep, top, solver, stepping, pressure } = survey;
  const ground = buildGround(survey.ground);
  return {
    ground,
    source,
    receivers,
    duration,
    timeStep,
    top,
    solver,
    stepping,
    pressure,
    snapshots: snapshotsOf(survey),
  };
}

function traceOf(seismograms: Seismograms, receiver: Point, index: number): SimulatedTrace {
  const still = Array.from(seismograms[0].traces[index], () => 0);
  const trace: SimulatedTrace = { ...receiver, vx: still, vz: still };
  for (const { component, traces } of seismograms) {
    // Seven figures are all that the solver's floats hold.
    trace[component] = Array.from(traces[index], (value) => Number(value.toPrecision(7)));
  }
  return trace;
}

function peakOf({ x, depth, vx, vz, vy }: SimulatedTrace, sampleInterval: number): SimulationResult['peaks'][number] {
  const speeds = vx.map((value, i) => Math.hypot(value, vz[i], vy?.[i] ?? 0));
  const at = speeds.reduce((best, speed, i) => (speed > speeds[best] ? i : best), 0);
  return { x, depth, velocity: speeds[at], time: at * sampleInterval };
}

function finish(plan: SimulationPlan, first: SimulationResult, sample: SimulationSample): Output<SimulationResult> {
  const { seismograms, movie } = sample;
  const traces = plan.survey.receivers.map((receiver, index) => traceOf(seismograms, receiver, index));
  const peaks = traces.map((trace) => peakOf(trace, plan.sampleInterval));
  const added = sample.warnings.filter(({ code }) => first.warnings.every((known) => known.code !== code));
  const result = {
    ...first,
    warnings: [...first.warnings, ...added],
    traces,
    peaks,
    frameCount: movie?.frames.length ?? 0,
  };
  return { result, overview: { ...result, traces: [] }, parts: movie ? { seismograms, movie } : { seismograms } };
}

export const study: Study<SimulationSurvey, SimulationPlan, SimulationSample, SimulationResult> = {
  schema,
  starter: {
    kind: 'simulation',
    ground: { width: 30, depth: 20, cell: 0.1, vp: 600, vs: 300, density: 1900 },
    source: { x: 5, depth: 0, direction: 'vertical', wavelet: 'ricker', frequency: 100 },
    receivers: [5, 10, 15].map((depth) => ({ x: 20, depth })),
    duration: 0.12,
  },

  inputs: async () => [],

  async plan(survey) {
    const { columns, rows, cell } = gridOf(survey.ground);
    checkLimit('gridCells', columns * rows, { place: 'ground.cell', setting: 'ground.cell' });
    checkSize({ columns, rows }, survey.solver);
    const model = modelOf(survey);
    checkPlacement(model);
    const speeds = speedRange(model.ground);
    const { timeStep, sampleInterval, warnings } = chooseSampling(model, speeds);
    const { solver, stepping } = survey;
    const steps = survey.duration / timeStep;
    const secondsEach = estimateSeconds({ columns, rows, steps, solver, stepping, damped: speeds.mostDamping > 0 });
    checkRunTime(secondsEach);
    const result = {
      warnings: [...resolutionWarnings(model, speeds), ...warnings, ...geometryWarnings(survey, speeds, secondsEach)],
      solver,
      grid: { columns, rows, cell },
      cellsPerWavelength: shortestWavelength(model, speeds) / cell,
      timeStep,
      sampleInterval,
      traces: [],
      peaks: [],
      frameCount: 0,
    };
    const bytesEach = estimateBytes({ columns, rows, solver, stepping });
    return { result, plan: { survey, timeStep, sampleInterval }, realizations: 1, secondsEach, bytesEach };
  },

  realize({ survey, timeStep, sampleInterval }) {
    const model = { ...modelOf(survey), timeStep: sampleInterval, longestStep: timeStep, thickFrame: true };
    const { traces, snapshots, warnings } = simulate(model);
    const seismogram = (component: Component): Seismograms[number] => ({
      component,
      traces: traces.map((trace) => trace[component]),
    });
    return { seismograms: componentsOf(model).map(seismogram), movie: snapshots && packMovie(snapshots), warnings };
  },

  summarize: (plan, first, samples) =>
    samples.length > 0 ? finish(plan, first, samples[0].sample) : { result: first },
};

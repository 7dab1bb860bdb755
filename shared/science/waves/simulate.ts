import { checkPlacement, checkSize, resolutionWarnings } from './checks.ts';
import { componentsOf, type Engine, type Method } from './engine.ts';
import { finiteDifferences } from './fd/method.ts';
import { finiteElements } from './fem/method.ts';
import { speedRange } from './ground.ts';
import type { Component, ReceiverTrace, Recording, WaveModel } from './model.ts';
import { Camera } from './snapshots.ts';

const STEPS_BETWEEN_STOPS = 32;

export function methodOf({ solver }: Pick<WaveModel, 'solver'>): Method {
  return solver === 'fem' ? finiteElements : finiteDifferences;
}

/**
 * Solves ρ·∂v/∂t = ∇·σ + f and ∂σ/∂t = λ(∇·v)I + μ(∇v + ∇vᵀ) in 2-D, for one shot. It holds for small strains, with six
 * cells or eight elements to the shortest wavelength. The same model always gives the same bits.
 */
export function simulate(model: WaveModel): Recording {
  checkSize(model.ground, model.solver);
  checkPlacement(model);
  const method = methodOf(model);
  const speeds = speedRange(model.ground);
  const longest = Math.min(method.stableStep(model, speeds), model.longestStep ?? Infinity);
  const sampleInterval = model.timeStep ?? longest;
  const stepsPerSample = Math.ceil(sampleInterval / longest - 1e-9);
  const timeStep = sampleInterval / stepsPerSample;
  for (const engine of method.engines(model, speeds, timeStep)) {
    const record = run(engine, model, timeStep, stepsPerSample);
    const warnings = [...resolutionWarnings(model, speeds), ...engine.warnings];
    if (!engine.growing) return { sampleInterval, timeStep, ...record, warnings };
  }
  throw new Error('The wave solver became unstable with every kind of absorbing edge');
}

function run(
  engine: Engine,
  model: WaveModel,
  timeStep: number,
  stepsPerSample: number,
): Pick<Recording, 'traces' | 'snapshots'> {
  const sampleCount = Math.ceil(model.duration / (timeStep * stepsPerSample) - 1e-6) + 1;
  const lastStep = (sampleCount - 1) * stepsPerSample;
  const camera = model.snapshots && new Camera(model.ground, model.snapshots, timeStep, lastStep);
  const traces = emptyTraces(model, sampleCount);
  const channels = componentsOf(model).flatMap((component) => traces.map((trace) => trace[component]));
  let step = 0;
  let nextStop = STEPS_BETWEEN_STOPS;
  const tracesSoFar = (): ReceiverTrace[] => shortened(traces, Math.floor(step / stepsPerSample) + 1);
  camera?.shoot(engine, step);
  while (step < lastStep) {
    const steps = Math.min(engine.stride, lastStep - step, (camera?.nextStep ?? Infinity) - step);
    const values = engine.advance(steps);
    if (engine.growing) break;
    for (let k = 0; k < steps; k++) {
      if (++step % stepsPerSample === 0) store(values, k, channels, step / stepsPerSample);
    }
    camera?.shoot(engine, step);
    if (!model.stop || step < nextStop) continue;
    if (model.stop(step * timeStep, tracesSoFar())) break;
    nextStop += STEPS_BETWEEN_STOPS;
  }
  return { traces: tracesSoFar(), snapshots: camera?.snapshots };
}

function emptyTraces({ receivers, pressure }: WaveModel, length: number): ReceiverTrace[] {
  return receivers.map(({ x, depth }) => ({
    x,
    depth,
    vx: new Float32Array(length),
    vz: new Float32Array(length),
    vy: new Float32Array(length),
    pressure: new Float32Array(pressure ? length : 0),
  }));
}

function shortened(traces: ReceiverTrace[], length: number): ReceiverTrace[] {
  return traces.map((trace) => {
    const cut = (component: Component): Float32Array => trace[component].subarray(0, length);
    return { ...trace, vx: cut('vx'), vz: cut('vz'), vy: cut('vy'), pressure: cut('pressure') };
  });
}

function store(values: Float32Array, step: number, channels: Float32Array[], sample: number): void {
  for (let channel = 0; channel < channels.length; channel++) {
    const value = values[step * channels.length + channel];
    if (!Number.isFinite(value)) throw new Error(`The wave solver became unstable at sample ${sample}`);
    channels[channel][sample] = value;
  }
}

import { InputError, type Warning } from '../../core/errors.ts';
import { formatNumber } from '../../core/number-text.ts';
import type { SpeedRange } from '../../science/waves/ground.ts';
import type { WaveModel } from '../../science/waves/model.ts';
import { methodOf } from '../../science/waves/simulate.ts';
import { highestFrequency, waveletEnd } from '../../science/waves/wavelet.ts';

/** The phase, in radians, that time stepping may add to the source's band while it crosses the ground. */
const PHASE_ERROR = 0.015;
/** Samples are skipped only while this many remain to the period of the highest frequency. */
const SAMPLES_PER_PERIOD = 100;
const MOST_VALUES = 10e6;

export interface Sampling {
  timeStep: number;
  sampleInterval: number;
  warnings: Warning[];
}

/** Two significant figures, and whole microseconds from 10 up, as SEG-Y's oldest field wants. */
function roundDown(value: number): number {
  const unit = 10 ** (Math.floor(Math.log10(value)) - 1);
  return Number((Math.floor(value / unit + 1e-9) * unit).toPrecision(2));
}

/** Leapfrog stepping runs fast by (ωΔt)²/24, so the phase is out by ω³Δt²T/24 after a time T. */
function accurateStep({ ground, source, duration }: WaveModel, { slowest }: SpeedRange): number {
  const omega = 2 * Math.PI * 1.3 * source.frequency;
  const crossing = (Math.hypot(ground.columns, ground.rows) * ground.cell) / slowest;
  return Math.min(0.1 / omega, Math.sqrt((24 * PHASE_ERROR) / (omega ** 3 * Math.min(duration, crossing))));
}

function chosenSampling(model: WaveModel, speeds: SpeedRange, stable: number): Sampling {
  // Below a third of the stable step, the grid's error is the greater.
  const timeStep = roundDown(Math.min(stable, Math.max(stable / 3, accurateStep(model, speeds)), model.duration / 10));
  const finest = Math.min(1 / (SAMPLES_PER_PERIOD * highestFrequency(model.source)), model.duration / 1000);
  const sampleInterval = Number((timeStep * Math.max(1, Math.floor(finest / timeStep))).toPrecision(12));
  return { timeStep, sampleInterval, warnings: [] };
}

const seconds = (value: number): string => `${formatNumber(value)} s`;

function givenSampling({ source }: WaveModel, sampleInterval: number, stable: number): Sampling {
  const parts = Math.ceil(sampleInterval / stable - 1e-9);
  const warnings: Warning[] = [];
  if (parts > 1) {
    warnings.push({
      code: 'time-step-divided',
      message:
        `A time step of ${seconds(sampleInterval)} would be unstable: the stiffest cell allows ${seconds(stable)}. ` +
        `The solver took ${parts} steps to each sample.`,
    });
  }
  if (sampleInterval * highestFrequency(source) > 0.25) {
    warnings.push({
      code: 'coarse-sampling',
      message: `Samples ${seconds(sampleInterval)} apart are too sparse for a ${source.frequency} Hz source. Leave the time step out.`,
    });
  }
  return { timeStep: sampleInterval / parts, sampleInterval, warnings };
}

/** The solver's step and the traces' interval. A survey's own `timeStep` is always the interval. */
export function chooseSampling(model: WaveModel, speeds: SpeedRange): Sampling {
  const stable = methodOf(model).stableStep(model, speeds);
  const sampling =
    model.timeStep === undefined ? chosenSampling(model, speeds, stable) : givenSampling(model, model.timeStep, stable);
  const values = 2 * model.receivers.length * Math.ceil(model.duration / sampling.sampleInterval);
  if (values > MOST_VALUES) {
    throw new InputError({
      file: 'survey.json',
      place: 'duration',
      setting: 'duration',
      reason: `The traces would hold ${values.toLocaleString('en-US')} values, over the limit of 10,000,000`,
      remedy: 'Use a shorter duration, fewer receivers or a longer time step',
    });
  }
  if (model.duration < waveletEnd(model.source) * 0.7) {
    const message = `The record ends at ${seconds(model.duration)}, while the source is still acting. Lengthen the duration.`;
    sampling.warnings.push({ code: 'short-record', message });
  }
  return sampling;
}

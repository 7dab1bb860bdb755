import { InputError, type Warning } from '../../core/errors.ts';
import { scaleStiffness } from '../../science/random-fields/stiffness.ts';
import { buildGround } from '../../science/waves/ground.ts';
import type { Ground, Recording, SnapshotRequest } from '../../science/waves/model.ts';
import { simulate } from '../../science/waves/simulate.ts';
import { likelyDelay } from './arrivals.ts';
import { Gauge, type Reading } from './gauge.ts';
import type { Shot, Timing } from './shot.ts';

export interface Trial {
  readings: Reading[];
  gauges: Gauge[];
  recording: Recording;
  reference: Recording;
}

/** What only a run can show. The grid's coarseness is judged beforehand, on the mean ground. */
export function edgeWarning({ recording, reference }: Trial): Warning | undefined {
  return [...recording.warnings, ...reference.warnings].find(({ code }) => code === 'damped-edges');
}

/** Fires one shot in any number of random grounds, and reads each against the same shot in the mean ground. */
export class Experiment {
  private readonly references = new Map<string, Recording>();
  private readonly gauges = new WeakMap<Recording, Map<Timing, Gauge[]>>();

  /** `longest` is the greatest duration of any timing, so that one run in the mean ground serves them all. */
  constructor(
    private readonly shot: Shot,
    private readonly longest: number,
  ) {}

  /** `factors` multiply the stiffness of each cell. Snapshots are taken in both grounds. */
  run(factors: Float32Array, timing: Timing, snapshots?: SnapshotRequest): Trial {
    const { ground: spec, source, arrivals: receivers } = this.shot;
    const { duration, sampleInterval } = timing;
    // One grid serves first as the mean ground and then as the random one, which matters to a large model's memory.
    const ground = buildGround(spec);
    const usual = this.meanRun(ground, sampleInterval, sampleInterval, snapshots);
    scaleStiffness(ground, factors);
    const fire = (neededUntil?: number[]): Omit<Trial, 'readings'> => {
      const end = neededUntil ? Math.max(...neededUntil) : duration;
      const recording = simulate({
        ground,
        source,
        receivers,
        duration: end,
        timeStep: sampleInterval,
        snapshots,
        neededUntil,
      });
      // The step itself moves an arrival slightly, so where a stiff cell has shortened it the reference follows.
      const reference =
        recording.timeStep < usual.timeStep
          ? this.meanRun(buildGround(spec), sampleInterval, recording.timeStep, snapshots)
          : usual;
      return { recording, reference, gauges: this.gaugesFor(reference, timing) };
    };

    // Uniform ground is run as its reference was, so that it reads no shift at all.
    if (!snapshots && !timing.whole && factors.some((factor) => factor !== 1)) {
      // Most arrivals come about when a straight ray would. If one is later, the shot is fired again to the end of its range.
      const expected = receivers.map((arrival) => likelyDelay(ground, factors, source, arrival));
      for (const delays of [expected, expected.map(() => Infinity)]) {
        const until = this.gaugesFor(usual, timing).map((gauge, i) => gauge.neededUntil(delays[i]));
        const fired = fire(until);
        const readings = fired.gauges.flatMap((gauge, i) => gauge.readUntil(fired.recording.traces[i], until[i]) ?? []);
        if (readings.length === receivers.length) return { ...fired, readings };
      }
    }
    const fired = fire();
    return { ...fired, readings: fired.gauges.map((gauge, i) => gauge.read(fired.recording.traces[i])) };
  }

  private gaugesFor(reference: Recording, timing: Timing): Gauge[] {
    const kept = this.gauges.get(reference) ?? new Map<Timing, Gauge[]>();
    const gauges = kept.get(timing) ?? this.gaugesOn(reference, timing);
    this.gauges.set(reference, kept.set(timing, gauges));
    return gauges;
  }

  /** Snapshots change a run's last bits, so one that takes them must not serve any other realization. */
  private meanRun(ground: Ground, timeStep: number, longestStep: number, snapshots?: SnapshotRequest): Recording {
    const { source, arrivals: receivers } = this.shot;
    const model = { ground, source, receivers, duration: this.longest, timeStep, longestStep, snapshots };
    if (snapshots) return simulate(model);
    const key = `${timeStep} ${longestStep}`;
    const reference = this.references.get(key) ?? simulate(model);
    this.references.set(key, reference);
    return reference;
  }

  private gaugesOn({ traces }: Recording, { lagRanges, sampleInterval }: Timing): Gauge[] {
    const gauges = this.shot.arrivals.map((arrival, i) => new Gauge(arrival, lagRanges[i], sampleInterval, traces[i]));
    const silent = gauges.findIndex((gauge) => !(gauge.amplitude > 0));
    if (silent < 0) return gauges;
    throw new InputError({
      file: 'survey.json',
      place: `receivers.${silent}`,
      reason: 'No wave reaches this receiver in the mean ground',
      remedy: 'Move it, or use a smaller cell or less damping',
      setting: 'receivers',
    });
  }
}

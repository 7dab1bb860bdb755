import { InputError } from '../../errors.ts';
import { unevenGround } from '../../random-fields/uneven-ground.ts';
import { buildGround } from '../../waves/ground.ts';
import type { Ground, Recording, SnapshotRequest } from '../../waves/model.ts';
import { simulate } from '../../waves/simulate.ts';
import { Gauge, type Reading } from './gauge.ts';
import type { Shot, Timing } from './shot.ts';

export interface Trial {
  readings: Reading[];
  gauges: Gauge[];
  recording: Recording;
  reference: Recording;
}

/** Fires one shot in any number of uneven grounds, and reads each against the same shot in the mean ground. */
export class Experiment {
  private built: Ground | undefined;
  private readonly references = new Map<string, Recording>();
  private readonly gauges = new WeakMap<Recording, Map<Timing, Gauge[]>>();

  /** `longest` is the greatest duration of any timing, so that one run in the mean ground serves them all. */
  constructor(
    readonly shot: Shot,
    private readonly longest: number,
  ) {}

  get ground(): Ground {
    return (this.built ??= buildGround(this.shot.ground));
  }

  /** Frees the grid, which is quick to build again, and keeps the runs in it, which are not. */
  release(): void {
    this.built = undefined;
  }

  /** `factors` multiply the stiffness of each cell. Snapshots are taken in both grounds. */
  run(factors: Float32Array, timing: Timing, snapshots?: SnapshotRequest): Trial {
    const { source, arrivals: receivers } = this.shot;
    const { duration, sampleInterval } = timing;
    const ground = unevenGround(this.ground, factors);
    const recording = simulate({ ground, source, receivers, duration, timeStep: sampleInterval, snapshots });
    // Snapshots change a run's last bits, so a reference taken with them must not serve any other realization.
    const reference = snapshots ? this.meanRun(recording, snapshots) : this.keptMeanRun(recording);
    const kept = this.gauges.get(reference) ?? new Map<Timing, Gauge[]>();
    const gauges = kept.get(timing) ?? this.gaugesOn(reference, timing);
    this.gauges.set(reference, kept.set(timing, gauges));
    return { readings: gauges.map((gauge, i) => gauge.read(recording.traces[i])), gauges, recording, reference };
  }

  /** It takes the very step that the realization took, since the step itself moves an arrival slightly. */
  private meanRun({ sampleInterval, timeStep }: Recording, snapshots?: SnapshotRequest): Recording {
    const { source, arrivals: receivers } = this.shot;
    const steps = { duration: this.longest, timeStep: sampleInterval, longestStep: timeStep };
    return simulate({ ground: this.ground, source, receivers, ...steps, snapshots });
  }

  private keptMeanRun(recording: Recording): Recording {
    const key = `${recording.sampleInterval} ${recording.timeStep}`;
    const reference = this.references.get(key) ?? this.meanRun(recording);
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

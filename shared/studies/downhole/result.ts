import type { PickerName, RecordFlag, TrueInterval, Wave } from '../../science/picking/types.ts';
import type { Bounds, Estimate, Vs30, SiteCode, SiteClass, ElasticLayer } from '../../science/site/types.ts';
import type {
  BoundarySource,
  ErrorSource,
  TimePick,
  FittedPick,
  VelocityLayer,
  Profiles,
} from '../../science/travel-times/types.ts';
import type { StudyResult } from '../../study-kit/study.ts';

/** A picker, or `given` for the times in a table. */
export type TimeSource = PickerName | 'given';

export interface Layer extends VelocityLayer, Bounds {
  /** The 90% interval of the boundary at `bottom`. Null for the end of the hole. */
  bottomLow: number | null;
  bottomHigh: number | null;
  /** Of S-wave layers from the waveform fit: a fraction of critical, with its 90% interval. Null where unresolved. */
  damping?: number | null;
  dampingLow?: number | null;
  dampingHigh?: number | null;
}

export interface WaveResult {
  /** Horizontal distance from the source to the hole. */
  sourceOffset: number;
  /** How far the source is below the top of the hole. Absent where it is level with it. */
  sourceDepth?: number;
  /** The recommended profile, from the surface to the deepest pick. */
  layers: Layer[];
  /** What made `layers`. A result that does not say is from the picks. */
  method?: 'picks' | 'waveform';
  /** The picks' own profile, where the waveform fit's is recommended. `recommended` is fitted to this one. */
  pickProfile?: Pick<WaveResult, 'layers' | 'boundaries' | 'rmsResidual' | 'band'>;
  boundaries: BoundarySource;
  /** Unweighted, over every pick that the user has not rejected, outliers too. Null for a wave that was fitted but not picked. */
  rmsResidual: number | null;
  /** One standard deviation of the shift that all the times share. */
  onsetError: number;
  errors: ErrorSource;
  /** Every picker's times, unedited. */
  picks: Partial<Record<TimeSource, TimePick[]>>;
  /** The times that feed the profile, before manual edits. */
  unedited: TimePick[];
  /** The same after them, down the hole. */
  recommended: FittedPick[];
  trueIntervals: TrueInterval[];
  /** The reductions of the recommended times. */
  profiles: Profiles;
  /** The reductions of each picker's own times. Empty for a table. */
  profilesByPicker: Partial<Record<PickerName, Profiles>>;
  /** The 90% interval of velocity at each depth, which widens where a boundary is uncertain. */
  band: { top: number; bottom: number; low: number; high: number }[];
}

export interface HoleResult {
  id: string;
  /** Its value is null without S-wave times. */
  vs30: Vs30;
  /** Null where that wave was not measured, or its times are unusable. */
  s: WaveResult | null;
  p: WaveResult | null;
  siteClass: Record<SiteCode, SiteClass> | null;
  elastic: ElasticLayer[];
  flags: RecordFlag[];
  /** The Hz at which the velocities hold: that of the S-waves in the records. Null where it is not known. */
  frequency?: number | null;
  /** The depth from which Vp shows the soil to be saturated. Null where it does not. */
  saturationDepth?: Estimate | null;
  /** That of the picks' own profile, where the waveform fit's is recommended. */
  pickVs30?: Vs30;
  /** Absent for a table of times. */
  waveformFit?: WaveformFit;
}

export type FittedComponent = 'transverse' | 'vertical' | 'radial';

/** The RMS of a trace's residual over that of the trace. Null where that component was not recorded. */
export type DepthMisfit = { depth: number } & Record<FittedComponent, number | null>;

export interface WaveformFit {
  state: 'running' | 'finished' | 'not-run';
  /** For each wave whose profile stays with the picks, a clause that says why. */
  reasons: Partial<Record<Wave, string>>;
  /** The fitted frequencies, in Hz. */
  band?: { low: number; high: number };
  misfit?: DepthMisfit[];
  /** Null where the records show no tube wave. */
  tubeWaveSpeed?: number | null;
  /** One standard deviation of the delays that the fit gave the stacked shear blows, in seconds. */
  triggerJitter?: number;
  /** From the surface to `bottom`, weighted by the S-wave's travel time. */
  meanDamping?: Pick<Layer, 'bottom' | 'damping' | 'dampingLow' | 'dampingHigh'>;
}

/** The name of the part that holds the `FittedTraces`. It exists wherever `waveformFit.misfit` does. */
export const FITTED_TRACES_PART = 'fitted-traces';

export type FittedTraces = { startTime: number; sampleInterval: number } & Record<
  FittedComponent,
  { depth: number; recorded: Int8Array; fitted: Int8Array }[]
>;

export interface DownholeResult extends StudyResult {
  holes: HoleResult[];
  /** How many realizations stand behind each interval. */
  realizations: number;
  /** What was done to the records, for the report. */
  preparation: string[];
  /** Set on an overview, whose holes keep their layers but no picks, reductions or band. */
  abridged?: true;
}

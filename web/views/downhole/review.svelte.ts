import type { Warning } from '../../../shared/core/errors.ts';
import { clamp } from '../../../shared/core/statistics.ts';
import type { DisplayTraces, Wave } from '../../../shared/science/picking/types.ts';
import { indexOfMaximum } from '../../../shared/science/signal/correlation.ts';
import { WAVES } from '../../../shared/science/travel-times/types.ts';
import {
  boundariesOf,
  pickEditOf,
  withBoundaries,
  withPickEdit,
  type Edits,
  type PickChange,
  type Scope,
} from './edits.ts';
import { History } from './history.svelte.ts';
import type { ReviewedHole, ReviewedWave } from './reviewed.ts';
import { depthsOf, stationsOf } from './stations.ts';

/** Times are kept to the microsecond and depths to the centimetre, so that the saved survey reads well. */
const TIME_STEP = 1e-6;
const DEPTH_STEP = 0.01;
/** The survey's schema takes no later time, in seconds. */
const LATEST_TIME = 20;
const THINNEST_LAYER = 0.1;

export interface Reviewed {
  hole: ReviewedHole;
  traces: DisplayTraces;
  settings: Partial<Edits>;
  isOneOfMany: boolean;
  /** The recommended layers of each wave whose profile is from the waveforms, and not from these picks. */
  waveformLayers?: Partial<Record<Wave, ReviewedWave['layers']>>;
  /** The hole under other edits, by the study's own code. */
  analyse(edits: Edits): { hole: ReviewedHole; warnings: Warning[] };
  /** Every hole whose picks feed the one profile, this among them, and the edits that they have in common. */
  group?: { holes: ReviewedHole[]; history: History<Edits> };
  sideTitle?(wave: Wave, side: 'left' | 'right'): string;
}

/** One hole under review: the edits so far, and the analysis that follows from them. */
export class Review {
  readonly saved: Edits;
  readonly waves: Wave[];
  /** The messages that the hole had before any edit here. */
  readonly savedWarnings: string[];
  readonly history: History<Edits>;
  wave: Wave;
  /** Indexes into `stations` and `boundaries`. */
  selected = $state(0);
  selectedBoundary = $state(0);

  /** `recalled` are edits from an earlier visit. They can be undone like any others. */
  constructor(
    readonly source: Reviewed,
    recalled?: Edits,
  ) {
    this.saved = { edits: source.settings.edits ?? [], boundaryEdits: source.settings.boundaryEdits ?? [] };
    this.waves = WAVES.filter((wave) => source.hole[wave]);
    this.savedWarnings = source.analyse(this.saved).warnings.map(({ message }) => message);
    this.history = source.group?.history ?? new History(this.saved);
    if (recalled) this.history.change(recalled);
    this.wave = $state(this.waves[0]);
  }

  readonly analysis = $derived.by(() => this.source.analyse(this.history.current));
  readonly savedWave = $derived.by(() => this.source.hole[this.wave] as ReviewedWave);
  readonly reviewedWave = $derived.by(() => this.analysis.hole[this.wave]);
  readonly gather = $derived.by(() => this.source.traces[this.wave]);
  readonly depths = $derived(depthsOf(this.savedWave, this.gather));
  readonly stations = $derived.by(() => {
    const flags = this.source.hole.flags.filter(({ wave }) => wave === this.wave);
    return stationsOf(this.depths, this.savedWave, this.reviewedWave, flags);
  });
  readonly station = $derived(this.stations[Math.min(this.selected, this.stations.length - 1)]);
  readonly boundaries = $derived(
    this.editedBoundaries ?? this.reviewedWave?.layers.slice(1).map(({ top }) => top) ?? [],
  );

  get editedBoundaries(): number[] | undefined {
    return boundariesOf(this.history.current, this.boundaryScope);
  }

  get pickEdit(): PickChange {
    return pickEditOf(this.history.current, this.scope, this.station.depth);
  }

  private get scope(): Scope {
    return { ...(this.source.isOneOfMany && { hole: this.source.hole.id }), wave: this.wave };
  }

  private get boundaryScope(): Scope {
    return this.source.group ? { wave: this.wave } : this.scope;
  }

  select(index: number): void {
    this.selected = clamp(index, 0, this.stations.length - 1);
    this.history.endGesture();
  }

  selectNearest(depth: number): void {
    this.select(indexOfMaximum(this.depths.map((own) => -Math.abs(own - depth))));
  }

  movePick(time: number, gesture?: string): void {
    const rounded = Number(clamp(time, TIME_STEP, LATEST_TIME).toFixed(6));
    this.editPick({ time: rounded }, gesture && `${gesture} ${this.wave} pick ${this.selected}`);
  }

  /** Rejects a pick that is in the fit, and brings back one that is not. */
  toggleRejected(): void {
    const { status } = this.station;
    if (status === 'unpicked') return;
    if (status === 'used' || status === 'moved') this.editPick({ rejected: true });
    else this.editPick({ rejected: this.pickEdit.rejected ? undefined : false });
  }

  resetPick(): void {
    this.editPick({ time: undefined, rejected: undefined });
  }

  /** A boundary cannot pass its neighbours. */
  boundaryRange(index: number): [number, number] {
    const below = this.boundaries[index + 1] ?? this.depths[this.depths.length - 1];
    return [(this.boundaries[index - 1] ?? 0) + THINNEST_LAYER, below - THINNEST_LAYER];
  }

  moveBoundary(index: number, depth: number, gesture?: string): void {
    const [least, most] = this.boundaryRange(index);
    if (least > most) return;
    const moved = this.boundaries.with(index, clamp(depth, least, most));
    this.setBoundaries(moved, gesture && `${gesture} ${this.wave} boundary ${index}`);
  }

  canAddBoundary(depth: number): boolean {
    const edges = [0, ...this.boundaries];
    const isInside = depth > 0 && depth <= this.depths[this.depths.length - 1] - THINNEST_LAYER;
    return isInside && edges.every((edge) => Math.abs(edge - depth) >= THINNEST_LAYER);
  }

  addBoundary(depth: number): void {
    if (!this.canAddBoundary(depth)) return;
    this.selectedBoundary = this.boundaries.filter((other) => other < depth).length;
    this.setBoundaries(this.boundaries.toSpliced(this.selectedBoundary, 0, depth));
  }

  removeBoundary(index: number): void {
    this.setBoundaries(this.boundaries.toSpliced(index, 1));
  }

  setBoundaries(depths: number[] | undefined, gesture?: string): void {
    // One that lies on a receiver stays exactly there, as it may after a conversion from feet.
    const tidy = (depth: number): number =>
      this.depths.find((own) => Math.abs(own - depth) < DEPTH_STEP / 2) ?? Number(depth.toFixed(2));
    const { current } = this.history;
    const fitted = this.editedBoundaries ? current.fitted : { ...current.fitted, [this.wave]: this.boundaries };
    this.history.change({ ...withBoundaries(current, this.boundaryScope, depths?.map(tidy)), fitted }, gesture);
  }

  private editPick(change: PickChange, gesture?: string): void {
    this.history.change(withPickEdit(this.history.current, this.scope, this.station.depth, change), gesture);
  }
}

import type { Sensor } from '../types.ts';
import { apply, invert, multiply, newMatrix, newPair, scale, scaleBothSides, setQuotient } from './matrices.ts';
import { Boundary, Medium, mirrorSign, type ComplexFrequency } from './plane-waves.ts';

/** Level layers, from the top down. The first and the last are half-spaces, so there is one boundary fewer. */
export interface LayeredGround {
  boundaries: number[];
  vs: number[];
  vpOverVs: number;
}

/** Indices of the two ways through the stack. */
const [DOWN, UP] = [0, 1];
/** Dividing by a smaller factor would overflow. */
const VANISHING = 1e-100;

/** The ground between one boundary or source and the next. Each array of two is indexed by the way of travel. */
class Slice {
  /** exp(iq·thickness) */
  readonly crossing = newPair();
  readonly exit = [new Boundary(), new Boundary()];
  /** What comes back of the waves that enter. */
  readonly echo = [newMatrix(), newMatrix()];
  /** For each source, its waves as they enter. */
  readonly waves: Float64Array[][];

  constructor(
    readonly top: number,
    readonly bottom: number,
    readonly medium: Medium,
    sources: number,
  ) {
    this.waves = Array.from({ length: sources }, () => [newPair(), newPair()]);
  }
}

const [emitted, falling, rising, carried] = [newPair(), newPair(), newPair(), newPair()];
const [loop, reverberation] = [newMatrix(), newMatrix()];

/**
 * The exact response of level layers to one plane wave, with every multiple and conversion, by the recursion of
 * reflection matrices. Only decaying exponentials occur, so it is stable for any thickness.
 */
export class Stack {
  private readonly media: Medium[];
  private readonly slices: Slice[] = [];
  /** The slice under each source. */
  private readonly under: number[] = [];
  private readonly receivers: { depth: number; slice: Slice; readings: Float64Array[] }[];

  constructor(
    { boundaries, vs, vpOverVs }: LayeredGround,
    private readonly kinds: { source: Sensor; sensor: Sensor },
    sourceDepths: readonly number[],
    receiverDepths: readonly number[],
  ) {
    this.media = vs.map((velocity) => new Medium(vpOverVs * velocity, velocity));
    const cuts = [
      ...boundaries.map((depth) => ({ depth, source: -1 })),
      ...sourceDepths.map((depth, source) => ({ depth, source })),
    ].sort((a, b) => a.depth - b.depth);
    let top = Math.min(cuts[0].depth, ...receiverDepths);
    let layer = 0;
    for (const { depth, source } of cuts) {
      this.slices.push(new Slice(top, depth, this.media[layer], sourceDepths.length));
      top = depth;
      if (source < 0) layer++;
      else this.under[source] = this.slices.length;
    }
    this.slices.push(new Slice(top, Math.max(top, ...receiverDepths), this.media[layer], sourceDepths.length));
    this.receivers = receiverDepths.map((depth) => ({
      depth,
      slice: this.slices[this.slices.findIndex(({ bottom }) => depth <= bottom)],
      readings: [newPair(), newPair()],
    }));
  }

  solve(frequency: ComplexFrequency, k: number): void {
    for (const medium of this.media) medium.tune(frequency, k, this.kinds.sensor);
    for (const { medium, top, bottom, crossing } of this.slices) {
      medium.advance(bottom - top, 0, crossing);
      medium.advance(bottom - top, 2, crossing);
    }
    this.reflect(DOWN, frequency, k);
    this.reflect(UP, frequency, k);
    for (let source = 0; source < this.under.length; source++) this.fire(source, k);
    this.listen();
  }

  /** Adds what a receiver reads of a source, times `weight`, to `out[at]` and `out[at + 1]`. */
  add(source: number, receiver: number, weight: number, out: Float64Array, at: number): void {
    const { slice, readings } = this.receivers[receiver];
    let re = 0;
    let im = 0;
    for (let way = DOWN; way <= UP; way++) {
      const a = slice.waves[source][way];
      const b = readings[way];
      re += a[0] * b[0] - a[1] * b[1] + a[2] * b[2] - a[3] * b[3];
      im += a[0] * b[1] + a[1] * b[0] + a[2] * b[3] + a[3] * b[2];
    }
    out[at] += weight * re;
    out[at + 1] += weight * im;
  }

  /** Works back from the half-space at the far end, which returns nothing. */
  private reflect(way: number, frequency: ComplexFrequency, k: number): void {
    const { slices } = this;
    const step = way === DOWN ? 1 : -1;
    for (let at = way === DOWN ? slices.length - 2 : 1; at >= 0 && at < slices.length; at -= step) {
      const { medium, exit, echo, crossing } = slices[at];
      const next = slices[at + step];
      if (next.medium === medium) exit[way].reflection.set(next.echo[way]);
      else exit[way].solve(medium, next.medium, next.echo[way], frequency, k, this.kinds.sensor === 'crossline');
      scaleBothSides(exit[way].reflection, crossing, echo[way]);
    }
  }

  private fire(source: number, k: number): void {
    const at = this.under[source];
    const below = this.slices[at].echo[DOWN];
    const above = this.slices[at - 1].echo[UP];
    const sign = mirrorSign(this.kinds.source);
    this.slices[at].medium.emit(this.kinds.source, k, emitted);
    multiply(above, below, loop);
    for (let i = 0; i < 8; i++) loop[i] = (i === 0 || i === 6 ? 1 : 0) - loop[i];
    invert(loop, reverberation);
    apply(above, emitted, falling);
    for (let i = 0; i < 4; i++) falling[i] = emitted[i] + sign * falling[i];
    apply(reverberation, falling, falling);
    apply(below, falling, rising);
    for (let i = 0; i < 4; i++) rising[i] += sign * emitted[i];
    this.carry(source, at, DOWN, falling);
    this.carry(source, at - 1, UP, rising);
  }

  private carry(source: number, from: number, way: number, sent: Float64Array): void {
    const { slices } = this;
    const step = way === DOWN ? 1 : -1;
    let onward = sent;
    for (let at = from; at >= 0 && at < slices.length; at += step) {
      const { waves, crossing, exit, medium } = slices[at];
      const entering = waves[source][way];
      if (at === from || slices[at - step].medium === medium) for (let i = 0; i < 4; i++) entering[i] = onward[i];
      else apply(slices[at - step].exit[way].transmission, onward, entering);
      scale(entering, crossing, carried);
      apply(exit[way].reflection, carried, waves[source][1 - way]);
      onward = carried;
    }
  }

  private listen(): void {
    const sign = mirrorSign(this.kinds.sensor);
    for (const { depth, slice, readings } of this.receivers) {
      const { medium, top, bottom, crossing } = slice;
      const down = readings[DOWN];
      const up = readings[UP];
      for (let at = 0; at < 4; at += 2) {
        if (medium.reading[at] === 0) {
          down[at] = down[at + 1] = up[at] = up[at + 1] = 0;
          continue;
        }
        medium.advance(depth - top, at, down);
        if (Math.abs(down[at]) + Math.abs(down[at + 1]) < VANISHING) medium.advance(bottom - depth, at, up);
        else setQuotient(up, at, crossing[at], crossing[at + 1], down[at], down[at + 1]);
        up[at] *= sign;
        up[at + 1] *= sign;
      }
      scale(down, medium.reading, down);
      scale(up, medium.reading, up);
    }
  }
}

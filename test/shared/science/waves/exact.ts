// Exact 2-D seismograms in level layers under a free surface, by discrete wavenumber summation (Bouchon and Aki 1977).
// It shares nothing with the solvers. Fields vary as exp(st + ikx), and the source is a Ricker wavelet.
import type { Material, Point, Source } from '../../../../shared/science/waves/model.ts';

class Complex {
  constructor(
    readonly re: number,
    readonly im = 0,
  ) {}
  plus(o: Complex) {
    return new Complex(this.re + o.re, this.im + o.im);
  }
  minus(o: Complex) {
    return new Complex(this.re - o.re, this.im - o.im);
  }
  times(o: Complex) {
    return new Complex(this.re * o.re - this.im * o.im, this.re * o.im + this.im * o.re);
  }
  scaled(factor: number) {
    return new Complex(this.re * factor, this.im * factor);
  }
  get norm() {
    return this.re ** 2 + this.im ** 2;
  }
  over(o: Complex) {
    return this.times(new Complex(o.re / o.norm, -o.im / o.norm));
  }
  power(exponent: number) {
    return new Complex(Math.log(this.norm) / 2, Math.atan2(this.im, this.re)).scaled(exponent).exp();
  }
  exp() {
    return new Complex(Math.cos(this.im), Math.sin(this.im)).scaled(Math.exp(this.re));
  }
}
const ZERO = new Complex(0);
const ONE = new Complex(1);

/** Gaussian elimination on rows that end in their right-hand side. */
function solve(rows: Complex[][]) {
  const n = rows.length;
  for (let k = 0; k < n; k++) {
    for (let r = k + 1; r < n; r++) if (rows[r][k].norm > rows[k][k].norm) [rows[k], rows[r]] = [rows[r], rows[k]];
    for (let r = 0; r < n; r++) {
      if (r === k || rows[r][k].norm === 0) continue;
      const factor = rows[r][k].over(rows[k][k]);
      for (let c = k; c <= n; c++) rows[r][c] = rows[r][c].minus(factor.times(rows[k][c]));
    }
  }
  return rows.map((row, k) => row[n].over(row[k]));
}

export type Layer = Material & { bottom: number };
type Slab = Layer & { top: number; lambda: Complex; mu: Complex };

/** Constant Q (Kjartansson 1979), with the stated velocities at the source's frequency. Moduli are in units of `unit`. */
function slabAt(layer: Layer, top: number, s: Complex, omega: number, unit: number): Slab {
  const angle = Math.atan(2 * (layer.damping ?? 0));
  const factor = s.scaled(1 / omega).power((2 * angle) / Math.PI);
  const modulus = (squared: number) => factor.scaled((layer.density * squared * Math.cos(angle / 2) ** 2) / unit);
  const { vp, vs, density } = layer;
  return { ...layer, density: density / unit, top, lambda: modulus(vp ** 2 - 2 * vs ** 2), mu: modulus(vs ** 2) };
}

/** A slab's plane waves. `state` is displacements then tractions, and `origin` the depth at which the wave is 1. */
function wavesIn({ lambda, mu, density, top, bottom }: Slab, s: Complex, k: number, sh: boolean) {
  const ik = new Complex(0, k);
  const pModulus = lambda.plus(mu.scaled(2));
  return (sh ? [mu] : [pModulus, mu]).flatMap((modulus) => {
    const decay = new Complex(k * k).plus(s.times(s).scaled(density).over(modulus)).power(0.5);
    return (bottom === Infinity ? [-1] : [-1, 1]).map((sign) => {
      const q = decay.scaled(sign);
      const origin = sign < 0 ? top : bottom;
      if (sh) return { q, origin, state: [ONE, mu.times(q)], outputs: [ZERO, ZERO, ONE, ZERO] };
      const [ux, uz] = modulus === mu ? [q.scaled(-1), ik] : [ik, q];
      const [exx, ezz] = [ik.times(ux), q.times(uz)];
      const tractions = [mu.times(q.times(ux).plus(ik.times(uz))), lambda.times(exx).plus(pModulus.times(ezz))];
      const pressure = lambda.plus(mu).times(exx.plus(ezz)).scaled(-1);
      return { q, origin, state: [ux, uz, ...tractions], outputs: [ux, uz, ZERO, pressure] };
    });
  });
}

/** The state below the source less that above it. */
function jumpOf({ direction, angle = 0 }: Source, { lambda, mu }: Slab, k: number) {
  if (direction === 'transverse') return [ZERO, new Complex(-1)];
  const opening = ONE.over(lambda.plus(mu.scaled(2)));
  if (direction === 'explosive') return [ZERO, opening, new Complex(0, 2 * k).times(mu).times(opening), ZERO];
  const radians = ({ vertical: 0, horizontal: 90, inclined: angle }[direction] * Math.PI) / 180;
  return [ZERO, ZERO, new Complex(-Math.sin(radians)), new Complex(-Math.cos(radians))];
}

/** ux, uz, uy and pressure at each receiver, for one frequency and wavenumber. Slab `below` starts at the source. */
function response(slabs: Slab[], below: number, source: Source, receivers: Point[], s: Complex, k: number) {
  const jump = jumpOf(source, slabs[below], k);
  const waves = slabs.flatMap((slab, index) =>
    wavesIn(slab, s, k, jump.length === 2).map((wave) => ({ ...wave, index })),
  );
  const at = (wave: (typeof waves)[0], depth: number) => wave.q.scaled(depth - wave.origin).exp();
  const rows = slabs.flatMap(({ top }, index) => {
    const sizes = waves.map((wave) =>
      wave.index === index ? at(wave, top) : wave.index === index - 1 ? at(wave, top).scaled(-1) : ZERO,
    );
    const all = jump.map((step, part) => [
      ...waves.map((wave, w) => wave.state[part].times(sizes[w])),
      index === below ? step : ZERO,
    ]);
    return index === 0 ? all.slice(jump.length / 2) : all;
  });
  const amplitudes = solve(rows);
  return receivers.map(({ x, depth }) => {
    const index = slabs.findIndex((slab) => depth < slab.bottom);
    const phase = new Complex(0, k * (x - source.x)).exp();
    const totals = [ZERO, ZERO, ZERO, ZERO];
    waves.forEach((wave, w) => {
      if (wave.index !== index) return;
      const size = amplitudes[w].times(at(wave, depth)).times(phase);
      for (let part = 0; part < 4; part++) totals[part] = totals[part].plus(wave.outputs[part].times(size));
    });
    return totals;
  });
}

/** The last layer's bottom is Infinity. Receivers must be a wavelength or so from the source. */
export function exactTraces(layers: Layer[], source: Source, receivers: Point[], interval: number, count: number) {
  const f = source.frequency;
  const unit = layers[0].density * layers[0].vs ** 2;
  const period = 1.5 * interval * count;
  const farthest = Math.max(...receivers.map(({ x }) => Math.abs(x - source.x)));
  const spacing = farthest + 1.1 * interval * count * Math.max(...layers.map((layer) => layer.vp));
  const slowest = Math.min(...layers.map((layer) => layer.vs));
  const last = Math.ceil((6 * f * spacing) / slowest);
  const below = layers.findIndex((layer) => source.depth < layer.bottom) + 1;
  const split = layers.toSpliced(below - 1, 0, { ...layers[below - 1], bottom: source.depth });
  const traces = receivers.map(() => [0, 1, 2, 3].map(() => new Float64Array(count)));

  for (let harmonic = 0; harmonic < 3.4 * f * period; harmonic++) {
    const s = new Complex(7 / period, (2 * Math.PI * harmonic) / period);
    const slabs = split.map((layer, i) => slabAt(layer, split[i - 1]?.bottom ?? 0, s, 2 * Math.PI * f, unit));
    const sums = receivers.map(() => [ZERO, ZERO, ZERO, ZERO]);
    for (let n = -last; n <= last; n++) {
      const taper = 1 / (1 + Math.exp(40 * (Math.abs(n) / last - 0.78)));
      response(slabs, below, source, receivers, s, (2 * Math.PI * n) / spacing).forEach((parts, r) =>
        parts.forEach((part, p) => (sums[r][p] = sums[r][p].plus(part.scaled(taper / spacing)))),
      );
    }
    const squared = s.times(s).scaled(1 / (2 * Math.PI * f) ** 2);
    const ricker = squared.times(squared.minus(s.scaled(1.5 / f)).exp()).scaled(-2 / (Math.sqrt(Math.PI) * f));
    const weight = ricker.scaled((harmonic === 0 ? 1 : 2) / period);
    for (let i = 0; i < count; i++) {
      const wave = weight.times(s.scaled(i * interval).exp());
      const rate = wave.times(s).scaled(1 / unit);
      sums.forEach((parts, r) => parts.forEach((part, p) => (traces[r][p][i] += part.times(p < 3 ? rate : wave).re)));
    }
  }
  return traces.map(([vx, vz, vy, pressure]) => ({ vx, vz, vy, pressure }));
}

// AssemblyScript. The response of flat layers to surface forces at one frequency, by stiffness matrices (Kausel and
// Roësset 1981), and its derivatives. A v128 holds one complex f64, except in the sweeps, where it holds the real or
// imaginary parts of four f32 derivatives. Arguments that name arrays are addresses.
//
// A block is a 2×2 P–SV matrix by rows, then an SH term. A motion is (U, W, V) under the horizontal force, then (U, W)
// under the vertical one, where U is along the wavenumber, W is down and V is across.

const BLOCK = 80;
const MOTION = 80;
const MOST_LAYERS = 64;
/** The step of the one-sided differences that give the derivatives of a single layer. */
const STEP: f64 = 1e-6;
/** Ground is ignored below where a wavenumber has faded by this many nepers more than the vertical S-wave. */
const FADED: f64 = 8;

// A variant of a layer: its vertical wavenumbers, their decay across it, the inverses that turn the symmetric and
// antisymmetric motion of its faces into wave amplitudes, and its stiffness. Variants 1 to 3 are perturbed.
const P = 0;
const S = 16;
const DECAY_P = 32;
const DECAY_S = 48;
const SYMMETRIC = 64;
const ANTISYMMETRIC = SYMMETRIC + BLOCK;
const TOP_TOP = ANTISYMMETRIC + BLOCK;
const TOP_BOTTOM = TOP_TOP + BLOCK;
const BOTTOM_TOP = TOP_BOTTOM + BLOCK;
const BOTTOM_BOTTOM = BOTTOM_TOP + BLOCK;
const VARIANT = BOTTOM_BOTTOM + BLOCK;

// A node, which is the top of a layer: the impedance below and above it, its flexibility, the blocks that carry
// motion down and up across that layer, its motion, and the derivatives of the motion of the layer's two faces.
const BELOW = 0;
const ABOVE = BLOCK;
const FLEXIBILITY = 2 * BLOCK;
const DOWN = 3 * BLOCK;
const UP = 4 * BLOCK;
const MOVED = 5 * BLOCK;
const TOP_CHANGE = MOVED + MOTION;
const BOTTOM_CHANGE = TOP_CHANGE + 2 * MOTION;
const NODE = BOTTOM_CHANGE + 2 * MOTION;

const variants = memory.data(4 * VARIANT * MOST_LAYERS, 16);
const nodes = memory.data(NODE * (MOST_LAYERS + 1), 16);
const work = memory.data(12 * BLOCK, 16);
const weights = memory.data(64, 16);
const narrow = memory.data(64, 16);

/** The first address that the caller may use. */
export function firstFree(): usize {
  return (__heap_base + 15) & ~15;
}

/**
 * Adds up the wavenumbers.
 * - `layers`: 64 bytes each: (ω/Vp)², (ω/Vs)² and ρω², all complex, then the thickness and the index (as f64) of the
 *   first receiver below the layer.
 * - `wavenumbers`: 80 bytes each: k, then the weights of U and V in the transverse motion, of W in the vertical and of
 *   U in the radial.
 * - `offsets`: each receiver's depth below the top of its layer.
 * - `response`: transverse, vertical and radial motion at each receiver, then the derivatives of these by its depth.
 * - `derivatives`, or 0 for none: by receiver, layer and component, the real then imaginary parts of the derivatives
 *   by ln (ω/Vp)², ln (ω/Vs)², thickness and ln ρ. A receiver rides with the top of its layer.
 * - `shapes`: working space of two blocks a receiver.
 */
export function respond(
  layers: usize,
  layerCount: i32,
  wavenumbers: usize,
  wavenumberCount: i32,
  offsets: usize,
  response: usize,
  derivatives: usize,
  shapes: usize,
): void {
  for (let n = 0; n < wavenumberCount; n++) {
    const k = at(wavenumbers + 80 * n, 0);
    for (let i = 0; i < 4; i++) put(weights, i, at(wavenumbers + 80 * n, i + 1));
    const count = formLayers(layers, layerCount, k);
    solveDown(count);
    if (derivatives) {
      solveUp(count);
      for (let j = 0; j < count; j++) perturbLayer(layers + 64 * j, j, k);
    }
    for (let j = 0, r = 0; j < count; j++) {
      for (const end = <i32>load<f64>(layers + 64 * j, 56); r < end; r++) {
        const own = derivatives ? derivatives + 96 * (r * layerCount + j) : 0;
        const offset = load<f64>(offsets + 8 * r);
        const thickness = load<f64>(layers + 64 * j, 48);
        receive(j, k, offset, thickness, shapes + 2 * BLOCK * r, response + 96 * r, own);
      }
    }
    if (derivatives) sweep(layers, layerCount, count, shapes, derivatives);
  }
}

/** Returns how many layers this wavenumber reaches. */
function formLayers(layers: usize, layerCount: i32, k: v128): i32 {
  const k2 = mul(k, k);
  let faded: f64 = 0;
  for (let j = 0; j < layerCount; j++) {
    const layer = layers + 64 * j;
    const variant = variants + 4 * VARIANT * j;
    const thickness = load<f64>(layer, 48);
    const p = root(sub(k2, at(layer, 0)));
    const s = root(sub(k2, at(layer, 1)));
    setWaves(variant, p, s, decay(p, thickness), decay(s, thickness));
    stiffen(variant, k, at(layer, 2), div(at(layer, 2), at(layer, 1)));
    faded += thickness * min(real(p), real(s) - real(root(neg(at(layer, 1)))));
    if (faded > FADED) return j + 1;
  }
  return layerCount;
}

// @inline
function setWaves(variant: usize, p: v128, s: v128, decayP: v128, decayS: v128): void {
  v128.store(variant, p, P);
  v128.store(variant, s, S);
  v128.store(variant, decayP, DECAY_P);
  v128.store(variant, decayS, DECAY_S);
}

function stiffen(variant: usize, k: v128, inertia: v128, modulus: v128): void {
  const one = f64x2(1, 0);
  const decayP = v128.load(variant, DECAY_P);
  const decayS = v128.load(variant, DECAY_S);
  const even = work;
  const odd = work + BLOCK;
  const cp = add(one, decayP);
  const sp = sub(one, decayP);
  const cs = add(one, decayS);
  const ss = sub(one, decayS);
  halfStiffness(variant, k, inertia, modulus, cp, sp, cs, ss, variant + SYMMETRIC, even);
  halfStiffness(variant, k, inertia, modulus, sp, cp, ss, cs, variant + ANTISYMMETRIC, odd);
  for (let i = 0; i < 5; i++) {
    const same = add(at(even, i), at(odd, i));
    const across = sub(at(even, i), at(odd, i));
    // Mirroring about the layer's middle turns W over.
    put(variant + BOTTOM_BOTTOM, i, same);
    put(variant + TOP_TOP, i, i == 1 || i == 2 ? neg(same) : same);
    put(variant + BOTTOM_TOP, i, i == 1 || i == 3 ? neg(across) : across);
    put(variant + TOP_BOTTOM, i, i == 2 || i == 3 ? neg(across) : across);
  }
}

/** Half the stiffness of the bottom face in motion of one symmetry, whose potentials go as these cosh and sinh. */
function halfStiffness(
  variant: usize,
  k: v128,
  inertia: v128,
  modulus: v128,
  cp: v128,
  sp: v128,
  cs: v128,
  ss: v128,
  inverse: usize,
  stiffness: usize,
): void {
  const s = v128.load(variant, S);
  const psp = mul(v128.load(variant, P), sp);
  const scs = mul(s, cs);
  const kcp = mul(k, cp);
  const kss = mul(k, ss);
  const half = scale(reciprocal(sub(mul(psp, scs), mul(kcp, kss))), 0.5);
  put(inverse, 0, mul(kss, half));
  put(inverse, 1, mul(scs, half));
  put(inverse, 2, neg(mul(psp, half)));
  put(inverse, 3, neg(mul(kcp, half)));
  put(inverse, 4, scale(reciprocal(cs), 0.5));
  const shear = mul(inertia, ss);
  const coupling = sub(mul(shear, at(inverse, 3)), mul(modulus, k));
  put(stiffness, 0, mul(shear, at(inverse, 2)));
  put(stiffness, 1, coupling);
  put(stiffness, 2, coupling);
  put(stiffness, 3, neg(mul(mul(inertia, cp), at(inverse, 1))));
  put(stiffness, 4, mul(mul(modulus, s), mul(ss, at(inverse, 4))));
}

/** Condenses a layer and the impedance beyond its far face onto its near face. */
function condense(near: usize, toFar: usize, fromFar: usize, far: usize, beyond: usize, carry: usize, to: usize): void {
  invertSum(far, beyond, -1, work);
  multiply(work, toFar, carry);
  multiply(fromFar, carry, to);
  addTo(to, near);
}

function solveDown(count: i32): void {
  memory.fill(nodes + NODE * count + BELOW, 0, BLOCK);
  for (let j = count - 1; j >= 0; j--) {
    const v = variants + 4 * VARIANT * j;
    const node = nodes + NODE * j;
    condense(v + TOP_TOP, v + BOTTOM_TOP, v + TOP_BOTTOM, v + BOTTOM_BOTTOM, node + NODE, node + DOWN, node + BELOW);
  }
  invertSum(nodes + BELOW, nodes + ABOVE, 1, work);
  put(nodes + MOVED, 0, at(work, 0));
  put(nodes + MOVED, 1, at(work, 2));
  put(nodes + MOVED, 2, at(work, 4));
  put(nodes + MOVED, 3, at(work, 1));
  put(nodes + MOVED, 4, at(work, 3));
  for (let node = nodes; node < nodes + NODE * count; node += NODE) {
    apply(node + DOWN, node + MOVED, node + NODE + MOVED);
  }
}

function solveUp(count: i32): void {
  for (let j = 0; j < count; j++) {
    const v = variants + 4 * VARIANT * j;
    const node = nodes + NODE * j;
    const next = node + NODE;
    condense(v + BOTTOM_BOTTOM, v + TOP_BOTTOM, v + BOTTOM_TOP, v + TOP_TOP, node + ABOVE, node + UP, next + ABOVE);
  }
  for (let node = nodes; node <= nodes + NODE * count; node += NODE) {
    invertSum(node + BELOW, node + ABOVE, 1, node + FLEXIBILITY);
  }
}

/** How a layer's faces move when it changes: δu = −K⁻¹·δK·u. */
function perturbLayer(layer: usize, j: i32, k: v128): void {
  const base = variants + 4 * VARIANT * j;
  const node = nodes + NODE * j;
  const thickness = load<f64>(layer, 48);
  const p = v128.load(base, P);
  const s = v128.load(base, S);
  const decayP = v128.load(base, DECAY_P);
  const decayS = v128.load(base, DECAY_S);
  const dp = scale(div(at(layer, 0), p), -STEP / 2);
  const ds = scale(div(at(layer, 1), s), -STEP / 2);
  setWaves(base + VARIANT, add(p, dp), s, nudge(decayP, dp, thickness), decayS);
  setWaves(base + 2 * VARIANT, p, add(s, ds), decayP, nudge(decayS, ds, thickness));
  setWaves(base + 3 * VARIANT, p, s, nudge(decayP, p, STEP), nudge(decayS, s, STEP));
  const modulus = div(at(layer, 2), at(layer, 1));
  const top = work + 2 * BLOCK;
  const bottom = work + 3 * BLOCK;
  const baseTop = work + 4 * BLOCK;
  const baseBottom = work + 5 * BLOCK;
  combine(base + TOP_TOP, node, baseTop);
  combine(base + BOTTOM_TOP, node, baseBottom);
  for (let lane = 0; lane < 4; lane++) {
    if (lane < 3) {
      const variant = base + VARIANT * (lane + 1);
      stiffen(variant, k, at(layer, 2), lane == 1 ? scale(modulus, 1 - STEP) : modulus);
      combine(variant + TOP_TOP, node, top);
      combine(variant + BOTTOM_TOP, node, bottom);
    }
    for (let i = 0; i < 5; i++) {
      put(top, i, lane < 3 ? scale(sub(at(baseTop, i), at(top, i)), 1 / STEP) : neg(at(baseTop, i)));
      put(bottom, i, lane < 3 ? scale(sub(at(baseBottom, i), at(bottom, i)), 1 / STEP) : neg(at(baseBottom, i)));
    }
    apply(node + FLEXIBILITY, top, top);
    apply(node + NODE + FLEXIBILITY, bottom, bottom);
    apply(node + UP, bottom, work);
    apply(node + DOWN, top, work + BLOCK);
    for (let i = 0; i < 5; i++) {
      putLane(node + TOP_CHANGE + 32 * i, lane, add(at(top, i), at(work, i)));
      putLane(node + BOTTOM_CHANGE + 32 * i, lane, add(at(bottom, i), at(work + BLOCK, i)));
    }
  }
}

/** Adds one wavenumber to a receiver's motion, and to its derivatives with the faces of its layer held still. */
function receive(j: i32, k: v128, offset: f64, thickness: f64, shape: usize, response: usize, own: usize): void {
  const base = variants + 4 * VARIANT * j;
  const node = nodes + NODE * j;
  const rest = thickness - offset;
  const p = v128.load(base, P);
  const s = v128.load(base, S);
  const pt = decay(p, offset);
  const pb = decay(p, rest);
  const st = decay(s, offset);
  const sb = decay(s, rest);
  const here = work + 2 * BLOCK;
  const changed = work + 3 * BLOCK;
  const other = work + 4 * BLOCK;
  interpolate(base, k, pt, pb, st, sb, shape);
  observe(shape, node, here);
  for (let c = 0; c < 3; c++) put(response, c, add(at(response, c), at(here, c)));
  if (!own) return;
  const dp = sub(v128.load(base + VARIANT, P), p);
  const ds = sub(v128.load(base + 2 * VARIANT, S), s);
  for (let lane = 0; lane < 4; lane++) {
    const variant = base + VARIANT * ((lane + 1) % 4);
    if (lane == 0) interpolate(variant, k, nudge(pt, dp, offset), nudge(pb, dp, rest), st, sb, other);
    else if (lane == 1) interpolate(variant, k, pt, pb, nudge(st, ds, offset), nudge(sb, ds, rest), other);
    else if (lane == 2) interpolate(variant, k, pt, nudge(pb, p, STEP), st, nudge(sb, s, STEP), other);
    else interpolate(base, k, nudge(pt, p, STEP), nudge(pb, p, -STEP), nudge(st, s, STEP), nudge(sb, s, -STEP), other);
    observe(other, node, changed);
    for (let c = 0; c < 3; c++) {
      const slope = scale(sub(at(changed, c), at(here, c)), 1 / STEP);
      if (lane < 3) putLane(own + 32 * c, lane, add(laneOf(own + 32 * c, lane), slope));
      else put(response, 3 + c, add(at(response, 3 + c), slope));
    }
  }
}

/** The two blocks that give the motion inside a layer from that of its top and bottom, by the decay from each. */
function interpolate(variant: usize, k: v128, pt: v128, pb: v128, st: v128, sb: v128, shape: usize): void {
  const even = work;
  const odd = work + BLOCK;
  halfShape(variant, k, add(pb, pt), sub(pb, pt), add(sb, st), sub(sb, st), variant + SYMMETRIC, even);
  halfShape(variant, k, sub(pb, pt), add(pb, pt), sub(sb, st), add(sb, st), variant + ANTISYMMETRIC, odd);
  for (let i = 0; i < 5; i++) {
    const across = sub(at(even, i), at(odd, i));
    put(shape, i, i == 1 || i == 3 ? neg(across) : across);
    put(shape + BLOCK, i, add(at(even, i), at(odd, i)));
  }
}

function halfShape(variant: usize, k: v128, cp: v128, sp: v128, cs: v128, ss: v128, inverse: usize, to: usize): void {
  put(to, 0, neg(mul(k, cp)));
  put(to, 1, neg(mul(v128.load(variant, S), cs)));
  put(to, 2, mul(v128.load(variant, P), sp));
  put(to, 3, mul(k, ss));
  put(to, 4, cs);
  multiply(to, inverse, to);
}

function observe(shape: usize, node: usize, components: usize): void {
  combine(shape, node, work);
  put(components, 0, add(mul(at(weights, 0), at(work, 0)), mul(at(weights, 1), at(work, 2))));
  put(components, 1, mul(at(weights, 2), at(work, 4)));
  put(components, 2, mul(at(weights, 3), at(work, 3)));
}

/** Two successive blocks times the motions of a layer's top and bottom. */
function combine(blocks: usize, node: usize, to: usize): void {
  apply(blocks, node + MOVED, to);
  apply(blocks + BLOCK, node + NODE + MOVED, work + 11 * BLOCK);
  addTo(to, work + 11 * BLOCK);
}

/** Carries the change that each layer makes to every receiver, first down the hole and then up it. */
function sweep(layers: usize, layerCount: i32, count: i32, shapes: usize, derivatives: usize): void {
  for (let pass = 0; pass < 2 * count; pass++) {
    const down = pass < count;
    const j = down ? pass : 2 * count - 1 - pass;
    const node = nodes + NODE * j;
    const carry = node + (down ? DOWN : UP);
    const changes = nodes + (down ? BOTTOM_CHANGE : TOP_CHANGE);
    const first = down ? 0 : j + 1;
    const end = down ? j : count;
    const last = <i32>load<f64>(layers + 64 * j, 56);
    for (let r = j ? <i32>load<f64>(layers + 64 * j - 8) : 0; r < last; r++) {
      const near = shapes + 2 * BLOCK * r + (down ? 0 : BLOCK);
      const far = shapes + 2 * BLOCK * r + (down ? BLOCK : 0);
      const row = derivatives + 96 * r * layerCount;
      // The receiver's own layer moves both its faces, and each is added before a sweep carries it on.
      gather(far, changes, j, j + 1, row);
      multiply(far, carry, work);
      addTo(work, near);
      gather(work, changes, first, end, row);
    }
    carryAcross(carry, changes, first, end);
  }
}

function gather(shape: usize, changes: usize, first: i32, end: i32, row: usize): void {
  putNarrow(0, mul(at(weights, 0), at(shape, 0)));
  putNarrow(1, mul(at(weights, 0), at(shape, 1)));
  putNarrow(2, mul(at(weights, 1), at(shape, 4)));
  putNarrow(3, mul(at(weights, 2), at(shape, 2)));
  putNarrow(4, mul(at(weights, 2), at(shape, 3)));
  putNarrow(5, mul(at(weights, 3), at(shape, 0)));
  putNarrow(6, mul(at(weights, 3), at(shape, 1)));
  for (let j = first; j < end; j++) {
    const m = changes + NODE * j;
    const to = row + 96 * j;
    put(to, 0, f32x4.add(f32x4.add(at(to, 0), realTerm(2, m, 2)), realPair(0, m, 0)));
    put(to, 1, f32x4.add(f32x4.add(at(to, 1), imaginaryTerm(2, m, 2)), imaginaryPair(0, m, 0)));
    put(to, 2, f32x4.add(at(to, 2), realPair(3, m, 3)));
    put(to, 3, f32x4.add(at(to, 3), imaginaryPair(3, m, 3)));
    put(to, 4, f32x4.add(at(to, 4), realPair(5, m, 3)));
    put(to, 5, f32x4.add(at(to, 5), imaginaryPair(5, m, 3)));
  }
}

function carryAcross(block: usize, changes: usize, first: i32, end: i32): void {
  for (let i = 0; i < 5; i++) putNarrow(i, at(block, i));
  for (let m = changes + NODE * first; m < changes + NODE * end; m += NODE) {
    carryPair(m);
    carryPair(m + 96);
    const across = realTerm(4, m, 2);
    put(m, 5, imaginaryTerm(4, m, 2));
    put(m, 4, across);
  }
}

// @inline
function carryPair(m: usize): void {
  const realU = realPair(0, m, 0);
  const imaginaryU = imaginaryPair(0, m, 0);
  const realW = realPair(2, m, 0);
  put(m, 3, imaginaryPair(2, m, 0));
  put(m, 2, realW);
  put(m, 1, imaginaryU);
  put(m, 0, realU);
}

// @inline
function realTerm(factor: i32, m: usize, i: i32): v128 {
  return f32x4.sub(f32x4.mul(splat(2 * factor), at(m, 2 * i)), f32x4.mul(splat(2 * factor + 1), at(m, 2 * i + 1)));
}

// @inline
function imaginaryTerm(factor: i32, m: usize, i: i32): v128 {
  return f32x4.add(f32x4.mul(splat(2 * factor), at(m, 2 * i + 1)), f32x4.mul(splat(2 * factor + 1), at(m, 2 * i)));
}

// @inline
function realPair(factor: i32, m: usize, i: i32): v128 {
  return f32x4.add(realTerm(factor, m, i), realTerm(factor + 1, m, i + 1));
}

// @inline
function imaginaryPair(factor: i32, m: usize, i: i32): v128 {
  return f32x4.add(imaginaryTerm(factor, m, i), imaginaryTerm(factor + 1, m, i + 1));
}

// @inline
function splat(i: i32): v128 {
  return v128.load32_splat(narrow + 4 * i);
}

// @inline
function putNarrow(i: i32, z: v128): void {
  v128.store64_lane(narrow + 8 * i, f32x4.demote_f64x2_zero(z), 0);
}

// @inline
function putLane(to: usize, lane: i32, z: v128): void {
  store<f32>(to + 4 * lane, <f32>real(z));
  store<f32>(to + 4 * lane, <f32>imaginary(z), 16);
}

// @inline
function laneOf(from: usize, lane: i32): v128 {
  return f64x2(load<f32>(from + 4 * lane), load<f32>(from + 4 * lane, 16));
}

function multiply(a: usize, b: usize, to: usize): void {
  const first = add(mul(at(a, 0), at(b, 0)), mul(at(a, 1), at(b, 2)));
  const second = add(mul(at(a, 0), at(b, 1)), mul(at(a, 1), at(b, 3)));
  const third = add(mul(at(a, 2), at(b, 0)), mul(at(a, 3), at(b, 2)));
  put(to, 3, add(mul(at(a, 2), at(b, 1)), mul(at(a, 3), at(b, 3))));
  put(to, 0, first);
  put(to, 1, second);
  put(to, 2, third);
  put(to, 4, mul(at(a, 4), at(b, 4)));
}

function apply(block: usize, motion: usize, to: usize): void {
  for (let i = 0; i < 6; i += 3) {
    const u = at(motion, i);
    const w = at(motion, i + 1);
    put(to, i, add(mul(at(block, 0), u), mul(at(block, 1), w)));
    put(to, i + 1, add(mul(at(block, 2), u), mul(at(block, 3), w)));
  }
  put(to, 2, mul(at(block, 4), at(motion, 2)));
}

function addTo(total: usize, block: usize): void {
  for (let i = 0; i < 5; i++) put(total, i, add(at(total, i), at(block, i)));
}

function invertSum(a: usize, b: usize, sign: f64, to: usize): void {
  for (let i = 0; i < 5; i++) put(to, i, add(at(a, i), at(b, i)));
  const first = at(to, 0);
  const factor = scale(reciprocal(sub(mul(first, at(to, 3)), mul(at(to, 1), at(to, 2)))), sign);
  put(to, 0, mul(at(to, 3), factor));
  put(to, 1, neg(mul(at(to, 1), factor)));
  put(to, 2, neg(mul(at(to, 2), factor)));
  put(to, 3, mul(first, factor));
  put(to, 4, scale(reciprocal(at(to, 4)), sign));
}

/** exp(−ν·distance), from the series of a 32nd of it, squared five times. */
function decay(nu: v128, distance: f64): v128 {
  if (real(nu) * distance > 20) return f64x2(0, 0);
  const phase = imaginary(nu) * distance;
  const z = scale(f64x2(real(nu) * distance, phase - 2 * Math.PI * nearest(phase / (2 * Math.PI))), -1.0 / 32);
  const z2 = mul(z, z);
  const z4 = mul(z2, z2);
  const low = add(line(1, 1, z), mul(z2, line(1.0 / 2, 1.0 / 6, z)));
  const high = add(line(1.0 / 24, 1.0 / 120, z), mul(z2, line(1.0 / 720, 1.0 / 5040, z)));
  let power = add(low, mul(z4, high));
  for (let i = 0; i < 5; i++) power = mul(power, power);
  return power;
}

// @inline
function line(constant: f64, slope: f64, z: v128): v128 {
  return add(f64x2(constant, 0), scale(z, slope));
}

/** value·exp(−a·b), where a·b is tiny. */
// @inline
function nudge(value: v128, a: v128, b: f64): v128 {
  return sub(value, mul(value, scale(a, b)));
}

/** The square root with a positive real part. */
// @inline
function root(z: v128): v128 {
  const larger = sqrt((sqrt(real(z) * real(z) + imaginary(z) * imaginary(z)) + abs(real(z))) / 2);
  const smaller = imaginary(z) / (2 * larger);
  return real(z) >= 0 ? f64x2(larger, smaller) : f64x2(abs(smaller), copysign(larger, smaller));
}

// @inline
function reciprocal(z: v128): v128 {
  const squares = f64x2.mul(z, z);
  return f64x2.div(f64x2.mul(z, f64x2(1, -1)), add(squares, v128.shuffle<f64>(squares, squares, 1, 0)));
}

// @inline
function div(a: v128, b: v128): v128 {
  return mul(a, reciprocal(b));
}

// @inline
function mul(a: v128, b: v128): v128 {
  const crossed = f64x2.mul(v128.shuffle<f64>(a, a, 1, 1), v128.shuffle<f64>(b, b, 1, 0));
  return add(f64x2.mul(v128.shuffle<f64>(a, a, 0, 0), b), f64x2.mul(crossed, f64x2(-1, 1)));
}

// @inline
function add(a: v128, b: v128): v128 {
  return f64x2.add(a, b);
}

// @inline
function sub(a: v128, b: v128): v128 {
  return f64x2.sub(a, b);
}

// @inline
function neg(z: v128): v128 {
  return f64x2.neg(z);
}

// @inline
function scale(z: v128, factor: f64): v128 {
  return f64x2.mul(z, f64x2.splat(factor));
}

// @inline
function real(z: v128): f64 {
  return f64x2.extract_lane(z, 0);
}

// @inline
function imaginary(z: v128): f64 {
  return f64x2.extract_lane(z, 1);
}

// @inline
function at(array: usize, i: i32): v128 {
  return v128.load(array + 16 * i);
}

// @inline
function put(array: usize, i: i32, z: v128): void {
  v128.store(array + 16 * i, z);
}

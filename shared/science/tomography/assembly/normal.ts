// AssemblyScript. The steps of conjugate gradients on the normal equations. Arguments that name arrays are addresses.
// Vectors are f32, and are followed by zeros up to a multiple of four.

/** Adds GᵀWG·vector to `out`. Row i of G is the pairs of a cell and a value from starts[i] to starts[i + 1]. */
export function addNormalProduct(
  entries: usize,
  starts: usize,
  weights: usize,
  rays: i32,
  vector: usize,
  out: usize,
): void {
  for (let ray = 0; ray < rays; ray++) {
    const start = entries + 8 * load<i32>(starts + 4 * ray);
    const end = entries + 8 * load<i32>(starts + 4 * ray, 4);
    let even: f32 = 0;
    let odd: f32 = 0;
    let at = start;
    for (; at + 8 < end; at += 16) {
      even += load<f32>(at, 4) * load<f32>(vector + 4 * load<i32>(at));
      odd += load<f32>(at, 12) * load<f32>(vector + 4 * load<i32>(at, 8));
    }
    if (at < end) even += load<f32>(at, 4) * load<f32>(vector + 4 * load<i32>(at));
    const scale = (even + odd) * load<f32>(weights + 4 * ray);
    for (at = start; at < end; at += 8) {
      const cell = out + 4 * load<i32>(at);
      store<f32>(cell, load<f32>(cell) + scale * load<f32>(at, 4));
    }
  }
}

export function dot(a: usize, b: usize, bytes: i32): f32 {
  let total = f32x4.splat(0);
  for (let at = 0; at < bytes; at += 16) total = f32x4.add(total, f32x4.mul(v128.load(a + at), v128.load(b + at)));
  return (
    f32x4.extract_lane(total, 0) +
    f32x4.extract_lane(total, 1) +
    (f32x4.extract_lane(total, 2) + f32x4.extract_lane(total, 3))
  );
}

export function subtract(from: usize, values: usize, scale: f32, bytes: i32): void {
  const scales = f32x4.splat(scale);
  for (let at = 0; at < bytes; at += 16) {
    v128.store(from + at, f32x4.sub(v128.load(from + at), f32x4.mul(scales, v128.load(values + at))));
  }
}

/** out = a + scale·out. */
export function scaleAndAdd(out: usize, scale: f32, a: usize, bytes: i32): void {
  const scales = f32x4.splat(scale);
  for (let at = 0; at < bytes; at += 16) {
    v128.store(out + at, f32x4.add(v128.load(a + at), f32x4.mul(scales, v128.load(out + at))));
  }
}

/** Adds the pull between each cell and the one `offset` bytes after it. Weights and vector have zeros on either side. */
export function addPulls(weights: usize, offset: i32, vector: usize, out: usize, bytes: i32): void {
  for (let at = 0; at < bytes; at += 16) {
    const own = v128.load(vector + at);
    const ahead = f32x4.mul(v128.load(weights + at), f32x4.sub(own, v128.load(vector + at + offset)));
    const behind = f32x4.mul(v128.load(weights + at - offset), f32x4.sub(own, v128.load(vector + at - offset)));
    v128.store(out + at, f32x4.add(v128.load(out + at), f32x4.add(ahead, behind)));
  }
}

/** Adds each ray's weight times the square of its entries to `out`: the diagonal of GᵀWG. */
export function addNormalDiagonal(entries: usize, starts: usize, weights: usize, rays: i32, out: usize): void {
  for (let ray = 0, at = entries; ray < rays; ray++) {
    const weight = load<f32>(weights + 4 * ray);
    for (const end = entries + 8 * load<i32>(starts + 4 * ray, 4); at < end; at += 8) {
      const cell = out + 4 * load<i32>(at);
      store<f32>(cell, load<f32>(cell) + weight * load<f32>(at, 4) * load<f32>(at, 4));
    }
  }
}

/**
 * Factors a symmetric band matrix in place as UᵀD⁻¹U. Each row holds its diagonal, `band` values to the right of it (a
 * multiple of four), and three zeros. There are `band` spare rows at the end.
 */
export function factorBand(matrix: usize, size: i32, band: i32): void {
  const stride = 4 * (band + 4);
  for (let row = matrix, end = matrix + stride * size; row < end; row += stride) {
    const inverse = <f32>1 / load<f32>(row);
    for (let k = 1; k <= band; k++) {
      const scale = load<f32>(row + 4 * k) * inverse;
      // Fill that has decayed to nothing would become subnormal, which is slow.
      if (abs(scale) < 1e-9) store<f32>(row + 4 * k, 0);
      else inline.always(subtract(row + k * stride, row + 4 * k, scale, 4 * (band - k + 1)));
    }
    store<f32>(row, inverse);
  }
}

/** Solves with the factors. `ranks` holds each cell's row, and `work` has room for `band` more values, all zero. */
export function solveBand(
  matrix: usize,
  size: i32,
  band: i32,
  ranks: usize,
  right: usize,
  work: usize,
  out: usize,
): void {
  const stride = 4 * (band + 4);
  for (let at = 0; at < 4 * size; at += 4) store<f32>(work + 4 * load<i32>(ranks + at), load<f32>(right + at));
  for (let i = 0; i < size; i++) {
    const row = matrix + stride * i;
    inline.always(subtract(work + 4 * i + 4, row + 4, load<f32>(work + 4 * i) * load<f32>(row), 4 * band));
  }
  for (let i = size - 1; i >= 0; i--) {
    const row = matrix + stride * i;
    const rest = load<f32>(work + 4 * i) - inline.always(dot(work + 4 * i + 4, row + 4, 4 * band));
    store<f32>(work + 4 * i, rest * load<f32>(row));
  }
  for (let at = 0; at < 4 * size; at += 4) store<f32>(out + at, load<f32>(work + 4 * load<i32>(ranks + at)));
}

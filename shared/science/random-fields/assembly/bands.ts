// AssemblyScript. Each vector holds one quantity in four successive rows. Arguments that name arrays are addresses.

/**
 * Adds up plane waves, four rows at a time. The field must have room for a whole number of such blocks.
 * - `lines`: five f32 each: its group, its phasor's real and imaginary parts, and those of its step over one row.
 * - `basis`: for each column of the right half and each group, cos(kx) and sin(kx).
 * - `phasors` and `weights`: working space of 48 bytes a line and 32 bytes a group.
 */
export function sumBands(
  lines: usize,
  lineCount: i32,
  basis: usize,
  groupCount: i32,
  phasors: usize,
  weights: usize,
  field: usize,
  columns: i32,
  rows: i32,
): void {
  for (let line = 0; line < lineCount; line++) startPhasor(lines + 20 * line, phasors + 48 * line, weights);
  for (let row = 0; row < rows; row += 4) {
    memory.fill(weights, 0, 32 * groupCount);
    advance(phasors, lineCount);
    spread(weights, basis, groupCount, field + 4 * row * columns, columns);
  }
}

/** Lays out a line's phasor in the first four rows, its step over four rows, and the address of its group's weights. */
function startPhasor(line: usize, phasor: usize, weights: usize): void {
  let real = load<f32>(line, 4);
  let imaginary = load<f32>(line, 8);
  let cos = <f64>load<f32>(line, 12);
  let sin = <f64>load<f32>(line, 16);
  for (let lane = 0; lane < 4; lane++) {
    store<f32>(phasor + 4 * lane, real);
    store<f32>(phasor + 4 * lane, imaginary, 16);
    const next = <f32>(real * cos - imaginary * sin);
    imaginary = <f32>(imaginary * cos + real * sin);
    real = next;
  }
  for (let doubling = 0; doubling < 2; doubling++) {
    const next = cos * cos - sin * sin;
    sin = 2 * cos * sin;
    cos = next;
  }
  store<f32>(phasor, <f32>cos, 32);
  store<f32>(phasor, <f32>sin, 36);
  store<usize>(phasor, weights + 32 * <i32>load<f32>(line), 40);
}

/** Adds each phasor to its group's weights, and turns it on by four rows. */
function advance(phasors: usize, lineCount: i32): void {
  for (let at = phasors, end = phasors + 48 * lineCount; at < end; at += 48) {
    const real = v128.load(at);
    const imaginary = v128.load(at, 16);
    const cos = v128.load32_splat(at, 32);
    const sin = v128.load32_splat(at, 36);
    const group = load<usize>(at, 40);
    v128.store(group, f32x4.add(v128.load(group), real));
    v128.store(group, f32x4.add(v128.load(group, 16), imaginary), 16);
    v128.store(at, f32x4.sub(f32x4.mul(real, cos), f32x4.mul(imaginary, sin)));
    v128.store(at, f32x4.add(f32x4.mul(imaginary, cos), f32x4.mul(real, sin)), 16);
  }
}

/** The cosine terms are even about the middle of a row and the sine terms odd, so one sum serves two columns. */
function spread(weights: usize, basis: usize, groupCount: i32, block: usize, columns: i32): void {
  const half = (columns + 1) >> 1;
  for (let column = 0; column < half; column++) {
    let even = f32x4.splat(0);
    let odd = f32x4.splat(0);
    for (let at = weights, end = weights + 32 * groupCount; at < end; at += 32, basis += 8) {
      even = f32x4.add(even, f32x4.mul(v128.load(at), v128.load32_splat(basis)));
      odd = f32x4.add(odd, f32x4.mul(v128.load(at, 16), v128.load32_splat(basis, 4)));
    }
    storeColumn(block + 4 * (columns - half + column), 4 * columns, f32x4.sub(even, odd));
    storeColumn(block + 4 * (half - 1 - column), 4 * columns, f32x4.add(even, odd));
  }
}

function storeColumn(at: usize, stride: usize, values: v128): void {
  v128.store32_lane(at, values, 0);
  v128.store32_lane(at + stride, values, 1);
  v128.store32_lane(at + 2 * stride, values, 2);
  v128.store32_lane(at + 3 * stride, values, 3);
}

// AssemblyScript. Arguments that name arrays are addresses.

/**
 * The lower triangle of AᵀA, by rows. A is stored by columns, and both its sizes are multiples of four. Four rows and
 * two columns of the product are summed at once, so that each value loaded is used more than once.
 */
export function gram(matrix: usize, rows: i32, columns: i32, product: usize): void {
  const stride = 8 * rows;
  for (let i = 0; i < columns; i += 4) {
    for (let j = 0; j < i + 4; j += 2) {
      let s00 = f64x2.splat(0);
      let s01 = s00;
      let s10 = s00;
      let s11 = s00;
      let s20 = s00;
      let s21 = s00;
      let s30 = s00;
      let s31 = s00;
      for (let a = matrix + stride * i, b = matrix + stride * j, end = a + stride; a < end; a += 16, b += 16) {
        const b0 = v128.load(b);
        const b1 = v128.load(b + stride);
        const a0 = v128.load(a);
        const a1 = v128.load(a + stride);
        const a2 = v128.load(a + 2 * stride);
        const a3 = v128.load(a + 3 * stride);
        s00 = f64x2.add(s00, f64x2.mul(a0, b0));
        s01 = f64x2.add(s01, f64x2.mul(a0, b1));
        s10 = f64x2.add(s10, f64x2.mul(a1, b0));
        s11 = f64x2.add(s11, f64x2.mul(a1, b1));
        s20 = f64x2.add(s20, f64x2.mul(a2, b0));
        s21 = f64x2.add(s21, f64x2.mul(a2, b1));
        s30 = f64x2.add(s30, f64x2.mul(a3, b0));
        s31 = f64x2.add(s31, f64x2.mul(a3, b1));
      }
      const to = product + 8 * (i * columns + j);
      storeSums(to, s00, s01);
      storeSums(to + 8 * columns, s10, s11);
      storeSums(to + 16 * columns, s20, s21);
      storeSums(to + 24 * columns, s30, s31);
    }
  }
}

function storeSums(to: usize, a: v128, b: v128): void {
  v128.store(to, f64x2.add(v128.shuffle<f64>(a, b, 0, 2), v128.shuffle<f64>(a, b, 1, 3)));
}

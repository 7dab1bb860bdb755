// AssemblyScript. The hot loops of the finite-element solver, four nodes at a time.
//
// Sizes are in bytes. An array of two components holds all of the first and then, one `plane` on, all of the second.
// The stiffness matrix is symmetric and its rows sum to zero, so it is stored as each node's links to its east,
// south-west, south and south-east neighbours, and applied to differences of displacement: a rigid shift then gives
// exactly no force, however the entries were rounded.

const NODE: usize = 4;
const VECTOR: usize = 16;

/** out = keep·v − gain·K·u for plane strain. A link has four planes: xx, xz, zx and zz. */
export function accelerate(
  out: usize,
  u: usize,
  v: usize,
  keep: usize,
  gain: usize,
  links: usize,
  plane: usize,
  row: usize,
  end: usize,
): void {
  for (let at: usize = row + VECTOR; at < end; at += VECTOR) {
    const ux = v128.load(u + at);
    const uz = v128.load(u + plane + at);
    let fx = f32x4.splat(0);
    let fz = f32x4.splat(0);
    let link = links + at;
    for (let k: usize = 0; k < 4; k++) {
      const away = k == 0 ? NODE : row + NODE * k - 2 * NODE;
      const aheadX = f32x4.sub(v128.load(u + at + away), ux);
      const aheadZ = f32x4.sub(v128.load(u + plane + at + away), uz);
      const behindX = f32x4.sub(v128.load(u + at - away), ux);
      const behindZ = f32x4.sub(v128.load(u + plane + at - away), uz);
      const xz = link + plane;
      const zx = xz + plane;
      const zz = zx + plane;
      fx = f32x4.add(fx, f32x4.add(pair(link, aheadX, xz, aheadZ), pair(link - away, behindX, zx - away, behindZ)));
      fz = f32x4.add(fz, f32x4.add(pair(zx, aheadX, zz, aheadZ), pair(xz - away, behindX, zz - away, behindZ)));
      link = zz + plane;
    }
    respond(out + at, v + at, keep + at, gain + at, fx);
    respond(out + plane + at, v + plane + at, keep + plane + at, gain + plane + at, fz);
  }
}

/** The same for SH waves, with one component and one plane to a link. */
export function accelerateScalar(
  out: usize,
  u: usize,
  v: usize,
  keep: usize,
  gain: usize,
  links: usize,
  plane: usize,
  row: usize,
  end: usize,
): void {
  for (let at: usize = row + VECTOR; at < end; at += VECTOR) {
    const here = v128.load(u + at);
    let force = f32x4.splat(0);
    for (let k: usize = 0; k < 4; k++) {
      const away = k == 0 ? NODE : row + NODE * k - 2 * NODE;
      const link = links + k * plane + at;
      const ahead = f32x4.sub(v128.load(u + at + away), here);
      force = f32x4.add(force, pair(link, ahead, link - away, f32x4.sub(v128.load(u + at - away), here)));
    }
    respond(out + at, v + at, keep + at, gain + at, force);
  }
}

/** out = a + factor·b */
export function combine(out: usize, a: usize, factor: f32, b: usize, bytes: usize): void {
  const factors = f32x4.splat(factor);
  for (let at: usize = 0; at < bytes; at += VECTOR) {
    v128.store(out + at, f32x4.add(v128.load(a + at), f32x4.mul(factors, v128.load(b + at))));
  }
}

function pair(first: usize, a: v128, second: usize, b: v128): v128 {
  return f32x4.add(f32x4.mul(v128.load(first), a), f32x4.mul(v128.load(second), b));
}

function respond(out: usize, v: usize, keep: usize, gain: usize, force: v128): void {
  v128.store(out, f32x4.sub(f32x4.mul(v128.load(keep), v128.load(v)), f32x4.mul(v128.load(gain), force)));
}

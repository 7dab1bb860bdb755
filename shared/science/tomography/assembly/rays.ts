// AssemblyScript. First arrivals: the shortest path on a graph of cell centres (Moser 1991) finds the branch, and bending
// then takes it to Fermat's minimum. Lengths are in cells, from the first centre. Arguments that name arrays are addresses.

const REACH = 4;
const EDGES = 48;
/** A sensor is joined to the 6 × 6 centres around it. */
const WINDOW = 6;
const LINKS = WINDOW * WINDOW;
/** Sources searched at once, in two vectors. */
const BATCH = 8;
const NEVER: f32 = 1e30;
const UNKNOWN = 1 << 30;
const SEGMENT: f32 = 0.9;
const MOST_BENDS = 8;
// A point of a ray: its place, normal, slowness and slope across the ray, then a trial's, then the Newton system's terms.
const X = 0;
const Z = 4;
const NORMAL_X = 8;
const NORMAL_Z = 12;
const SLOWNESS = 16;
const SLOPE = 20;
const TRIAL_X = 24;
const TRIAL_Z = 28;
const TRIAL_SLOWNESS = 32;
const TRIAL_SLOPE = 36;
const CURVATURE = 40;
const RATIO = 44;
const MOVE = 48;
const POINT = 52;

let columns = 0;
let rows = 0;
/** The padded grid's width. */
let width = 0;
let mostPoints = 0;
let slowness: usize = 0;
let ground: usize = 0;
let offsets: usize = 0;
let edgeTimes: usize = 0;
let arrivals: usize = 0;
let corners: usize = 0;
let points: usize = 0;
let lengths: usize = 0;
/** For each centre and lane, the offset to the centre before it on the shortest path. */
let steps: usize = 0;
let slopeX: f32 = 0;
let slopeZ: f32 = 0;

/** `padded` has REACH more cells on every side. `surface` holds the least depth of a ray in each padded column. */
export function layOut(across: i32, down: i32, most: i32, padded: usize, surface: usize, space: usize): void {
  columns = across;
  rows = down;
  width = across + 2 * REACH;
  mostPoints = most;
  slowness = padded;
  ground = surface;
  const nodes = width * (down + 2 * REACH);
  arrivals = space;
  edgeTimes = arrivals + 4 * BATCH * nodes;
  steps = edgeTimes + 4 * EDGES * nodes;
  lengths = steps + 4 * BATCH * nodes;
  offsets = lengths + 4 * nodes;
  corners = offsets + 4 * EDGES;
  points = corners + 16 * most;
}

function nodeAt(column: i32, row: i32): i32 {
  return (row + REACH) * width + column + REACH;
}

function isGround(column: i32, row: i32): bool {
  if (column < 0 || column >= columns || row < 0 || row >= rows) return false;
  return <f32>row + 0.5 >= load<f32>(ground + 4 * (column + REACH));
}

/** Bilinear between centres. It leaves the gradient in slopeX and slopeZ. */
function sample(x: f32, z: f32): f32 {
  const left = floor<f32>(x);
  const top = floor<f32>(z);
  const at = slowness + 4 * nodeAt(<i32>left, <i32>top);
  const a = load<f32>(at);
  const c = load<f32>(at + 4 * width);
  const upper = load<f32>(at, 4) - a;
  const lower = load<f32>(at + 4 * width, 4) - c;
  const above = a + upper * (x - left);
  slopeZ = c + lower * (x - left) - above;
  slopeX = upper + (lower - upper) * (z - top);
  return above + slopeZ * (z - top);
}

function lengthOf(x: f32, z: f32): f32 {
  return sqrt<f32>(x * x + z * z);
}

function within(value: f32, low: f32, high: f32): f32 {
  return value < low ? low : value > high ? high : value;
}

/** Fills the times of all edges. Edge e + 24 is edge e reversed, and the first 24 come from the left or from above. */
export function weighEdges(): void {
  const nodes = width * (rows + 2 * REACH);
  for (let at = 0; at < EDGES * nodes; at += 4) v128.store(edgeTimes + 4 * at, f32x4.splat(NEVER));
  let edge = 0;
  for (let across = 0; across >= -REACH; across--) {
    for (let down = -REACH; down <= (across ? REACH : -1); down++) {
      if (((across | down) & 1) == 0 || (across % 3 == 0 && down % 3 == 0)) continue;
      weighEdge(edge++, across, down);
    }
  }
}

function weighEdge(edge: i32, across: i32, down: i32): void {
  const offset = down * width + across;
  store<i32>(offsets + 4 * edge, offset);
  store<i32>(offsets + 4 * edge, -offset, 2 * EDGES);
  const parts = max(abs(across), abs(down));
  const step = lengthOf(<f32>across, <f32>down) / <f32>parts;
  const sideways = abs(across) == parts ? 4 * width : 4;
  // The edge crosses a line of centres at each step, so each sample lies between two of them.
  for (let k = 1; k < parts; k++) {
    const x = <f32>(across * k) / <f32>parts;
    const z = <f32>(down * k) / <f32>parts;
    store<i32>(corners + 8 * k, 4 * (<i32>floor(z) * width + <i32>floor(x)));
    store<f32>(corners + 8 * k, x - floor(x) + z - floor(z), 4);
  }
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) {
      if (!isGround(column, row) || !isGround(column + across, row + down)) continue;
      const node = nodeAt(column, row);
      const from = slowness + 4 * node;
      let total = (load<f32>(from) + load<f32>(from + 4 * offset)) * 0.5;
      for (let k = 1; k < parts; k++) {
        const at = from + load<i32>(corners + 8 * k);
        total += load<f32>(at) + (load<f32>(at + sideways) - load<f32>(at)) * load<f32>(corners + 8 * k, 4);
      }
      store<f32>(edgeTimes + 4 * (node * EDGES + edge), total * step);
      store<f32>(edgeTimes + 4 * ((node + offset) * EDGES + edge), total * step, 2 * EDGES);
    }
  }
}

function windowStart(sensor: usize): i32 {
  return nodeAt(<i32>floor(load<f32>(sensor)) - 2, <i32>floor(load<f32>(sensor, 4)) - 2);
}

/** A sensor is its x and z, then the straight time to each centre of its window, which this fills. */
export function linkSensor(sensor: usize): void {
  const x = load<f32>(sensor);
  const z = load<f32>(sensor, 4);
  for (let link = 0; link < LINKS; link++) {
    const column = <i32>floor(x) - 2 + (link % WINDOW);
    const row = <i32>floor(z) - 2 + link / WINDOW;
    let time = NEVER;
    if (isGround(column, row)) {
      const dx = <f32>column - x;
      const dz = <f32>row - z;
      time = 0;
      for (let part: f32 = 0.125; part < 1; part += 0.25) time += inline.always(sample(x + part * dx, z + part * dz));
      time *= lengthOf(dx, dz) / 4;
    }
    store<f32>(sensor + 4 * link, time, 8);
  }
}

/** Least times from up to BATCH sensors, whose addresses are listed, to every centre: Bellman–Ford in sweeps. */
export function search(sources: usize, count: i32): void {
  const nodes = width * (rows + 2 * REACH);
  for (let at = 0; at < BATCH * nodes; at += 4) v128.store(arrivals + 4 * at, f32x4.splat(NEVER));
  for (let node = 0; node < nodes; node++) store<i32>(steps + 4 * BATCH * node, UNKNOWN);
  for (let lane = 0; lane < count; lane++) {
    const sensor = load<usize>(sources + 4 * lane);
    for (let link = 0; link < LINKS; link++) {
      const node = windowStart(sensor) + (link / WINDOW) * width + (link % WINDOW);
      store<f32>(arrivals + 4 * (BATCH * node + lane), load<f32>(sensor + 4 * link, 8));
    }
  }
  for (let pass = 0; sweep((pass & 1) == 0) || pass == 0; pass++);
}

function sweep(rightward: bool): bool {
  const first = rightward ? 0 : 2 * EDGES;
  let changed = i32x4.splat(0);
  for (let i = 0; i < columns; i++) {
    for (let j = 0; j < rows; j++) {
      const node = rightward ? nodeAt(i, j) : nodeAt(columns - 1 - i, rows - 1 - j);
      const at = arrivals + 4 * BATCH * node;
      const times = edgeTimes + 4 * EDGES * node + first;
      let low = v128.load(at);
      let high = v128.load(at, 16);
      // The edge from the centre just visited comes last, so that the rest need not wait for it.
      for (let edge = 2 * EDGES - 4; edge >= 0; edge -= 4) {
        const from = at + 4 * BATCH * load<i32>(offsets + first + edge);
        const time = v128.load32_splat(times + edge);
        low = f32x4.pmin(low, f32x4.add(v128.load(from), time));
        high = f32x4.pmin(high, f32x4.add(v128.load(from, 16), time));
      }
      const margin = f32x4.splat(0.9999);
      changed = v128.or(changed, f32x4.lt(low, f32x4.mul(v128.load(at), margin)));
      changed = v128.or(changed, f32x4.lt(high, f32x4.mul(v128.load(at, 16), margin)));
      v128.store(at, low);
      v128.store(at, high, 16);
    }
  }
  return v128.any_true(changed);
}

function addCorner(count: i32, x: f32, z: f32): i32 {
  store<f32>(corners + 8 * count, x);
  store<f32>(corners + 8 * count, z, 4);
  return count + 1;
}

/** Fills a centre's steps for the whole batch, whose rays mostly pass it too. */
function findSteps(node: i32): void {
  const edges = edgeTimes + 4 * EDGES * node;
  for (let lanes = 4 * BATCH * node, end = lanes + 4 * BATCH; lanes < end; lanes += 16) {
    // No neighbour explains the time of a centre that the source reached directly.
    let least = f32x4.mul(v128.load(arrivals + lanes), f32x4.splat(1.00001));
    let step = i32x4.splat(0);
    for (let edge = 0; edge < 4 * EDGES; edge += 4) {
      const offset = load<i32>(offsets + edge);
      const time = f32x4.add(v128.load(arrivals + lanes + 4 * BATCH * offset), v128.load32_splat(edges + edge));
      step = v128.bitselect(i32x4.splat(offset), step, f32x4.lt(time, least));
      least = f32x4.pmin(least, time);
    }
    v128.store(steps + lanes, step);
  }
}

/** Lists the corners of the shortest path, from the receiver back to the source. */
function walkBack(source: usize, lane: i32, receiver: usize): i32 {
  const times = arrivals + 4 * lane;
  let node = -1;
  let least = NEVER;
  for (let row = 0, start = windowStart(receiver); row < WINDOW; row++, start += width) {
    for (let column = 0; column < WINDOW; column++) {
      const time =
        load<f32>(times + 4 * BATCH * (start + column)) + load<f32>(receiver + 4 * (WINDOW * row + column), 8);
      if (time < least) node = start + column;
      if (time < least) least = time;
    }
  }
  let count = addCorner(0, load<f32>(receiver), load<f32>(receiver, 4));
  while (node >= 0 && count < mostPoints - 1) {
    count = addCorner(count, <f32>((node % width) - REACH), <f32>(node / width - REACH));
    if (load<i32>(steps + 4 * BATCH * node) == UNKNOWN) findSteps(node);
    const step = load<i32>(steps + 4 * (BATCH * node + lane));
    node = step ? node + step : -1;
  }
  return addCorner(count, load<f32>(source), load<f32>(source, 4));
}

function legLength(corner: usize): f32 {
  return lengthOf(load<f32>(corner, 8) - load<f32>(corner), load<f32>(corner, 12) - load<f32>(corner, 4));
}

/** Spaces points evenly along the corners, each with its normal. Returns the address of the last. */
function resample(count: i32): usize {
  const lastLeg = corners + 8 * (count - 2);
  let total: f32 = 0;
  for (let leg = corners; leg <= lastLeg; leg += 8) total += legLength(leg);
  const segments = min(max(<i32>ceil(total / SEGMENT), 2), mostPoints - 1);
  const last = points + POINT * segments;
  let leg = corners;
  let length = legLength(leg);
  let along: f32 = 0;
  for (let at = points; at <= last; at += POINT, along += total / <f32>segments) {
    while (along > length && leg < lastLeg) {
      along -= length;
      leg += 8;
      length = legLength(leg);
    }
    const part = along / (length + 1e-12);
    store<f32>(at, load<f32>(leg) + part * (load<f32>(leg, 8) - load<f32>(leg)), X);
    store<f32>(at, load<f32>(leg, 4) + part * (load<f32>(leg, 12) - load<f32>(leg, 4)), Z);
    store<f32>(at, 0, MOVE);
  }
  for (let at = points + POINT; at < last; at += POINT) {
    const dx = load<f32>(at, POINT + X) - load<f32>(at - POINT, X);
    const dz = load<f32>(at, POINT + Z) - load<f32>(at - POINT, Z);
    const scale = <f32>1 / (lengthOf(dx, dz) + 1e-12);
    store<f32>(at, -dz * scale, NORMAL_X);
    store<f32>(at, dx * scale, NORMAL_Z);
  }
  store<u64>(last, 0, NORMAL_X);
  return last;
}

/** Moves every point along its normal into the trial, and returns the trial's time by the trapezium rule. */
function tryMoves(last: usize, share: f32): f32 {
  let time: f32 = 0;
  for (let at = points; at <= last; at += POINT) {
    const move = share * load<f32>(at, MOVE);
    const nx = load<f32>(at, NORMAL_X);
    const nz = load<f32>(at, NORMAL_Z);
    const x = inline.always(within(load<f32>(at, X) + move * nx, -0.5, <f32>columns - 0.5));
    const top = load<f32>(ground + 4 * <i32>(x + 0.5 + <f32>REACH));
    const z = inline.always(within(load<f32>(at, Z) + move * nz, move ? top : -0.5, <f32>rows - 0.5));
    const here = inline.always(sample(x, z));
    store<f32>(at, x, TRIAL_X);
    store<f32>(at, z, TRIAL_Z);
    store<f32>(at, here, TRIAL_SLOWNESS);
    store<f32>(at, slopeX * nx + slopeZ * nz, TRIAL_SLOPE);
    if (at == points) continue;
    const length = lengthOf(x - load<f32>(at - POINT, TRIAL_X), z - load<f32>(at - POINT, TRIAL_Z));
    time += length * (here + load<f32>(at - POINT, TRIAL_SLOWNESS));
  }
  return time / 2;
}

function acceptTrial(last: usize): void {
  for (let at = points; at <= last; at += POINT) {
    store<u64>(at, load<u64>(at, TRIAL_X), X);
    store<u64>(at, load<u64>(at, TRIAL_SLOWNESS), SLOWNESS);
  }
}

/** One Newton step on the moves along the normals. The Hessian is that of a taut string, which is tridiagonal. */
function newtonMoves(last: usize): void {
  let pullX: f32 = 0;
  let pullZ: f32 = 0;
  let tension: f32 = 0;
  let ratio: f32 = 0;
  let move: f32 = 0;
  for (let at = points; at < last; at += POINT) {
    const dx = load<f32>(at, POINT + X) - load<f32>(at, X);
    const dz = load<f32>(at, POINT + Z) - load<f32>(at, Z);
    const length = lengthOf(dx, dz) + 1e-6;
    const next = (load<f32>(at, SLOWNESS) + load<f32>(at, POINT + SLOWNESS)) / (2 * length);
    if (at > points) {
      const pull = (next * dx - pullX) * load<f32>(at, NORMAL_X) + (next * dz - pullZ) * load<f32>(at, NORMAL_Z);
      const pivot = <f32>1 / (tension + next + length * load<f32>(at, CURVATURE) - tension * ratio);
      move = (pull - length * load<f32>(at, SLOPE) + tension * move) * pivot;
      ratio = next * pivot;
      store<f32>(at, move, MOVE);
      store<f32>(at, ratio, RATIO);
    }
    pullX = next * dx;
    pullZ = next * dz;
    tension = next;
  }
  move = 0;
  for (let at = last - POINT; at > points; at -= POINT) {
    move = load<f32>(at, MOVE) + load<f32>(at, RATIO) * move;
    store<f32>(at, move, MOVE);
  }
}

function bend(last: usize): void {
  let time = tryMoves(last, 0);
  acceptTrial(last);
  for (let at = points; at <= last; at += POINT) {
    store<f32>(at, (4 * load<f32>(at, SLOPE) * load<f32>(at, SLOPE)) / load<f32>(at, SLOWNESS), CURVATURE);
  }
  let share: f32 = 1;
  for (let round = 0; round < MOST_BENDS; round++) {
    newtonMoves(last);
    const trial = tryMoves(last, share);
    // A bilinear field curves only at its creases, so the curvature is learnt from the slopes that a move meets.
    for (let at = points + POINT; at < last; at += POINT) {
      const move = share * load<f32>(at, MOVE);
      const secant = ((load<f32>(at, TRIAL_SLOPE) - load<f32>(at, SLOPE)) * move) / (move * move + 1e-4);
      if (secant > load<f32>(at, CURVATURE)) store<f32>(at, secant, CURVATURE);
    }
    if (trial < time) acceptTrial(last);
    else share *= 0.7;
    if (abs(trial - time) < 2e-4 * time) return;
    if (trial < time) time = trial;
  }
}

function addLength(node: i32, length: f32): void {
  store<f32>(lengths + 4 * node, load<f32>(lengths + 4 * node) + length);
}

/** Shares the ray's length among the centres about it. Lists the blocks of 2 × 2 that it crosses, and returns their end. */
function spreadLength(last: usize): usize {
  let end = corners;
  let previous = -1;
  for (let at = points; at < last; at += POINT) {
    const dx = load<f32>(at, POINT + X) - load<f32>(at, X);
    const dz = load<f32>(at, POINT + Z) - load<f32>(at, Z);
    const half = lengthOf(dx, dz) / 2;
    for (let part: f32 = 0.25; part < 1; part += 0.5) {
      const x = inline.always(within(load<f32>(at, X) + part * dx, 0, <f32>columns - 1.0001));
      const z = inline.always(within(load<f32>(at, Z) + part * dz, 0, <f32>rows - 1.0001));
      const node = nodeAt(<i32>x, <i32>z);
      const right = x - floor(x);
      const below = half * (z - floor(z));
      inline.always(addLength(node, (half - below) * (1 - right)));
      inline.always(addLength(node + 1, (half - below) * right));
      inline.always(addLength(node + width, below * (1 - right)));
      inline.always(addLength(node + width + 1, below * right));
      store<i32>(end, node);
      store<i32>(end, <i32>z * columns + <i32>x, 4);
      end += 8 * <i32>(node != previous);
      previous = node;
    }
  }
  return end;
}

/** Moves a centre's length into an entry at `end`, which stands only if there is any. A branch would be mispredicted. */
function collect(node: i32, cell: i32, end: usize): usize {
  const length = load<f32>(lengths + 4 * node);
  store<f32>(lengths + 4 * node, 0);
  store<i32>(end, cell);
  store<f32>(end, length * load<f32>(slowness + 4 * node), 4);
  return end + 8 * <i32>(length > 0);
}

/**
 * Traces one ray of the batch last searched. From `start` it writes pairs of a cell and the time spent in it, which is
 * also ∂t/∂(ln slowness) by Fermat's principle, and returns their end. `path` gets the time, a count, and each x and z.
 */
export function trace(source: usize, lane: i32, receiver: usize, start: usize, path: usize): usize {
  const last = resample(walkBack(source, lane, receiver));
  bend(last);
  let end = start;
  for (let block = corners, stop = spreadLength(last); block < stop; block += 8) {
    const node = load<i32>(block);
    const cell = load<i32>(block, 4);
    end = inline.always(collect(node, cell, end));
    end = inline.always(collect(node + 1, cell + 1, end));
    end = inline.always(collect(node + width, cell + columns, end));
    end = inline.always(collect(node + width + 1, cell + columns + 1, end));
  }
  let time: f64 = 0;
  for (let at = start; at < end; at += 8) time += load<f32>(at, 4);
  let count = 0;
  for (let at = points; at <= last; at += POINT) store<u64>(path + 8 * ++count, load<u64>(at, X));
  store<f32>(path, <f32>time);
  store<f32>(path, <f32>count, 4);
  return end;
}

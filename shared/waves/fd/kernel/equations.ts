// The velocity–stress equations on a staggered grid (Virieux 1986; Levander 1988), for one row of a tile:
//   ρ ∂v/∂t = ∇·σ      ∂σ/∂t = λ(∇·v)I + μ(∇v + ∇vᵀ)
import { MECHANISMS, PLANES, SH_PLANES, TRAITS, type Pass, type Stagger, type Wave } from '../layout.ts';
import { absorbs, differentiate } from './differences.ts';
import type { Axis, Tile } from './tile.ts';
import { add, mul, sub, type Vector } from './wat.ts';

type Node = Record<Axis, Stagger>;

const CENTRE: Node = { x: 'middle', z: 'middle' };
const CORNER: Node = { x: 'edge', z: 'edge' };
const SIDE: Node = { x: 'edge', z: 'middle' };
const TOP: Node = { x: 'middle', z: 'edge' };

function advance(tile: Tile, plane: number, node: Node, change: Vector): void {
  let value = add(tile.at(plane), change);
  for (const axis of ['x', 'z'] as const) {
    if (absorbs(tile, axis)) value = mul(value, tile.absorber(axis, node[axis], 'sponge'));
  }
  tile.store(plane, value);
}

/** Takes from an elastic change of stress what the damping mechanisms relax, by the trapezoidal rule. */
function relax(tile: Tile, plane: number, elastic: Vector): Vector {
  let change = tile.keep(elastic);
  const drive = tile.keep(mul(tile.at(PLANES.relaxing), change));
  for (let mechanism = 0; mechanism < MECHANISMS; mechanism++) {
    const memory = PLANES.relaxed + 3 * mechanism + plane - PLANES.xx;
    const old = tile.at(memory);
    const kept = mul(tile.relaxation(mechanism, 'keep'), old);
    const next = tile.keep(add(kept, mul(tile.relaxation(mechanism, 'feed'), drive)));
    tile.store(memory, next);
    change = sub(change, add(old, next));
  }
  return change;
}

function advanceStress(tile: Tile, plane: number, node: Node, elastic: Vector): void {
  advance(tile, plane, node, tile.traits & TRAITS.damped ? relax(tile, plane, elastic) : elastic);
}

const force = (tile: Tile, plane: number, axis: Axis, node: Node, memory: number): Vector =>
  differentiate(tile, 'velocity', { plane, axis, at: node[axis], memory });
const strain = (tile: Tile, plane: number, axis: Axis, node: Node, memory: number): Vector =>
  differentiate(tile, 'stress', { plane, axis, at: node[axis], memory });

function psvVelocity(tile: Tile): void {
  const { vx, vz, xx, zz, xz, buoyancyX, buoyancyZ } = PLANES;
  const forceX = add(force(tile, xx, 'x', SIDE, 0), force(tile, xz, 'z', SIDE, 0));
  advance(tile, vx, SIDE, mul(tile.at(buoyancyX), forceX));
  const forceZ = add(force(tile, xz, 'x', TOP, 1), force(tile, zz, 'z', TOP, 1));
  advance(tile, vz, TOP, mul(tile.at(buoyancyZ), forceZ));
}

function psvStress(tile: Tile): void {
  const { vx, vz, xx, zz, xz } = PLANES;
  const [alongX, alongZ] = [strain(tile, vx, 'x', CENTRE, 2), strain(tile, vz, 'z', CENTRE, 2)];
  const [pModulus, lambda] = [tile.at(PLANES.pModulus), tile.at(PLANES.lambda)];
  advanceStress(tile, xx, CENTRE, add(mul(pModulus, alongX), mul(lambda, alongZ)));
  advanceStress(tile, zz, CENTRE, add(mul(lambda, alongX), mul(pModulus, alongZ)));
  const shearing = add(strain(tile, vz, 'x', CORNER, 3), strain(tile, vx, 'z', CORNER, 3));
  advanceStress(tile, xz, CORNER, mul(tile.at(PLANES.shear), shearing));
}

function shVelocity(tile: Tile): void {
  const { vy, xy, yz, buoyancy } = SH_PLANES;
  const forceY = add(force(tile, xy, 'x', CENTRE, 0), force(tile, yz, 'z', CENTRE, 0));
  advance(tile, vy, CENTRE, mul(tile.at(buoyancy), forceY));
}

function shStress(tile: Tile): void {
  const { vy, xy, yz, shearX, shearZ } = SH_PLANES;
  advanceStress(tile, xy, SIDE, mul(strain(tile, vy, 'x', SIDE, 1), tile.at(shearX)));
  advanceStress(tile, yz, TOP, mul(strain(tile, vy, 'z', TOP, 1), tile.at(shearZ)));
}

export const EQUATIONS: Record<Wave, Record<Pass, (tile: Tile) => void>> = {
  psv: { velocity: psvVelocity, stress: psvStress },
  sh: { velocity: shVelocity, stress: shStress },
};

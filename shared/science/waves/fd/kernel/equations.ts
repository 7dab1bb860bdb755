// The velocity–stress equations on a staggered grid (Virieux 1986; Levander 1988), for one row of a tile:
//   ρ ∂v/∂t = ∇·σ      ∂σ/∂t = λ(∇·v)I + μ(∇v + ∇vᵀ)
import { MECHANISMS, PLANES, SH_PLANES, TRAITS, type Pass, type Stagger, type Wave } from '../layout.ts';
import { absorbs, differentiate, sumOfDerivatives } from './differences.ts';
import type { Axis, Tile } from './tile.ts';
import { add, mul, sub, type Vector } from './wat.ts';

type Node = Record<Axis, Stagger>;

const CENTRE: Node = { x: 'middle', z: 'middle' };
const CORNER: Node = { x: 'edge', z: 'edge' };
const SIDE: Node = { x: 'edge', z: 'middle' };
const TOP: Node = { x: 'middle', z: 'edge' };

function advance(tile: Tile, plane: number, node: Node, changes: Vector[]): void {
  let value = add(tile.at(plane), ...changes);
  for (const axis of ['x', 'z'] as const) {
    if (tile.traits & TRAITS.sponged && absorbs(tile, axis))
      value = mul(value, tile.absorber(axis, node[axis], 'sponge'));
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

function advanceStress(tile: Tile, plane: number, node: Node, elastic: Vector[]): void {
  advance(tile, plane, node, tile.traits & TRAITS.damped ? [relax(tile, plane, add(...elastic))] : elastic);
}

/** ∂(first)/∂x + ∂(second)/∂z */
function divergence(tile: Tile, pass: Pass, [first, second]: number[], node: Node, memory: number): Vector[] {
  return sumOfDerivatives(tile, pass, [
    { plane: first, axis: 'x', at: node.x, memory },
    { plane: second, axis: 'z', at: node.z, memory },
  ]);
}

function advanceVelocity(tile: Tile, plane: number, buoyancy: number, node: Node, stresses: number[]): void {
  const forces = divergence(tile, 'velocity', stresses, node, plane);
  advance(tile, plane, node, tile.traits & TRAITS.mixedDensity ? [mul(tile.at(buoyancy), add(...forces))] : forces);
}

const strain = (tile: Tile, plane: number, axis: Axis, node: Node, memory: number): Vector =>
  differentiate(tile, 'stress', { plane, axis, at: node[axis], memory });

function psvVelocity(tile: Tile): void {
  const { vx, vz, xx, zz, xz, buoyancyX, buoyancyZ } = PLANES;
  advanceVelocity(tile, vx, buoyancyX, SIDE, [xx, xz]);
  advanceVelocity(tile, vz, buoyancyZ, TOP, [xz, zz]);
}

function psvStress(tile: Tile): void {
  const { vx, vz, xx, zz, xz } = PLANES;
  const [alongX, alongZ] = [strain(tile, vx, 'x', CENTRE, 2), strain(tile, vz, 'z', CENTRE, 2)];
  const [pModulus, lambda] = [tile.at(PLANES.pModulus), tile.at(PLANES.lambda)];
  advanceStress(tile, xx, CENTRE, [mul(pModulus, alongX), mul(lambda, alongZ)]);
  advanceStress(tile, zz, CENTRE, [mul(lambda, alongX), mul(pModulus, alongZ)]);
  const shearing = add(...divergence(tile, 'stress', [vz, vx], CORNER, 3));
  advanceStress(tile, xz, CORNER, [mul(tile.at(PLANES.shear), shearing)]);
}

function shVelocity(tile: Tile): void {
  const { vy, xy, yz, buoyancy } = SH_PLANES;
  advanceVelocity(tile, vy, buoyancy, CENTRE, [xy, yz]);
}

function shStress(tile: Tile): void {
  const { vy, xy, yz, shearX, shearZ } = SH_PLANES;
  advanceStress(tile, xy, SIDE, [mul(strain(tile, vy, 'x', SIDE, 1), tile.at(shearX))]);
  advanceStress(tile, yz, TOP, [mul(strain(tile, vy, 'z', TOP, 1), tile.at(shearZ))]);
}

export const EQUATIONS: Record<Wave, Record<Pass, (tile: Tile) => void>> = {
  psv: { velocity: psvVelocity, stress: psvStress },
  sh: { velocity: shVelocity, stress: shStress },
};

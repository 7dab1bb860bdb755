// Every difference here is short of a factor INNER/h, which the material planes carry.
import { PLANES, TRAITS, type Pass, type Stagger } from '../layout.ts';
import { INNER, OUTER, surfaceDifference } from '../surface.ts';
import type { Axis, Tile } from './tile.ts';
import { add, constant, get, mul, sub, type Vector } from './wat.ts';

export interface Derivative {
  plane: number;
  axis: Axis;
  /** Where the result lies along the axis. The plane lies at the other position. */
  at: Stagger;
  /** Which of the axis's four absorber planes remembers it. */
  memory: number;
}

const fourPoints = (tile: Tile, plane: number, { axis, at }: Derivative): Vector[] =>
  [-1, 0, 1, 2].map((offset) => tile.along(axis, plane, at === 'middle' ? offset : offset - 1));

/** The inner and outer differences of the plain stencil. */
function arms(tile: Tile, derivative: Derivative): [inner: Vector, outer: Vector] {
  const [a, b, c, d] = fourPoints(tile, derivative.plane, derivative);
  return [sub(c, b), sub(d, a)];
}

function plain(tile: Tile, derivative: Derivative): Vector {
  const [inner, outer] = arms(tile, derivative);
  return add(inner, mul(get('outer'), outer));
}

function atSurface(tile: Tile, { plane, at }: Derivative): Vector {
  const terms = surfaceDifference(at, tile.row).flatMap((coefficient, row) =>
    coefficient === 0 ? [] : [mul(constant(coefficient / INNER), tile.at(plane, row - tile.row))],
  );
  return add(...terms);
}

/**
 * δ − δwδδ/24 on velocities and δ − δδwδ/24 on stresses, with w on the velocity nodes. The two stay adjoint for any
 * w, so the order can drop beside a void, where a long arm would reach into nothing, and energy is still conserved.
 */
function ofVariableOrder(tile: Tile, derivative: Derivative, pass: Pass): Vector {
  const [a, b, c, d] = fourPoints(tile, derivative.plane, derivative);
  const [before, here, after] = [sub(b, a), sub(c, b), sub(d, c)].map((step) => tile.keep(step));
  const order = (offset: number): Vector => tile.along(derivative.axis, PLANES.order, offset);
  const first = derivative.at === 'middle' ? 0 : -1;
  const third =
    pass === 'stress'
      ? sub(mul(order(first + 1), sub(after, here)), mul(order(first), sub(here, before)))
      : sub(add(mul(order(-1), before), mul(order(1), after)), mul(order(0), add(here, here)));
  return add(mul(constant(1 / INNER), here), mul(constant(OUTER / INNER), third));
}

/** A convolutional perfectly matched layer: ∂ becomes ∂ + ψ (Komatitsch and Martin 2007). */
function stretched(tile: Tile, { axis, at, memory }: Derivative, value: Vector): Vector {
  const [last, remember] = tile.remembered(axis, memory);
  const kept = mul(tile.absorber(axis, at, 'keep'), last);
  const psi = tile.keep(add(kept, mul(tile.absorber(axis, at, 'feed'), value)));
  remember(psi);
  return tile.keep(add(value, psi));
}

export function absorbs(tile: Tile, axis: Axis): boolean {
  return (tile.traits & (axis === 'x' ? TRAITS.absorbX : TRAITS.absorbZ)) !== 0;
}

export function differentiate(tile: Tile, pass: Pass, derivative: Derivative): Vector {
  let value: Vector;
  if (tile.traits & TRAITS.variableOrder) value = ofVariableOrder(tile, derivative, pass);
  else if (tile.traits & TRAITS.surface && derivative.axis === 'z') value = atSurface(tile, derivative);
  else value = plain(tile, derivative);
  value = tile.keep(value);
  return absorbs(tile, derivative.axis) ? stretched(tile, derivative, value) : value;
}

/**
 * The sum of two derivatives, as terms to be added in order. Plain ones share a multiplication, and the slowest term
 * comes last: the kernel waits on chains of dependent operations more than on their number.
 */
export function sumOfDerivatives(tile: Tile, pass: Pass, derivatives: Derivative[]): Vector[] {
  if (tile.traits & (TRAITS.absorbX | TRAITS.absorbZ | TRAITS.surface | TRAITS.variableOrder)) {
    const inTurn = derivatives.toSorted((a, b) => Number(absorbs(tile, a.axis)) - Number(absorbs(tile, b.axis)));
    return inTurn.map((derivative) => differentiate(tile, pass, derivative));
  }
  const both = derivatives.map((derivative) => arms(tile, derivative));
  return [add(...both.map(([inner]) => inner)), mul(get('outer'), add(...both.map(([, outer]) => outer)))];
}

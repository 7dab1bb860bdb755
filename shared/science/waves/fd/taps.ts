// Sources and receivers between the nodes. A source is the adjoint of a receiver, so the two can swap places.
import { sum } from '../../../core/statistics.ts';
import { componentsOf, forceOf } from '../engine.ts';
import { stencilAt } from '../interpolation.ts';
import type { Component, Point } from '../model.ts';
import type { Distance } from '../shapes.ts';
import type { Domain } from './domain.ts';
import { PLANES, SH_PLANES, type Pass } from './layout.ts';
import { INNER, surfaceWeight } from './surface.ts';
import { solidShare, wallDistance } from './voids.ts';

export interface Tap {
  /** The pass after which it is read or written. */
  pass: Pass;
  plane: number;
  row: number;
  column: number;
  weight: number;
  channel: number;
}

/** The planes whose mean is each component, and how far its nodes lie from their cells' corners. */
const NODES = {
  vx: { pass: 'velocity', planes: [PLANES.vx], right: 0, down: 0.5 },
  vz: { pass: 'velocity', planes: [PLANES.vz], right: 0.5, down: 0 },
  vy: { pass: 'velocity', planes: [SH_PLANES.vy], right: 0.5, down: 0.5 },
  pressure: { pass: 'stress', planes: [PLANES.xx, PLANES.zz], right: 0.5, down: 0.5 },
} as const;

const BUOYANCY = { vx: PLANES.buoyancyX, vz: PLANES.buoyancyZ, vy: SH_PLANES.buoyancy };

/** Six points a side reach this many cells. Nearer a void, the four solid nodes round the point are used. */
const REACH = 4.5;

function tapsAt(domain: Domain, distance: Distance, point: Point, component: Component, channel = 0): Tap[] {
  const { pass, planes, right, down } = NODES[component];
  const nearVoid = distance(domain.columnAt(point.x), domain.rowAt(point.depth)) < REACH;
  const nodes = stencilAt(domain.model, point, { right, down }, nearVoid ? 2 : 6).map((node) => {
    const [row, column] = [domain.firstRow + node.row, domain.firstColumn + node.column];
    return { row, column, weight: node.weight * (nearVoid ? solidShare(distance, column + right, row + down) : 1) };
  });
  const total = planes.length * (sum(nodes.map((node) => node.weight)) || 1);
  return planes.flatMap((plane) =>
    nodes.map(({ row, column, weight }) => ({ pass, plane, row, column, weight: weight / total, channel })),
  );
}

/** Their weights give SI values from fields that are `gain` times too large. */
export function receiverTaps(domain: Domain, gain: number): Tap[] {
  const distance = wallDistance(domain);
  const { receivers } = domain.model;
  return componentsOf(domain.model).flatMap((component, group) => {
    const factor = (component === 'pressure' ? -1 / domain.stressScale : 1) / gain;
    const first = group * receivers.length;
    const taps = receivers.flatMap((receiver, index) => tapsAt(domain, distance, receiver, component, first + index));
    for (const tap of taps) tap.weight *= factor;
    return taps;
  });
}

/** Their weights multiply the force during a step, or the step's change of moment. */
export function sourceTaps(domain: Domain, floats: Float32Array, gain: number): Tap[] {
  const distance = wallDistance(domain);
  const { cell } = domain.ground;
  const { source } = domain.model;
  const spread = (component: Component, strength: (tap: Tap) => number): Tap[] =>
    tapsAt(domain, distance, source, component).map((tap) => {
      const stagger = NODES[component].down === 0 ? 'edge' : 'middle';
      const thickness = domain.top === 'fourth-order' ? surfaceWeight(stagger, tap.row) : 1;
      tap.weight *= (gain * strength(tap)) / thickness;
      return tap;
    });
  // Each of σxx and σzz takes the whole moment, where a receiver reads half of each.
  if (source.direction === 'explosive') return spread('pressure', () => (-2 * domain.stressScale) / cell ** 2);
  const force = forceOf(source);
  return (['vx', 'vz', 'vy'] as const).flatMap((component) => {
    const share = force[component];
    if (!share) return [];
    const buoyancy = ({ row, column }: Tap): number => floats[domain.indexOf(BUOYANCY[component], row, column)];
    return spread(component, (tap) => (share * buoyancy(tap) * domain.stressScale) / (INNER * cell));
  });
}

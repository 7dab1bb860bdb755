// Sources and receivers as weighted sums over the degrees of freedom.
import { sum } from '../../../core/statistics.ts';
import { forceOf } from '../engine.ts';
import { voidDistance } from '../ground.ts';
import { stencilAt, type WeightedNode } from '../interpolation.ts';
import type { Component, Point, Source } from '../model.ts';
import { solidParts } from './assemble.ts';
import type { Mesh } from './mesh.ts';

export type Probe = { index: number; weight: number }[];

const scaled = (probe: Probe, factor: number): Probe =>
  probe.map(({ index, weight }) => ({ index, weight: weight * factor }));

/** Cubic weights of the nodes (shift 0) or element centres (shift ½) round a point; linear ones beside a void. */
function around({ model, ground, x, z }: Mesh, point: Point, shift: 0 | 0.5): WeightedNode[] {
  const points = voidDistance(ground, 4 * ground.cell)(point.x, point.depth) < 3 * ground.cell ? 2 : 4;
  const nodes = stencilAt(model, point, { right: shift, down: shift }, points);
  return nodes.map(({ row, column, weight }) => ({ row: z.before + row, column: x.before + column, weight }));
}

/** ∂u/∂x of the first component (axis 0) or ∂u/∂z of the second (axis 1), at the centre of an element. */
function stretchProbe(mesh: Mesh, row: number, column: number, axis: 0 | 1): Probe {
  const signs = axis === 0 ? [-1, 1, -1, 1] : [-1, -1, 1, 1];
  const size = axis === 0 ? mesh.x.sizeOf(column) : mesh.z.sizeOf(row);
  return mesh.cornersOf(row, column).map((node, corner) => ({
    index: axis * mesh.plane + node,
    weight: signs[corner] / (2 * size),
  }));
}

/** ∇·u at a point, with each element's share multiplied by a factor of its cell. */
function dilatationProbe(mesh: Mesh, point: Point, factorOf: (cell: number) => number): Probe {
  const partOf = solidParts(mesh);
  const elements = around(mesh, point, 0.5).map((element) => ({
    ...element,
    weight: element.weight * (partOf(element.row, element.column)?.area ?? 0),
  }));
  const total = sum(elements.map((element) => element.weight)) || 1;
  return elements.flatMap(({ row, column, weight }) => {
    const both = [...stretchProbe(mesh, row, column, 0), ...stretchProbe(mesh, row, column, 1)];
    return scaled(both, (weight / total) * factorOf(mesh.cellOf(row, column)));
  });
}

/** Pressure is read from the displacements, and the rest from the velocities. */
export function receiverProbe(mesh: Mesh, mass: Float32Array, point: Point, component: Component): Probe {
  const { pModulus, shearModulus } = mesh.ground;
  if (component === 'pressure') return dilatationProbe(mesh, point, (cell) => shearModulus[cell] - pModulus[cell]);
  const nodes = around(mesh, point, 0)
    .map(({ row, column, weight }) => ({ index: mesh.indexOf(row, column), weight }))
    .filter(({ index }) => mass[index] > 0);
  const total = sum(nodes.map((node) => node.weight));
  const plane = component === 'vz' ? mesh.plane : 0;
  return nodes.map(({ index, weight }) => ({ index: plane + index, weight: weight / total }));
}

/** The nodal forces of a unit source. */
export function sourceProbe(mesh: Mesh, mass: Float32Array, source: Source): Probe {
  if (source.direction === 'explosive') return dilatationProbe(mesh, source, () => 1);
  const force = forceOf(source);
  return (['vx', 'vz', 'vy'] as const).flatMap((component) => {
    const share = force[component];
    return share ? scaled(receiverProbe(mesh, mass, source, component), share) : [];
  });
}

export function read(probe: Probe, values: Float32Array): number {
  let total = 0;
  for (const { index, weight } of probe) total += weight * values[index];
  return total;
}

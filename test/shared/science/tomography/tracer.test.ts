import { dot } from '../../../../shared/science/signal/correlation.ts';
import { describe, expect, it } from 'vitest';
import { Random } from '../../../../shared/core/random.ts';
import { extent, mean } from '../../../../shared/core/statistics.ts';
import { gridFor, overCells, type Ray } from '../../../../shared/science/tomography/grid.ts';
import { backProject, NormalEquations } from '../../../../shared/science/tomography/normal-equations.ts';
import { addRoughness, roughnessAt } from '../../../../shared/science/tomography/roughness.ts';
import { gradientTime } from '../../../../shared/science/tomography/starting-model.ts';
import { Tracer } from '../../../../shared/science/tomography/tracer.ts';

const depths = [1, 3.3, 5, 7.7, 9, 12.1, 15, 18];
const rays: Ray[] = depths.flatMap((from) =>
  depths.map((to) => ({ source: { x: 0, depth: from }, receiver: { x: 10, depth: to } })),
);
const withRoomBelow = [...rays, { source: { x: 0, depth: 22 }, receiver: { x: 10, depth: 22 } }];

function errorsAt(
  cell: number,
  velocity: (depth: number) => number,
  exact: (ray: Ray) => number,
  chosen = rays,
): number[] {
  const grid = gridFor(withRoomBelow, { cell });
  const { times } = new Tracer(grid, chosen).trace(overCells(grid, (_, depth) => -Math.log(velocity(depth))));
  return chosen.map((ray, at) => Math.abs(times[at] / exact(ray) - 1));
}

describe('first-arrival times', () => {
  it('converge on the circular arcs of a uniform gradient, at second order', () => {
    const errors = [1, 0.5, 0.25].map((cell) =>
      mean(
        errorsAt(
          cell,
          (depth) => 200 + 30 * depth,
          (ray) => gradientTime(ray, 200, 30),
        ),
      ),
    );
    expect(errors[0] / errors[1]).toBeGreaterThan(3);
    expect(errors[1] / errors[2]).toBeGreaterThan(3);
    expect(errors[2]).toBeLessThan(1e-4);
  });

  it('converge on the direct and head waves over a fast layer, at first order', () => {
    const above = rays.filter(({ source, receiver }) => source.depth < 10 && receiver.depth < 10);
    const exact = ({ source, receiver }: Ray) =>
      Math.min(
        Math.hypot(10, source.depth - receiver.depth) / 300,
        10 / 900 + (20 - source.depth - receiver.depth) * Math.sqrt(1 / 300 ** 2 - 1 / 900 ** 2),
      );
    const errors = [0.5, 0.25, 0.125].map((cell) =>
      mean(errorsAt(cell, (depth) => (depth < 10 ? 300 : 900), exact, above)),
    );
    expect(errors[1]).toBeLessThan(0.6 * errors[0]);
    expect(errors[2]).toBeLessThan(0.6 * errors[1]);
    expect(errors[2]).toBeLessThan(0.003);
  });

  it('keep below the surface of a valley', () => {
    const line = [
      { x: 0, depth: 0 },
      { x: 10, depth: 5 },
      { x: 20, depth: 0 },
    ];
    const across = [{ source: line[0], receiver: line[2] }];
    const grid = gridFor([...across, { source: line[0], receiver: line[1] }], { cell: 0.25, topography: line });
    const [time] = new Tracer(grid, across).trace(overCells(grid, () => 0)).times;
    expect(time / (2 * Math.hypot(10, 5))).toBeCloseTo(1, 1.7);
  });
});

describe('the linearised problem', () => {
  const grid = gridFor(rays, { cell: 0.5 });
  const model = overCells(grid, (x, depth) => -Math.log(300 + 10 * depth + 30 * Math.sin(x / 2 + depth / 3)));
  const change = overCells(grid, (x, depth) => 1 + Math.cos(x / 3 - depth / 2));
  const moved = (by: number) => model.map((value, at) => value + by * change[at]);
  const tracer = new Tracer(grid, rays);
  const along = (vector: Float64Array) => {
    const { sensitivity } = tracer.trace(model);
    return Float64Array.from(rays, (_, ray) =>
      dot(
        vector,
        backProject(
          sensitivity,
          Float64Array.from(rays, (__, at) => Number(at === ray)),
          model.length,
        ),
      ),
    );
  };

  it('has the sensitivities that differences give', () => {
    const [less, more] = [-0.02, 0.02].map((by) => tracer.trace(moved(by)).times);
    const errors = along(change).map((slope, ray) => Math.abs((more[ray] - less[ray]) / 0.04 / slope - 1));
    expect(mean(errors)).toBeLessThan(0.01);
  });

  it('is reciprocal', () => {
    const reversed = new Tracer(
      grid,
      rays.map(({ source, receiver }) => ({ source: receiver, receiver: source })),
    );
    const { times } = tracer.trace(model);
    expect(mean(reversed.trace(model).times.map((time, ray) => Math.abs(time / times[ray] - 1)))).toBeLessThan(3e-4);
  });

  it('has a roughness that is never negative, with the gradient that differences give', () => {
    const random = new Random(1);
    const roughness = roughnessAt(
      grid,
      model.map(() => random.normal()),
      { strength: 3, penalty: 'logarithm' },
    );
    const size = (values: Float64Array, pull = new Float64Array(model.length)) => addRoughness(roughness, values, pull);
    const pull = new Float64Array(model.length);
    expect(size(model, pull)).toBeGreaterThan(0);
    expect((size(moved(0.01)) - size(moved(-0.01))) / 0.02 / (2 * dot(pull, change))).toBeCloseTo(1, 6);
  });

  it('is solved by conjugate gradients', () => {
    const weights = new Float64Array(rays.length).fill(1e7);
    const roughness = roughnessAt(grid, model, { strength: 50, penalty: 'absolute' });
    const weighted = along(change).map((value) => 1e7 * value);
    const { sensitivity } = tracer.trace(model);
    const right = backProject(sensitivity, weighted, model.length).map((value, at) => value + change[at]);
    addRoughness(roughness, change, right);
    const found = new NormalEquations(grid, sensitivity, weights, roughness, 1).solve(right, 1e-6, 500);
    expect(extent(found.map((value, at) => Math.abs(value - change[at])))[1]).toBeLessThan(0.01);
  });
});

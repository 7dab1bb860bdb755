import { InputError, type Warning } from '../../../core/errors.ts';
import { extent, mean, median } from '../../../core/statistics.ts';
import type { Position } from '../../../core/trace.ts';
import { pathLength } from '../../../science/cavities/section.ts';
import { distanceOf, distinctPoints, type Point } from '../../../science/tomography/grid.ts';
import type { Picks } from '../../../science/tomography/inversion.ts';
import type { Arrival, Arrivals } from './arrivals.ts';

export interface Section {
  file: string;
  picks: Picks;
  /** Each ray's true length over its length in the plane. The picks' times have been divided by it. */
  stretches: number[];
  /** Where all the sensors lie along the surface: their line, in order of x. */
  topography?: Point[];
  reading: string[];
  warnings: Warning[];
}

/** Sensors farther than this share of the section's width from its plane see other ground. */
const OFF_PLANE = 0.15;
const STEEPEST_GROUND = 1.5;

/** Projects the sensors on the vertical plane that fits them best. */
export function inPlane({ file, arrivals, reading, warnings }: Arrivals): Section {
  const sensors = arrivals.flatMap(({ source, receiver }) => [source, receiver]);
  const isPlane = sensors.every(({ y }) => y === sensors[0].y);
  const project = isPlane ? ({ x }: Position) => ({ along: x, across: 0 }) : axesOf(arrivals, sensors);
  const place = (position: Position): Point => ({
    x: Number(project(position).along.toFixed(6)),
    depth: position.depth,
  });
  const rays = arrivals.map(({ source, receiver }) => ({ source: place(source), receiver: place(receiver) }));
  const points = distinctPoints(rays.flatMap(({ source, receiver }) => [source, receiver])).sort((a, b) => a.x - b.x);
  const width = points[points.length - 1].x - points[0].x;
  if (!(width > 0.005 * median(rays.map(distanceOf))) || rays.some((ray) => distanceOf(ray) === 0)) {
    const remedy = 'Check the x columns and the hole spacing, and analyse each pair of holes as its own survey';
    throw new InputError({
      file,
      reason: 'The sources and receivers do not span one vertical section',
      remedy,
      setting: 'holeSpacing',
    });
  }
  const stretches = arrivals.map(({ source, receiver }, ray) => pathLength(source, receiver) / distanceOf(rays[ray]));
  const times = Float64Array.from(arrivals, ({ time }, ray) => time / stretches[ray]);
  const stated = arrivals.flatMap(({ error = 0 }) => (error > 0 ? error : []));
  const usual = median(stated);
  const errors =
    stated.length > arrivals.length / 2
      ? Float64Array.from(arrivals, ({ error = 0 }) => (error > 0 ? error : usual))
      : undefined;

  const section: Section = {
    file,
    picks: { rays, times, errors },
    stretches,
    reading: [...reading],
    warnings: [...warnings],
  };
  if (!isPlane) {
    const [, farthest] = extent(sensors.map((sensor) => Math.abs(project(sensor).across)));
    section.reading.push(
      `The sensors lie up to ${farthest.toFixed(2)} m off the section's plane, and each ray keeps its true length. x is measured from the highest source.`,
    );
    if (farthest > OFF_PLANE * width) {
      const message = `Sensors lie up to ${farthest.toFixed(1)} m off the plane of a section ${width.toFixed(1)} m wide, so the rays cross different ground. Analyse each pair of holes as its own survey.`;
      section.warnings.push({ code: 'off-plane', severity: 'critical', message });
    }
  }
  const isSurface = points
    .slice(1)
    .every(
      ({ x, depth }, at) => Math.abs(depth - points[at].depth) <= STEEPEST_GROUND * (x - points[at].x) + 0.005 * width,
    );
  if (isSurface)
    section.reading.push('All the sensors lie along one line, which was taken as the surface of the ground.');
  return isSurface ? { ...section, topography: points } : section;
}

/** Along the principal axis of the sensors in plan, from the highest source toward the receivers, and across it. */
function axesOf(
  arrivals: readonly Arrival[],
  sensors: readonly Position[],
): (position: Position) => { along: number; across: number } {
  const [x, y] = [mean(sensors.map((sensor) => sensor.x)), mean(sensors.map((sensor) => sensor.y))];
  const shear = mean(sensors.map((sensor) => 2 * (sensor.x - x) * (sensor.y - y)));
  const angle = Math.atan2(shear, mean(sensors.map((sensor) => (sensor.x - x) ** 2 - (sensor.y - y) ** 2))) / 2;
  const origin = arrivals.map(({ source }) => source).reduce((a, b) => (b.depth < a.depth ? b : a));
  const sign = Math.sign((x - origin.x) * Math.cos(angle) + (y - origin.y) * Math.sin(angle)) || 1;
  const [cos, sin] = [sign * Math.cos(angle), sign * Math.sin(angle)];
  return (at) => ({
    along: (at.x - origin.x) * cos + (at.y - origin.y) * sin,
    across: (at.y - y) * cos - (at.x - x) * sin,
  });
}

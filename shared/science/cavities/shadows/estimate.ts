import { extent, median } from '../../../core/statistics.ts';
import { indexOfMaximum } from '../../signal/correlation.ts';
import { DEGREE, dip, distance } from '../section.ts';
import type { Circle, Point, Shadow } from '../types.ts';

/** Suh (1993) found that steeper rays mislead. */
export const STEEPEST_RAY = 32 * DEGREE;
/** Any two rays meet somewhere: the third is the check. */
export const FEWEST_SOURCES = 3;
export const NARROWEST_FAN = 3 * DEGREE;
/** A ray is stray when it misses the others' meeting point by more than this share of the shadow's half width. */
const STRAY_MISS = 0.5;
/** Rays that meet this near a hole, as a share of the spacing, show a layer or poor coupling there. */
const HOLE_MARGIN = 0.04;

export type ShadowProblem = 'too-few' | 'parallel' | 'scattered' | 'outside';

export interface ShadowEstimate {
  circle: Circle | null;
  /** Why shadows gave no circle. Absent where there was none at all. */
  problem?: ShadowProblem;
  shadows: Shadow[];
}

/** The ray that halves the angle between a shadow's edges: it passes through the centre of a circular cavity. */
export interface MiddleRay {
  source: Point;
  dip: number;
  halfAngle: number;
}

export function middleRay({ source, upper, lower }: Pick<Shadow, 'source' | 'upper' | 'lower'>): MiddleRay | null {
  if (!upper || !lower) return null;
  const [top, bottom] = [dip(source, upper), dip(source, lower)];
  return { source, dip: (top + bottom) / 2, halfAngle: (bottom - top) / 2 };
}

/** A shadow with its status under the 32° rule. A missing edge ran off the string. */
export function shadowBetween(source: Point, upper: Point | null, lower: Point | null): Shadow {
  const ray = middleRay({ source, upper, lower });
  const status = !ray ? 'open' : Math.abs(ray.dip) > STEEPEST_RAY ? 'steep' : 'used';
  return { source, upper, lower, status };
}

/**
 * The geometric method of Suh (1993). The centre is the point nearest to all middle rays, by least squares, and the
 * radius is the median of distance·sin(half angle). Waves bend round a cavity, so on real waveforms it is biased.
 */
export function estimateFromShadows(given: readonly Shadow[], holeSpacing: number): ShadowEstimate {
  const shadows = given.map((shadow) => ({ ...shadow }));
  if (shadows.every(({ status }) => status === 'none')) return { circle: null, shadows };
  const failed = (problem: ShadowProblem): ShadowEstimate => ({ circle: null, problem, shadows: [...given] });
  let used = shadows.filter(({ status }) => status === 'used');
  if (sourceCount(used) < FEWEST_SOURCES) return failed('too-few');
  const fewest = Math.max(FEWEST_SOURCES, 0.6 * used.length);
  while (sourceCount(used) >= fewest) {
    const rays = used.flatMap((shadow) => middleRay(shadow) ?? []);
    const [flattest, steepest] = extent(rays.map((ray) => ray.dip));
    if (steepest - flattest < NARROWEST_FAN) return failed('parallel');
    const centre = meetingPoint(rays);
    const misses = rays.map((ray) => Math.abs(dip(ray.source, centre) - ray.dip) / ray.halfAngle);
    const worst = indexOfMaximum(misses);
    if (misses[worst] <= STRAY_MISS) {
      if (!isBetweenHoles(centre.x, holeSpacing)) return failed('outside');
      const radius = median(rays.map((ray) => distance(ray.source, centre) * Math.sin(ray.halfAngle)));
      return { circle: { ...centre, radius }, shadows };
    }
    used[worst].status = 'stray';
    used = used.filter(({ status }) => status === 'used');
  }
  return failed('scattered');
}

export function isBetweenHoles(x: number, holeSpacing: number): boolean {
  return x >= HOLE_MARGIN * holeSpacing && x <= (1 - HOLE_MARGIN) * holeSpacing;
}

function sourceCount(shadows: readonly Shadow[]): number {
  return new Set(shadows.map(({ source }) => source.depth)).size;
}

function meetingPoint(rays: readonly MiddleRay[]): Point {
  let [xx, xz, zz, bx, bz] = [0, 0, 0, 0, 0];
  for (const { source, dip: angle } of rays) {
    const [nx, nz] = [-Math.sin(angle), Math.cos(angle)];
    const level = nx * source.x + nz * source.depth;
    xx += nx * nx;
    xz += nx * nz;
    zz += nz * nz;
    bx += nx * level;
    bz += nz * level;
  }
  const determinant = xx * zz - xz * xz;
  return { x: (bx * zz - bz * xz) / determinant, depth: (bz * xx - bx * xz) / determinant };
}

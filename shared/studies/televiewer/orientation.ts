import { firstAtLeast } from '../../core/running-median.ts';
import { clamp } from '../../core/statistics.ts';
import { DEGREE, wrapDegrees } from './image.ts';
import type { Fracture, HoleOrientation, Station } from './result.ts';

/** East, north and down, with north true. */
export type Vector = readonly [number, number, number];

export interface Attitude {
  dip: number;
  dipDirection: number;
}

export const VERTICAL: HoleOrientation = { basis: 'assumed', reference: 'north', declination: 0, stations: [] };

export const inner = (a: Vector, b: Vector): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];

export function combine(p: number, a: Vector, q: number, b: Vector): Vector {
  return [p * a[0] + q * b[0], p * a[1] + q * b[1], p * a[2] + q * b[2]];
}

export function unit(vector: Vector): Vector {
  return combine(1 / Math.hypot(...vector), vector, 0, vector);
}

function pointing(inclination: number, azimuth: number): Vector {
  const level = Math.sin(inclination * DEGREE);
  return [level * Math.sin(azimuth * DEGREE), level * Math.cos(azimuth * DEGREE), Math.cos(inclination * DEGREE)];
}

/** A plane's downward normal. */
export function normalOf({ dip, dipDirection }: Attitude): Vector {
  return pointing(dip, dipDirection + 180);
}

/** To 0.1°. The normal may point up or down. */
export function attitudeOf(normal: Vector): Attitude {
  const [east, north, down] = combine(normal[2] < 0 ? -1 : 1, normal, 0, normal);
  return {
    dip: Number((Math.atan2(Math.hypot(east, north), down) / DEGREE).toFixed(1)),
    dipDirection: Number(wrapDegrees(Math.atan2(-east, -north) / DEGREE).toFixed(1)) % 360,
  };
}

/** The hole turns evenly between stations, and runs straight beyond the first and the last. */
export function stationAt({ stations }: HoleOrientation, depth: number): Station {
  if (stations.length < 2) return { inclination: 0, azimuth: 0, ...stations.at(0), depth };
  const depths = stations.map((station) => station.depth);
  const next = clamp(firstAtLeast(depths, depth), 1, stations.length - 1);
  const [above, below] = [stations[next - 1], stations[next]];
  const share = clamp((depth - above.depth) / (below.depth - above.depth), 0, 1);
  const [from, to] = [above, below].map(({ inclination, azimuth }) => pointing(inclination, azimuth));
  const [east, north, down] = combine(1 - share, from, share, to);
  const level = Math.hypot(east, north);
  const azimuth = level > 1e-9 ? wrapDegrees(Math.atan2(east, north) / DEGREE) : above.azimuth;
  return { depth, inclination: Math.atan2(level, down) / DEGREE, azimuth };
}

export function stationsBetween(orientation: HoleOrientation, top: number, bottom: number): Station[] {
  const within = orientation.stations.filter(({ depth }) => depth > top && depth < bottom);
  return [stationAt(orientation, top), ...within, stationAt(orientation, bottom)];
}

export function axisAt(orientation: HoleOrientation, depth: number): Vector {
  const { inclination, azimuth } = stationAt(orientation, depth);
  return pointing(inclination, azimuth);
}

/** Where a level direction falls on the wall when projected square to the hole: degrees clockwise from the high side. */
function fromHighSide({ inclination, azimuth }: Station, bearing: number): number {
  const turn = (bearing - azimuth) * DEGREE;
  return Math.atan2(Math.sin(turn), Math.cos(inclination * DEGREE) * Math.cos(turn)) / DEGREE;
}

function imageZero({ reference, declination }: HoleOrientation, station: Station): number {
  return reference === 'north' ? fromHighSide(station, declination) : 0;
}

/** An azimuth on the image, as one round the hole from true north. */
export function trueAzimuth(orientation: HoleOrientation, depth: number, imageAzimuth: number): number {
  const station = stationAt(orientation, depth);
  return wrapDegrees(imageAzimuth + imageZero(orientation, station) - fromHighSide(station, 0));
}

/**
 * A plane's dip and dip direction in the ground, from those on the image. Its normal is cos δ·axis − sin δ·u, where δ is
 * the apparent dip and u points at the wall where the trace is deepest. It holds at any inclination.
 */
function trueAttitude(orientation: HoleOrientation, depth: number, apparent: Attitude): Attitude {
  const station = stationAt(orientation, depth);
  const { inclination, azimuth } = station;
  const turn = (apparent.dipDirection + imageZero(orientation, station)) * DEGREE;
  const [highSide, right] = [pointing(inclination + 90, azimuth), pointing(90, azimuth + 90)];
  const deepest = combine(Math.cos(turn), highSide, Math.sin(turn), right);
  const dip = apparent.dip * DEGREE;
  return attitudeOf(combine(Math.cos(dip), pointing(inclination, azimuth), -Math.sin(dip), deepest));
}

/** Takes a fracture whose `dip` and `dipDirection` are as on the image. */
export function withTrueDip(fracture: Fracture, orientation: HoleOrientation): Fracture {
  const { depth, dip, dipDirection } = fracture;
  const isAsSeen = orientation.stations.length === 0 && orientation.declination === 0;
  const corrected = isAsSeen ? {} : trueAttitude(orientation, depth, fracture);
  return { ...fracture, ...corrected, apparentDip: dip, apparentDipDirection: dipDirection };
}

/** As on the image. A result without apparent values made no correction. */
export function apparentPlane(fracture: Fracture): Attitude & { depth: number } {
  const { depth, apparentDip = fracture.dip, apparentDipDirection = fracture.dipDirection } = fracture;
  return { depth, dip: apparentDip, dipDirection: apparentDipDirection };
}

import { InputError } from '../core/errors.ts';
import { checkLimit } from '../core/limits.ts';
import { tableFromRows } from './tables/from-rows.ts';
import type { Lines } from './text/lines.ts';
import type { Table } from './types.ts';

// The "unified data format" of pyGIMLi and Refrapy: a count and the points, then a count and the times between them.

/** In metres. `y` is across the section, and 0 in a plane one. Depth is below the ground: see `groundLevel`. */
export interface SgtPoint {
  x: number;
  y: number;
  elevation: number;
  depth: number;
}

export interface SgtRay {
  source: SgtPoint;
  receiver: SgtPoint;
  /** In seconds, as is the error. */
  time: number;
  error?: number;
  line: number;
}

export interface SgtFile {
  file: string;
  points: SgtPoint[];
  /** Without those that the file marks as not valid. */
  rays: SgtRay[];
}

interface Entry {
  line: number;
  value(name: string): number | undefined;
}

const COUNT = /^\s*(\d+)\s*(#.*)?$/;

/** A count, that many points of two or three numbers, and another count. */
export function isSgt(lines: Lines): boolean {
  let left: number | undefined;
  for (let at = 0; at < lines.count; at++) {
    const text = lines.at(at).replace(/#.*/, '').trim();
    if (!text) continue;
    if (left === 0) return COUNT.test(text);
    if (left === undefined) left = Number(COUNT.exec(text)?.[1]);
    else if (/^[-+.\de]+(\s+[-+.\de]+){1,2}$/i.test(text)) left--;
    else return false;
    if (!(left >= 0) || (left === 0 && COUNT.test(text))) return false;
  }
  return false;
}

export function readSgt(lines: Lines, file: string): SgtFile {
  const positions = readSection(lines, 0, ['x', 'y', 'z'], file);
  const times = readSection(lines, positions.end, ['s', 'g', 't', 'err'], file);
  // A plane section is written "x y", "x z", or "x y z" with z all zero.
  const up = positions.entries.some((entry) => entry.value('z')) ? 'z' : 'y';
  const points = positions.entries.map(({ value }) => ({
    x: value('x') ?? 0,
    y: up === 'z' ? (value('y') ?? 0) : 0,
    elevation: value(up) ?? 0,
    depth: 0,
  }));
  const rays = times.entries
    .filter(({ value }) => value('valid') !== 0)
    .map(({ line, value }): SgtRay => {
      const [source, receiver] = ['s', 'g'].map((end) => points[(value(end) ?? 0) - 1] as SgtPoint | undefined);
      const [time, error] = [value('t'), value('err')];
      if (source && receiver && time !== undefined) return { source, receiver, time, line, ...(error && { error }) };
      const reason = `This row does not give two of the ${points.length} points and a time`;
      throw new InputError({ file, place: `line ${line}`, reason, remedy: 'Number the points from 1' });
    });
  const ground = groundLevel(points, rays);
  for (const point of points) point.depth = Number((ground - point.elevation).toFixed(9));
  return { file, points, rays };
}

/** The rays as a table, a row for each. */
export function sgtTable({ file, points, rays }: SgtFile): Table {
  const axes = (['x', 'y', 'depth'] as const).filter((axis) => axis !== 'y' || points.some(({ y }) => y));
  const hasErrors = rays.some(({ error }) => error);
  const headings = [
    ...['Source', 'Receiver'].flatMap((end) => axes.map((axis) => ({ name: `${end} ${axis}`, unit: 'm' }))),
    ...['Time', ...(hasErrors ? ['Error'] : [])].map((name) => ({ name, unit: 's' })),
  ];
  const rows = rays.map(({ source, receiver, time, error = '' }) =>
    [...[source, receiver].flatMap((point) => axes.map((axis) => point[axis])), time, error].map(String),
  );
  return tableFromRows({ file, format: 'sgt', headings, rows, lines: rays.map(({ line }) => line) });
}

/** The format has no ground level. It is the highest point, or zero where the sources lie at several levels below that. */
function groundLevel(points: SgtPoint[], rays: SgtRay[]): number {
  const highest = points.reduce((most, { elevation }) => Math.max(most, elevation), -Infinity);
  return rays.every(({ source }) => source.elevation === highest) ? highest : Math.max(0, highest);
}

function readSection(lines: Lines, start: number, usual: string[], file: string): { entries: Entry[]; end: number } {
  const entries: Entry[] = [];
  let [names, count, at] = [usual, Infinity, start];
  for (; at < lines.count && entries.length < count; at++) {
    const [data, comment = ''] = lines.at(at).split('#', 2);
    const words = (data.trim() || comment.trim()).toLowerCase().split(/\s+/);
    if (!data.trim()) {
      if (!entries.length && words.includes(usual[0])) names = words;
    } else if (count === Infinity) {
      count = Number(words[0]);
      checkLimit('traces', count, { file, place: `line ${at + 1}` });
    } else {
      const values = words.map(Number);
      const value = (name: string): number | undefined =>
        Number.isFinite(values[names.indexOf(name)]) ? values[names.indexOf(name)] : undefined;
      entries.push({ line: at + 1, value });
    }
  }
  if (entries.length === count) return { entries, end: at };
  const reason = `The file promises ${count} rows but ends after ${entries.length}`;
  throw new InputError({ file, reason, remedy: 'Copy or export it again' });
}

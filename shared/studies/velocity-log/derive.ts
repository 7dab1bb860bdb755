import { InputError } from '../../core/errors.ts';
import type { ProfileHole } from '../../study-kit/profile/types.ts';
import type { DerivedSurvey, StoredResult } from '../../study-kit/study.ts';
import type { CrossholeResult } from '../crosshole/result.ts';

const FILE = 'velocities.csv';
/** The standard deviations that a 90% interval spans. */
const SPAN = 3.29;

type Cells = (number | null)[];

/** A velocity log from any result with profile `holes`, or from a cavity search, with that result's errors for the band. */
export function deriveVelocityLog(source: StoredResult, hole: string | undefined): DerivedSurvey {
  const { project, site, hole: named } = source.provenance.settings;
  const { holes } = source as { holes?: ProfileHole[] };
  const table = holes ? fromProfile(holes, source.name, hole) : fromCrosshole(source);
  const text = [
    table.headings,
    ...table.rows.map((cells) => cells.map((cell) => (cell === null ? '' : Number(cell.toFixed(4))))),
  ]
    .map((cells) => `${cells.join(',')}\n`)
    .join('');
  const about = Object.entries({ project, site, hole: table.hole ?? named }).filter(([, value]) => value !== undefined);
  return {
    survey: {
      kind: 'velocity-log',
      name: `Void ratio from ${source.name}${hole ? `, ${hole}` : ''}`.slice(0, 200),
      description: `The velocities and their errors come from a ${source.kind} result.`,
      ...Object.fromEntries(about),
      table: FILE,
      decimal: 'point',
      // Gassmann's root leans hard on the density, so a nominal one does more harm than none.
      ...(table.hasDensity && { densityLeftOut: true }),
    },
    files: [{ name: FILE, bytes: new TextEncoder().encode(text) }],
  };
}

interface Velocities {
  headings: string[];
  rows: Cells[];
  hole?: string;
  hasDensity: boolean;
}

const VELOCITY_HEADINGS = ['Vp (m/s)', 'Vs (m/s)', 'Vp error (m/s)', 'Vs error (m/s)'];

function fromProfile(holes: readonly ProfileHole[], name: string, id: string | undefined): Velocities {
  const hole = id === undefined && holes.length === 1 ? holes[0] : holes.find((each) => each.id === id);
  if (!hole)
    throw new InputError({
      file: name,
      reason: 'A void ratio is estimated for one hole',
      remedy: 'Open one of the holes first',
    });
  if (!hole.p || !hole.s) throw lacksWave(name);
  const waves = [hole.p.layers, hole.s.layers];
  // These layers are common to both waves, without the slivers that their separate boundaries would leave.
  const rows = hole.elastic.map(({ top, bottom, vp, vs }) => {
    const middle = (top + bottom) / 2;
    const sources = waves.map((layers) => layers.find((layer) => layer.top <= middle && middle < layer.bottom));
    return [top, bottom, vp, vs, ...sources.map((layer) => deviation(layer?.low, layer?.high))];
  });
  const hasDensity = hole.elastic.some(({ density }) => density !== null);
  return { headings: ['Top (m)', 'Bottom (m)', ...VELOCITY_HEADINGS], rows, hole: hole.id, hasDensity };
}

function fromCrosshole(source: StoredResult): Velocities {
  const { velocities = [] } = source as StoredResult<CrossholeResult>;
  if (!velocities.some(({ vp, vs }) => vp !== null && vs !== null)) throw lacksWave(source.name);
  const { ground } = source.provenance.settings as { ground?: { density?: number } };
  return {
    hasDensity: ground?.density !== undefined,
    headings: ['Depth (m)', ...VELOCITY_HEADINGS],
    rows: velocities.map((row) => [
      row.depth,
      row.vp,
      row.vs,
      deviation(row.vpLow, row.vpHigh),
      deviation(row.vsLow, row.vsHigh),
    ]),
  };
}

function deviation(low?: number | null, high?: number | null): number | null {
  return typeof low === 'number' && typeof high === 'number' ? (high - low) / SPAN : null;
}

function lacksWave(file: string): InputError {
  return new InputError({
    file,
    reason: 'A void ratio needs both Vp and Vs, and this result lacks one or both',
    remedy: 'Add records or times of the missing wave, or upload a table of depth, Vp and Vs',
  });
}

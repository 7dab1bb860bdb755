import type { Warning } from '../../../core/errors.ts';
import { median } from '../../../core/statistics.ts';
import type { Conditions, VelocityRow } from '../../../science/cavities/types.ts';
import type { Amplitudes } from './amplitudes.ts';
import type { Ray } from './arrivals.ts';
import type { Stated } from './stated.ts';
import type { Speeds } from './velocities.ts';

interface Findings {
  conditions: Conditions;
  stated: Stated;
  speeds: Speeds;
  rows: readonly VelocityRow[];
  amplitudes: Amplitudes;
}

export function recordWarnings(findings: Findings): Warning[] {
  return [...traceWarnings(findings.amplitudes), ...sourceWarnings(findings), ...velocityWarnings(findings)];
}

/** "31.0, 32.5 and 4 more" */
export function listDepths(depths: readonly number[]): string {
  const distinct = [...new Set(depths.map((depth) => Number(depth.toFixed(2))))].sort((a, b) => a - b);
  const more = distinct.length > 8 ? ` and ${distinct.length - 8} more` : '';
  return `${distinct.slice(0, 8).join(', ')} m${more}`;
}

function* traceWarnings({ bad, cutShort }: Amplitudes): Generator<Warning> {
  const where = (rays: Ray[]): string =>
    `sources at ${listDepths(rays.map((ray) => ray.source.depth))}; receivers at ${listDepths(rays.map((ray) => ray.receiver.depth))}`;
  if (bad.length > 0) {
    const message = `Traces left out as silent, or far weaker or stronger than their neighbours: ${bad.length} (${where(bad)}).`;
    yield { code: 'bad-traces', message };
  }
  if (cutShort.length > 0) {
    const message = `Traces left out because they end before the wave has passed: ${cutShort.length} (${where(cutShort)}).`;
    yield { code: 'short-records', message };
  }
}

function* sourceWarnings({ conditions, stated }: Findings): Generator<Warning> {
  const { direction, wave, sensor, frequency, origins } = conditions;
  if (origins.direction === 'assumed') {
    yield {
      code: 'source-assumed',
      message: `The ${sensor} traces alone do not show the kind of source. It is taken as ${direction}, and the main wave as ${wave.toUpperCase()}. Set source.direction if that is wrong.`,
    };
  }
  const given = stated.source?.frequency;
  if (given && Math.abs(Math.log(frequency / given)) > Math.log(1.7)) {
    yield {
      code: 'frequency-mismatch',
      message: `The records are centred on ${frequency.toFixed(0)} Hz, but the source is stated as ${given} Hz. Check it and the sample interval. Cavities are simulated with the recorded pulse.`,
    };
  }
}

function* velocityWarnings({ conditions, stated, speeds, rows }: Findings): Generator<Warning> {
  for (const wave of ['p', 's'] as const) {
    const key = wave === 'p' ? 'vp' : 'vs';
    const measured = median(speeds[wave].map(({ velocity }) => velocity));
    const given = stated.ground?.[key];
    if (speeds[wave].length === 0) {
      const taken =
        conditions.origins[key] === 'assumed'
          ? ` Simulations assume ${conditions[key].toFixed(0)} m/s: state ground.${key} if it is known.`
          : '';
      yield {
        code: `no-${wave}-wave`,
        message: `No ${wave.toUpperCase()} wave could be timed, so the log has no V${wave}.${taken}`,
      };
    } else if (given && Math.abs(measured / given - 1) > 0.1) {
      yield {
        code: 'velocity-mismatch',
        message: `The records give V${wave} = ${measured.toFixed(0)} m/s, but ground.${key} is ${given} m/s. Check it, the hole spacing and the trigger. Cavities are simulated with the stated value.`,
      };
    }
  }
  const log = rows.flatMap((row) => (conditions.wave === 'p' ? row.vp : row.vs) ?? []);
  if (log.some((velocity, at) => at > 0 && Math.abs(Math.log(velocity / log[at - 1])) > 0.15)) {
    yield {
      code: 'refraction',
      message:
        'Velocity changes by over 15% between neighbouring depths. Rays are taken as straight, so slow ground beside a fast layer may read too fast.',
    };
  }
}

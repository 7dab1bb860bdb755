import { InputError, type Warning } from '../../core/errors.ts';
import { extent, median } from '../../core/statistics.ts';
import type { Position, Trace } from '../../core/trace.ts';
import type { Waveforms } from '../../formats/types.ts';
import type { Sensor } from '../../science/cavities/types.ts';
import { SENSORS_FOR } from '../cavity-search/records/polarisation.ts';
import type { GatherSurvey } from './fields.ts';

/** A trace with its places in the section, before any deviation table is applied. */
export interface PlacedTrace {
  trace: Trace;
  record: number;
  sensor: Sensor;
  source: Position;
  receiver: Position;
}

export interface Layout {
  traces: PlacedTrace[];
  holeSpacing: number;
  warnings: Warning[];
}

type End = 'source' | 'receiver';
type Labelled = Pick<PlacedTrace, 'trace' | 'sensor'>;
type Refusal = (setting: string, reason: string, remedy: string) => InputError;

/** Positions come from the survey's own lists where it has them, and else from the headers. */
export function layOut(files: readonly Waveforms[], survey: GatherSurvey): Layout {
  const refuse: Refusal = (setting, reason, remedy) => new InputError({ file: files[0].file, reason, remedy, setting });
  const warnings: Warning[] = [];
  const records = labelled(files.flatMap(recordsOf), survey, warnings);
  const all = records.flat().map(({ trace }) => trace);
  if (all.length === 0) throw refuse('channels', 'No channel is in use', 'Name at least one component in channels');
  // A SEG-2 location of one number is read as x. Down a hole it can only be the depth.
  const depthIsX =
    all.every(({ source, receiver }) => !source?.depth && !receiver?.depth && !source?.y && !receiver?.y) &&
    new Set(all.map(({ receiver }) => receiver?.x)).size > 1;
  const [sourceDepths, receiverDepths] = (['source', 'receiver'] as const).map((end) => {
    const listed = survey[`${end}Depths`];
    if (listed) return listedDepths(end, listed, records, refuse);
    const depths = records.map((record) => record.map(({ trace }) => trace[end]?.[depthIsX ? 'x' : 'depth'] ?? NaN));
    if (depths.flat().every((depth) => depth >= 0) && depths.flat().some(Boolean)) return depths;
    throw refuse(
      `${end}Depths`,
      `The headers do not give the ${end} depths, positive down`,
      `List them in ${end}Depths`,
    );
  });
  const inPlan = planOf(depthIsX ? [] : all, survey, refuse, warnings);
  const traces = records.flatMap((record, index) =>
    record.map(({ trace, sensor }, at) => ({
      trace,
      sensor,
      record: index,
      source: { ...inPlan(trace, 'source'), depth: sourceDepths[index][at] },
      receiver: { ...inPlan(trace, 'receiver'), depth: receiverDepths[index][at] },
    })),
  );
  if (traces.some(({ source, receiver }) => receiver.x <= source.x)) {
    throw refuse(
      'traces',
      'The shots are not all fired from the same side',
      'Analyse each pair of holes and each direction as its own survey',
    );
  }
  const xs = traces.map(({ receiver }) => receiver.x);
  const farthest = extent(xs)[1];
  return { traces, holeSpacing: median(xs.filter((x) => x >= 0.75 * farthest)), warnings };
}

/** A record is the traces of one file that share a shot number. */
function recordsOf({ traces }: Waveforms): Trace[][] {
  const records = new Map<number | undefined, Trace[]>();
  for (const trace of traces) {
    const record = records.get(trace.shot) ?? [];
    record.push(trace);
    records.set(trace.shot, record);
  }
  return [...records.values()];
}

function labelled(
  records: Trace[][],
  { channels, component, source, receiverDepths }: GatherSurvey,
  warnings: Warning[],
): Labelled[][] {
  const fallback = component ?? SENSORS_FOR[source?.direction ?? 'vertical'][0];
  if (!channels && !component && records.flat().some((trace) => !trace.component && !trace.auxiliary)) {
    const message = `The headers do not name each trace's component, so they are taken as ${fallback}. Set component or channels if that is wrong.`;
    warnings.push({ code: 'component-assumed', message });
  }
  return records.map((record) =>
    record.flatMap((trace, at) => {
      const sensor = channels?.[at % channels.length] ?? trace.component ?? fallback;
      // A dead channel keeps its place in a list of receiver depths, and is dropped with the blank ones.
      const isTimeBreak = trace.auxiliary && !receiverDepths;
      return sensor === 'unused' || isTimeBreak ? [] : [{ trace, sensor }];
    }),
  );
}

/** The nth trace of each component belongs to the nth receiver, whether the components alternate or come in blocks. */
function listedDepths(end: End, listed: readonly number[], records: Labelled[][], refuse: Refusal): number[][] {
  return records.map((record, index) => {
    const counts = new Map<Sensor, number>();
    const ranks = record.map(({ sensor }) => counts.set(sensor, (counts.get(sensor) ?? 0) + 1).get(sensor) ?? 1);
    const receivers = extent(ranks)[1];
    if (end === 'receiver' && receivers === listed.length) return ranks.map((rank) => listed[rank - 1]);
    if (listed.length === records.length && (end === 'source' || receivers === 1))
      return record.map(() => listed[index]);
    const found =
      end === 'source' ? `there are ${records.length} records` : `record ${index + 1} has ${receivers} receivers`;
    throw refuse(
      `${end}Depths`,
      `${listed.length} ${end} depths are listed, but ${found}`,
      'Correct the list, or name the components in channels',
    );
  });
}

/** Puts x along the line from the source hole to the farthest receiver hole, and y across it. */
function planOf(
  traces: readonly Trace[],
  { holeSpacing, sourceDeviation, receiverDeviation }: GatherSurvey,
  refuse: Refusal,
  warnings: Warning[],
): (trace: Trace, end: End) => { x: number; y: number } {
  const pairs = traces.flatMap(({ source, receiver }) =>
    source && receiver ? [{ source, receiver, offset: Math.hypot(receiver.x - source.x, receiver.y - source.y) }] : [],
  );
  const [nearest, farthest] = extent(pairs.map(({ offset }) => offset));
  if (holeSpacing) {
    if (nearest > 0 && Math.max(farthest / holeSpacing, holeSpacing / nearest) > 1.01) {
      const message = `The headers put the holes ${nearest.toFixed(2)} to ${farthest.toFixed(2)} m apart. The stated ${holeSpacing} m is used for every trace.`;
      warnings.push({ code: 'spacing-overridden', message });
    }
    return (_, end) => ({ x: end === 'source' ? 0 : holeSpacing, y: 0 });
  }
  if (!(nearest > 0) || pairs.length < traces.length) {
    throw refuse('holeSpacing', 'The headers do not give the distance between the holes', 'Set holeSpacing');
  }
  if ((sourceDeviation || receiverDeviation) && farthest - nearest > 0.01) {
    const reason = 'The positions in the headers already vary, so the deviation might count twice';
    throw refuse(
      'holeSpacing',
      reason,
      'Set holeSpacing to the distance between the collars, or drop the deviation tables',
    );
  }
  const shallowest = (positions: Position[]): Position => positions.reduce((a, b) => (b.depth < a.depth ? b : a));
  const from = shallowest(pairs.map(({ source }) => source));
  const to = shallowest(pairs.filter(({ offset }) => offset >= 0.75 * farthest).map(({ receiver }) => receiver));
  const length = Math.hypot(to.x - from.x, to.y - from.y);
  const [cos, sin] = [(to.x - from.x) / length, (to.y - from.y) / length];
  return (trace, end) => {
    const { x, y } = trace[end] ?? from;
    return { x: (x - from.x) * cos + (y - from.y) * sin, y: (y - from.y) * cos - (x - from.x) * sin };
  };
}

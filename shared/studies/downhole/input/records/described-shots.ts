import { InputError, type Warning } from '../../../../core/errors.ts';
import type { Trace } from '../../../../core/trace.ts';
import type { Waveforms } from '../../../../formats/types.ts';
import { unitFactor } from '../../../../formats/units.ts';
import { groups } from '../../../../science/picking/receivers.ts';
import { listOf } from '../../../../science/travel-times/wording.ts';
import type { RecordSettings } from './fields.ts';
import { blowOf, parseLabel, stemOf, type Axis, type Label } from './labels.ts';
import { roundDepth, type Shot, type Shots } from './recording.ts';

const COMPONENT_OF = { vertical: 'vertical', h1: 'inline', h2: 'crossline' } as const satisfies Record<Axis, string>;

type Described = Omit<Shot, 'blow'> & Pick<Label, 'blow'>;

/** The blows in files that describe themselves: by their traces' headings, their headers, or their own names. */
export function describedShots(files: readonly Waveforms[], survey: RecordSettings): Shots {
  const warnings = files.flatMap((file) => file.warnings);
  const described = files.flatMap(
    (file) => fromHeadings(file, warnings) ?? fromHeaders(file) ?? fromName(file) ?? refuseUndescribed(file),
  );
  const unstated = survey.wave === 'p' ? 'vertical' : 'shear';
  const shots = groups(described, ({ depth, setup }) => `${depth} ${setup}`).flatMap((station) =>
    station.map((shot, i): Shot => {
      const onlyVertical = shot.traces.every(({ component }) => component === 'vertical');
      const blow = shot.blow ?? survey.blows?.[i % survey.blows.length] ?? (onlyVertical ? 'vertical' : unstated);
      return { ...shot, blow };
    }),
  );
  if (!survey.blows && described.some(({ blow }) => blow === undefined)) {
    const message = `Some records do not say which blow they are, so they were taken as ${unstated} blows unless they hold only a vertical component. If that is wrong, give a field sheet or the order of blows.`;
    warnings.push({ code: 'blows-assumed', message });
  }
  return { shots, warnings: [...warnings, ...overlappingTables(files, shots)] };
}

/** Two tables that each hold a whole survey of the same depths are more often two holes than repeated blows. */
function overlappingTables(files: readonly Waveforms[], shots: readonly Shot[]): Warning[] {
  const tables = new Set(files.filter(hasDepthHeadings).map(({ file }) => file));
  const repeats = groups(
    shots.filter(({ file }) => tables.has(file)),
    ({ depth, blow }) => `${depth} ${blow}`,
  ).map((alike) => [...new Set(alike.map(({ file }) => file))]);
  const overlapping = repeats.filter((names) => names.length > 1);
  if (overlapping.length <= repeats.length / 2) return [];
  const message = `${listOf([...new Set(overlapping.flat())])} hold the same depths, and were stacked as repeated blows in one hole. If they are separate holes, run each on its own.`;
  return [{ code: 'tables-stacked', message }];
}

export function describesItself(file: Waveforms): boolean {
  return hasDepthHeadings(file) || fromHeaders(file) !== undefined || fromName(file) !== undefined;
}

export function hasDepthHeadings({ traces }: Waveforms): boolean {
  const labels = traces.flatMap(({ label }) => parseLabel(label ?? '') ?? []);
  return labels.filter(({ unitStated, blow }) => unitStated || blow).length > traces.length / 2;
}

function fromHeadings(file: Waveforms, warnings: Warning[]): Described[] | undefined {
  const isNumbered = file.traces.every(({ label }) => parseLabel(label ?? '')) && !fromName(file);
  if (!hasDepthHeadings(file) && !isNumbered) return undefined;
  const unstated = unitFactor('length', file.depthUnit ?? 'm') ?? 1;
  const seen = new Map<string, number>();
  const labelled = file.traces.map((trace) => {
    const label = parseLabel(trace.label ?? '') ?? refuseHeading(file, trace);
    // A heading that comes again is a repeated blow.
    const key = JSON.stringify(label);
    seen.set(key, (seen.get(key) ?? 0) + 1);
    const depth = label.unitStated ? label.depth : label.depth * unstated;
    return {
      ...label,
      depth,
      trace: { ...trace, component: label.axis && COMPONENT_OF[label.axis] },
      repeat: seen.get(key),
    };
  });
  if (labelled.some(({ unitStated }) => !unitStated)) {
    const taken = file.depthUnit ? `${file.depthUnit}, as a line above them says` : 'metres';
    const message = `${file.file}: the depths in the headings have no unit, and were taken as ${taken}.`;
    warnings.push({ code: 'unit-assumed', message });
  }
  return groups(labelled, ({ depth, blow, repeat }) => `${depth} ${blow} ${repeat}`).map((shot) => ({
    name: shot[0].trace.label ?? file.file,
    file: file.file,
    depth: roundDepth(shot[0].depth),
    blow: shot[0].blow ?? blowInName(file.file),
    traces: shot.map(({ trace }) => trace),
  }));
}

function fromHeaders({ file, traces }: Waveforms): Described[] | undefined {
  const depthOf = (trace: Trace): number => roundDepth(trace.receiver?.depth ?? 0);
  const buried = traces.filter((trace) => depthOf(trace) > 0);
  if (buried.length === 0) return undefined;
  const records = groups(buried, ({ shot }) => shot ?? 0);
  return records.flatMap((record) => {
    const receivers = groups(record, depthOf);
    // One number for a whole sorted gather says nothing of which traces shared a blow.
    const setup = receivers.length > 1 && receivers.length < 5 ? Math.min(...record.map(depthOf)) : undefined;
    return receivers.flatMap(repeatsOf).map((own) => ({
      name: own.length < buried.length ? `${file}, trace ${own[0].channel}` : file,
      file,
      depth: depthOf(own[0]),
      blow: blowInName(file),
      traces: own,
      setup,
    }));
  });
}

/** A component that comes again at one depth starts another blow. */
function repeatsOf(traces: Trace[]): Trace[][] {
  const repeats: Trace[][] = [[]];
  for (const trace of traces) {
    const current = repeats[repeats.length - 1];
    if (trace.component && current.some(({ component }) => component === trace.component)) repeats.push([trace]);
    else current.push(trace);
  }
  return repeats;
}

function fromName({ file, traces }: Waveforms): Described[] | undefined {
  const label = parseLabel(stemOf(file));
  return label?.unitStated
    ? [{ name: file, file, depth: roundDepth(label.depth), blow: label.blow, traces }]
    : undefined;
}

/** Only whole words count here, since a letter in a name such as "site-a" or "p12" is seldom a blow. */
function blowInName(file: string): Label['blow'] {
  const words = stemOf(file).match(/left|right|vertical|[좌우]측?(?!\p{L})|수직|(?<=[\d_-])[lr]$/iu);
  return words ? blowOf(words[0]) : undefined;
}

function refuseHeading({ file }: Waveforms, { label, channel }: Trace): never {
  throw new InputError({
    file,
    place: `trace ${channel}`,
    reason: `The heading "${label ?? ''}" gives no depth`,
    remedy: 'Head each trace with its depth and blow, such as "3.0 m left"',
  });
}

function refuseUndescribed({ file }: Waveforms): never {
  throw new InputError({
    file,
    reason: 'Neither its headers, its headings nor its name give the depth of the receiver',
    remedy: 'Add a field sheet with the columns file, depth and blow',
    setting: 'sheet',
  });
}

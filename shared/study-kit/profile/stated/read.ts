import { InputError, type Warning } from '../../../core/errors.ts';
import { ColumnReader } from '../../../formats/columns.ts';
import { rowsPassedOver } from '../../../formats/passed-over.ts';
import { unreadSentence } from '../../../formats/tables/measures.ts';
import type { Table } from '../../../formats/types.ts';
import { vs30Of } from '../../../science/site/vs30.ts';
import { WAVES } from '../../../science/travel-times/types.ts';
import { listOf, metres } from '../../../science/travel-times/wording.ts';
import { columnsRead } from '../reading.ts';
import { contentsOf, PROFILE_COLUMNS, withProbeEnds } from './columns.ts';
import { holesOfRows, namedBySheet } from './hole-rows.ts';
import { readPlaces, withOpenEnds } from './places.ts';
import { SLACK, spansOf, type Place, type Spans } from './spans.ts';
import type { DepthMeaning, StatedHole, StatedHoles, StatedLayer, StatedSettings } from './types.ts';
import { numbersOf, readVelocities, wavesOfRows, type RowVelocity, type Source } from './velocities.ts';

const BASES: Record<Spans['basis'], string> = {
  bounds: 'Each row is a layer between its top and its bottom.',
  thickness: 'The layers were stacked from the surface by their thicknesses.',
  top: 'Each depth was taken as the top of its layer.',
  bottom: 'Each velocity was taken to hold from the depth above down to its own.',
  middle: 'Each velocity was taken to hold halfway to the next depth on either side.',
};

/** A guess at what the depths mean is warned of where another would move Vs30 by the first share, and gravely by the second. */
const MATTERS = [0.02, 0.05];

/** The profiles in a file's tables. Where two give one hole's wave, that with intervals is taken, or else the first. */
export function readProfiles(tables: readonly Table[], settings: StatedSettings): StatedHoles {
  const rated = namedBySheet(tables)
    .map((table) => ({ table, contents: contentsOf(table, settings) }))
    .filter(({ contents }) => contents.isProfile);
  if (rated.length === 0) {
    const headings = tables[0].columns.slice(0, 20).map(({ heading }) => heading || '(no heading)');
    throw new InputError({
      file: tables[0].file,
      reason: `No table has both depths and velocities. The columns are ${headings.join(', ')}`,
      remedy: 'Head them Depth (or Top and Bottom, or Thickness) and Vs, or set "columns.depth" and "columns.vs"',
      setting: 'columns.vs',
    });
  }
  const rank = ({ contents }: (typeof rated)[number]): number =>
    Number(['vsLow', 'vpLow', 'velocityLow'].some((role) => contents.has(role)));
  const holes = new Map<string, StatedHole>();
  const read: Omit<StatedHoles, 'usedSettings'>[] = [];
  const usedSettings = new Set(['decimal', tables[0].sheet === undefined ? 'encoding' : 'worksheet']);
  const passed: string[] = [];
  const hasIntervals = rated.some((each) => rank(each) > 0);
  for (const { table } of rated.toSorted((a, b) => rank(b) - rank(a))) {
    const own = readOne(withOpenEnds(withProbeEnds(table)), settings, usedSettings);
    const fresh = own.holes.filter((hole) => WAVES.some((wave) => hole[wave] && !holes.get(hole.id)?.[wave]));
    for (const hole of fresh) holes.set(hole.id, { ...hole, ...holes.get(hole.id) });
    if (fresh.length === 0)
      passed.push(table.sheet ? `sheet "${table.sheet}"` : `the table from line ${table.lineOf(0)}`);
    else read.push(own);
  }
  if (holes.size === 0)
    throw new InputError({
      file: tables[0].file,
      reason: 'No row has both a depth and a possible velocity',
      remedy: 'Check the columns and their units',
    });
  const unused = passed.length > 0 ? [`Not used, as adding no hole or wave: ${listOf(passed)}.`] : [];
  return {
    holes: [...holes.values()],
    usedSettings,
    reading: [...new Set(read.flatMap(({ reading }) => reading)), ...unused],
    warnings: [
      ...read.flatMap(({ warnings }) => warnings),
      // Beside layers with intervals, the rest are the working behind them.
      ...(hasIntervals ? [] : unused).map((sentence): Warning => {
        const message = `${tables[0].file}: ${sentence} Set "worksheet" to read another sheet, or name each table's hole above it.`;
        return { code: 'table-unused', severity: 'caution', message };
      }),
    ],
  };
}

function readOne(table: Table, settings: StatedSettings, usedSettings: Set<string>): Omit<StatedHoles, 'usedSettings'> {
  const reader = new ColumnReader(table, PROFILE_COLUMNS, settings);
  const source: Source = { table, reader, settings, used: [], usedSettings, reading: [], warnings: [] };
  const { places, meaning } = readPlaces(source);
  const waves = wavesOfRows(source);
  const velocities = readVelocities(source, waves);
  const densities = numbersOf(source, 'density');
  const rowsByHole = new Map<string, number[]>();
  holesOfRows(source, places, new Set(waves).size < 2).forEach((name, row) => {
    if (!rowsByHole.get(name)?.push(row)) rowsByHole.set(name, [row]);
  });
  const unplaced = new Array<boolean>(table.rowCount).fill(false);
  const holes = [...rowsByHole].map(([id, all]) => {
    const hole: StatedHole = { id };
    for (const wave of WAVES) {
      const rows = all.filter((row) => !waves || waves[row] === wave);
      const own = rows.map((row) => velocities[wave][row]);
      if (!own.some(Boolean)) continue;
      const layersAs = (as: DepthMeaning | undefined): [StatedLayer[], Spans] => {
        const found = spansOf(
          rows.map((row) => places[row]),
          own.map((each) => each?.velocity ?? NaN),
          as,
          table.file,
        );
        return [
          layersOf(
            found,
            own,
            rows.map((row) => ({ ...places[row], density: densities?.[row] })),
            table.file,
          ),
          found,
        ];
      };
      const [layers, { spans, basis, isGuess }] = layersAs(meaning);
      rows.forEach((row, i) => (unplaced[row] ||= !!own[i] && !spans[i]));
      if (layers.length === 0) continue;
      hole[wave] = layers;
      if (basis === meaning) usedSettings.add('depthIs');
      if (!source.reading.includes(BASES[basis])) source.reading.push(BASES[basis]);
      if (isGuess && wave === 's')
        source.warnings.push(...doubt(rowsByHole.size > 1 ? id : undefined, basis, layers, (as) => layersAs(as)[0]));
    }
    return hole;
  });
  if (table.facts?.unread) source.reading.push(unreadSentence(table.facts.unread));
  for (const role of source.used) usedSettings.add(`columns.${role}`).add(`units.${role}`);
  return {
    holes: holes.filter(({ s, p }) => s ?? p),
    reading: [...columnsRead(table, reader, PROFILE_COLUMNS, source.used), ...source.reading],
    warnings: [
      ...reader.warnings,
      ...source.warnings,
      ...rowsPassedOver(table, unplaced, 'rows-without-depth', 'have no depth'),
    ],
  };
}

function layersOf(
  { spans }: Spans,
  velocities: readonly (RowVelocity | undefined)[],
  rows: readonly (Place & { density?: number })[],
  file: string,
): StatedLayer[] {
  const layers = spans
    .flatMap((span, i) => {
      const { density, line } = rows[i];
      const own = velocities[i];
      return span && own && span.bottom > span.top
        ? [{ ...span, ...own, ...(density && density > 0 && { density }), line }]
        : [];
    })
    .sort((a, b) => a.top - b.top);
  return layers
    .map(({ line, ...layer }, k) => {
      const next = layers.at(k + 1);
      if (next && next.top < layer.bottom - SLACK) {
        const reason = `This layer overlaps the one on line ${next.line}, from ${metres(next.top)}`;
        throw new InputError({
          file,
          place: `line ${line}`,
          reason,
          remedy: 'Correct the depths, or name each profile in a column headed Hole',
        });
      }
      return { ...layer, bottom: next && next.top < layer.bottom + SLACK ? next.top : layer.bottom };
    })
    .filter(({ top, bottom }) => bottom > top);
}

function doubt(
  hole: string | undefined,
  basis: Spans['basis'],
  layers: StatedLayer[],
  layersAs: (meaning: DepthMeaning) => StatedLayer[],
): Warning[] {
  const others = (['top', 'middle', 'bottom'] as const)
    .filter((meaning) => meaning !== basis)
    .map((meaning) => ({ meaning, other: layersAs(meaning) }))
    .flatMap(({ meaning, other }) => (other.length > 0 ? [{ meaning, vs30: vs30Of(other) }] : []));
  const change = Math.max(0, ...others.map(({ vs30 }) => Math.abs(vs30 / vs30Of(layers) - 1)));
  if (change < MATTERS[0]) return [];
  const values = others.map(({ meaning, vs30 }) => `${Math.round(vs30)} m/s as ${meaning}s`).join(', or ');
  const message = `${hole ? `Hole ${hole}: the` : 'The'} table does not say where in its layer each depth lies. They were taken as ${basis}s; Vs30 would be about ${values}. Set "depthIs" to "top", "middle" or "bottom".`;
  return [
    {
      code: 'depth-meaning-assumed',
      severity: change > MATTERS[1] ? 'critical' : 'caution',
      message,
      ...(hole && { hole }),
    },
  ];
}

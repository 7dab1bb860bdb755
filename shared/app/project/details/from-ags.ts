import type { Warning } from '../../../core/errors.ts';
import { median } from '../../../core/statistics.ts';
import { agsRows, type AgsFile, type AgsRow } from '../../../formats/ags/reader.ts';
import type { HoleDetails, Stratum } from '../../../study-kit/profile/details.ts';
import { withoutBlanks } from './merge.ts';
import { blowsIn, byHole, inOrder, note, type DetailsReading } from './reading.ts';

/** The seating drive and the test drive, in metres. Some firms give the test drive alone. */
const FULL_DRIVE = 0.45;
const TEST_DRIVE = 0.3;

type Test = 'plasticityIndex' | 'waterContent' | 'undrainedStrength';

const length = (row: AgsRow, heading: string): number | undefined => row.measure(heading, 'length', 'm');

const TESTS: [Test, group: string, read: (row: AgsRow) => number | undefined][] = [
  ['plasticityIndex', 'LLPL', plasticityIndex],
  ['waterContent', 'LNMC', (row) => row.measure('LNMC_MC', 'ratio', '%')],
  ['undrainedStrength', 'TRIT', (row) => row.measure('TRIT_CU', 'pressure', 'kPa')],
  ['undrainedStrength', 'IVAN', (row) => row.measure('IVAN_IVAN', 'pressure', 'kPa')],
  ['undrainedStrength', 'LVAN', (row) => row.measure('LVAN_VNPK', 'pressure', 'kPa')],
];

/** Reads PROJ, LOCA, GEOL, ISPT, the water strikes, and the tests that the soft-clay rules ask for. */
export function detailsFromAgs(ags: AgsFile): DetailsReading {
  const notes: Warning[] = [...ags.warnings];
  const groups = new Map<string, Map<string, AgsRow[]>>();
  const group = (name: string): Map<string, AgsRow[]> => {
    if (!groups.has(name))
      groups.set(
        name,
        byHole(agsRows(ags, name), (row) => row.text('LOCA_ID')),
      );
    return groups.get(name) as Map<string, AgsRow[]>;
  };
  const names = new Set(['LOCA', 'GEOL', 'ISPT'].flatMap((name) => [...group(name).keys()]));
  const isNational = agsRows(ags, 'LOCA').some((row) => row.number('LOCA_NATE'));
  const holes = [...names].map((name): [string, HoleDetails] => {
    const rows = (of: string): AgsRow[] => group(of).get(name) ?? [];
    const strata = inOrder(rows('GEOL').flatMap(stratumOf), `${ags.file}, ${name}`, notes);
    const spt = rows('ISPT').flatMap(sptOf);
    const hole = {
      ...rows('LOCA').map((row) => placeOf(row, isNational))[0],
      waterTable: waterTable(rows('WSTG'), rows('WSTD')),
      strata: strata.length > 0 ? strata.map((stratum) => withTests(stratum, rows)) : undefined,
      spt: spt.length > 0 ? spt.sort((a, b) => a.depth - b.depth) : undefined,
    };
    return [name, withoutBlanks(hole)];
  });
  if (holes.some(([, hole]) => hole.waterTable !== undefined)) {
    notes.push(
      note(
        `${ags.file}: each water table is the hole's shallowest strike, at the level to which it rose. Check it against any standpipe readings.`,
      ),
    );
  }
  const [project] = agsRows(ags, 'PROJ');
  const text = (heading: string): string | undefined => project?.text(heading).trim().slice(0, 200) || undefined;
  return { details: { holes: Object.fromEntries(holes) }, client: text('PROJ_CLNT'), notes };
}

/** One grid for the whole file, so that national and local coordinates never share a plan. (0, 0) stands for a blank. */
function placeOf(row: AgsRow, isNational: boolean): HoleDetails {
  const [east, north] = (isNational ? ['NATE', 'NATN'] : ['LOCX', 'LOCY']).map((name) => length(row, `LOCA_${name}`));
  const isBlank = isNational && !east && !north;
  return { ...(!isBlank && { east, north }), groundLevel: length(row, 'LOCA_GL') ?? length(row, 'LOCA_LOCZ') };
}

function stratumOf(row: AgsRow): Stratum[] {
  const [top, bottom] = [length(row, 'GEOL_TOP'), length(row, 'GEOL_BASE')];
  const description = (row.text('GEOL_DESC') || row.text('GEOL_GEOL')).trim().slice(0, 4000);
  return top === undefined ? [] : [{ top, bottom: bottom ?? NaN, description }];
}

function sptOf(row: AgsRow): NonNullable<HoleDetails['spt']> {
  const depth = length(row, 'ISPT_TOP');
  const [stated, reported] = [row.number('ISPT_NVAL'), blowsIn(row.text('ISPT_REP'))];
  const driven = row.measure('ISPT_NPEN', 'length', 'mm');
  const stoppedShort =
    driven !== undefined && driven > 0 && driven < FULL_DRIVE - 1e-6 && Math.abs(driven - TEST_DRIVE) > 1e-6;
  const counted = stoppedShort ? (row.number('ISPT_MAIN') ?? stated) : (stated ?? row.number('ISPT_MAIN'));
  const blows = counted || (reported?.blows ?? counted ?? (stoppedShort ? row.number('ISPT_SEAT') : undefined));
  if (depth === undefined || blows === undefined) return [];
  return [{ depth, blows, ...((stoppedShort || reported?.refusal) && { refusal: true }) }];
}

function waterTable(strikes: readonly AgsRow[], rises: readonly AgsRow[]): number | undefined {
  const first = Math.min(...strikes.flatMap((row) => length(row, 'WSTG_DPTH') ?? []));
  if (first === Infinity) return undefined;
  const [last] = rises
    .filter((row) => length(row, 'WSTG_DPTH') === first && length(row, 'WSTD_POST') !== undefined)
    .sort((a, b) => (b.number('WSTD_NMIN') ?? 0) - (a.number('WSTD_NMIN') ?? 0));
  return last ? length(last, 'WSTD_POST') : first;
}

/** The dictionary gives the index no unit, though it is a percentage. */
function plasticityIndex(row: AgsRow): number | undefined {
  const index = row.number('LLPL_PI') ?? (row.number('LLPL_LL') ?? NaN) - (row.number('LLPL_PL') ?? NaN);
  return index >= 0 ? index / 100 : undefined;
}

/** Each property is the median of the tests in the stratum. */
function withTests(stratum: Stratum, rows: (group: string) => AgsRow[]): Stratum {
  const isInside = (row: AgsRow): boolean => {
    const depth = length(row, 'SPEC_DPTH') || (length(row, 'SAMP_TOP') ?? length(row, 'IVAN_DPTH') ?? NaN);
    return depth >= stratum.top && depth < stratum.bottom;
  };
  const tested = { ...stratum };
  for (const property of new Set(TESTS.map(([name]) => name))) {
    const values = TESTS.filter(([name]) => name === property).flatMap(([, group, read]) =>
      rows(group).flatMap((row) => (isInside(row) ? (read(row) ?? []) : [])),
    );
    if (values.length > 0) tested[property] = Number(median(values).toPrecision(6));
  }
  return tested;
}

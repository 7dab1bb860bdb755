import { tableFromRows } from '../tables/from-rows.ts';
import type { Table } from '../types.ts';
import { agsRows, type AgsFile, type AgsRow } from './reader.ts';

interface Line {
  cells: (string | number | undefined)[];
  line: number;
}

const LAYER_HEADINGS = ['Hole', 'Wave', 'Top m', 'Bottom m', 'Velocity m/s'];
const PICK_HEADINGS = ['Hole', 'Wave', 'Depth m', 'Time s', 'Offset m', 'Source depth m'];

/**
 * The seismic analyses (ISTA, with ISTG) as plain tables in SI: the arrival times, if there are any, and the
 * velocities. Rows marked invalid are left out.
 */
export function seismicTables(ags: AgsFile): Table[] {
  const keyOf = (row: AgsRow): string => `${row.text('LOCA_ID')}\n${row.text('ISTG_TESN')}`;
  const setups = new Map(agsRows(ags, 'ISTG').map((row) => [keyOf(row), row]));
  const valid = agsRows(ags, 'ISTA').filter((row) => !/^y/i.test(row.text('ISTA_IVAL')));
  // Our own export lists every method of reduction. The profile that it stands by is the one to read back.
  const recommended = valid.filter((row) => row.text('ISTA_ANYN') === 'Recommended');
  const analyses = recommended.length ? recommended : valid;
  const start = (row: AgsRow): string[] => [row.text('LOCA_ID'), row.text('ISTA_WVTY') || 'S'];
  const depth = (row: AgsRow | undefined, heading: string): number | undefined => row?.measure(heading, 'length', 'm');

  const layers = analyses.flatMap((row): Line[] => {
    const velocity = row.measure('ISTA_WVL', 'velocity', 'm/s');
    const cells = [...start(row), depth(row, 'ISTA_TOP'), depth(row, 'ISTA_BASE'), velocity];
    return velocity === undefined ? [] : [{ cells, line: row.line }];
  });
  const picks = (recommended.length ? [] : valid).flatMap((row) => {
    const setup = setups.get(keyOf(row));
    if (setup?.text('ISTG_TYPE').toUpperCase() === 'CST') return [];
    const source = [depth(setup, 'ISTG_SHOF'), depth(setup, 'ISTG_SVOF')];
    return Object.entries({ ISTA_TOP: 'ISTA_WATT', ISTA_BASE: 'ISTA_WATB' }).flatMap(([end, arrival]): Line[] => {
      const time = row.measure(arrival, 'time', 'ms');
      return time ? [{ cells: [...start(row), depth(row, end), time, ...source], line: row.line }] : [];
    });
  });
  // The bottom of one interval is the top of the next, with the same time.
  const distinct = [...new Map(picks.map((pick) => [pick.cells.join('\n'), pick])).values()];
  return [tableOf(ags, PICK_HEADINGS, distinct), tableOf(ags, LAYER_HEADINGS, layers)].filter(
    ({ rowCount }) => rowCount > 0,
  );
}

function tableOf({ file, warnings }: AgsFile, names: string[], lines: Line[]): Table {
  const headings = names.map((text) => {
    const [, name, unit = ''] = /^(.*?)(?: (m|s|m\/s))?$/.exec(text) ?? [];
    return { name, unit };
  });
  const rows = lines.map(({ cells }) => cells.map((cell) => String(cell ?? '')));
  const table = tableFromRows({ file, format: 'ags', headings, rows, lines: lines.map(({ line }) => line) });
  return { ...table, warnings: [...warnings] };
}

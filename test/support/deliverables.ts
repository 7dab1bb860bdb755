import Papa from 'papaparse';
import { deliverables, type DeliverableOptions } from '../../shared/app/deliverables/deliverables.ts';
import { runStudy, type StudyRun } from '../../shared/app/run.ts';

export const SCRIPT_NAME = '<script>alert("x")</script> & <img src=x onerror=alert(1)>';
export const FORMULA_NAME = '=HYPERLINK("x")+1';
export const KOREAN_NAME = '시추공 1';

/** A pick table whose holes have awkward names, over 200 m/s to 10 m and 400 m/s below, with no source offset. */
export function awkwardPicks() {
  const rows = [SCRIPT_NAME, FORMULA_NAME, KOREAN_NAME].flatMap((hole) =>
    Array.from({ length: 15 }, (_, i) => {
      const depth = 2 * (i + 1);
      return [hole, 0, depth, depth <= 10 ? depth / 0.2 : 50 + (depth - 10) / 0.4];
    }),
  );
  return Papa.unparse([['hole', 'offset_m', 'depth_m', 'time_ms'], ...rows]);
}

export function awkwardRun() {
  const survey = { kind: 'downhole', picks: 'picks.csv', name: SCRIPT_NAME, operator: FORMULA_NAME, realizations: 20 };
  return runStudy(survey, [{ name: 'picks.csv', bytes: new TextEncoder().encode(awkwardPicks()) }]);
}

/** Each exported file's bytes and text, by name. */
export async function exported({ result, parts }: StudyRun, options: Partial<DeliverableOptions> = {}) {
  const files = await deliverables(result, { loadPart: async (name) => parts[name] as never, ...options });
  return Object.fromEntries(files.map((file) => [file.name, { ...file, text: new TextDecoder().decode(file.bytes) }]));
}

/** An AGS file's groups, with each row keyed by its headings. */
export function readAgs(text: string) {
  const groups = {};
  let group;
  for (const [descriptor, ...cells] of Papa.parse<string[]>(text, { delimiter: ',', skipEmptyLines: true }).data) {
    if (descriptor === 'GROUP') group = groups[cells[0]] = { rows: [] };
    else if (descriptor !== 'DATA') group[descriptor] = cells;
    else if (cells.length !== group.HEADING.length) throw new Error(`A row has the wrong length: ${cells}`);
    else group.rows.push(Object.fromEntries(cells.map((cell, i) => [group.HEADING[i], cell])));
  }
  return groups as Record<
    string,
    { HEADING: string[]; UNIT: string[]; TYPE: string[]; rows: Record<string, string>[] }
  >;
}

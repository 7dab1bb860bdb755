import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../../../../../../shared/core/errors.ts';
import {
  DEPTHS,
  encoded,
  OFFSET,
  timeTo,
  VS30,
  workbookOf,
  type Cell,
} from '../../../../../support/contractor-files.ts';
import { dropFiles } from '../../../../../support/delivered.ts';
import { textFile } from '../../../../../support/downhole-tables.ts';

const KEYS = 'codePage hole offset depth level ground tip aboveTip cased casing time p s corrected note slant'.split(
  ' ',
);
const LANGUAGES = [
  'windows-1252|Borehole|Source offset|Depth|Elevation|Ground level|Tip depth|Geophone above tip|Depth below top of casing|Casing height|Travel time|P-wave|S-wave|corrected|Times corrected to vertical|Slant distance',
  'euc-kr|공번|이격거리|심도|표고|지반고|선단 심도|수진기 선단 거리|케이싱 상단 심도|케이싱 높이|도달시간|P파|S파|보정|연직 보정 시간|경사거리',
  'windows-1252|Bohrung|Quellabstand|Tiefe|Kote|Geländehöhe|Spitzentiefe|Geophon über Spitze|Tiefe unter ROK|Rohrüberstand|Laufzeit|P-Welle|S-Welle|korrigiert|Laufzeiten auf die Lotrechte korrigiert|Laufweg',
  'windows-1252|Sondage|Déport|Profondeur|Cote|Cote du sol|Profondeur de la pointe|Capteur au-dessus de la pointe|Profondeur sous tubage|Hauteur du tubage|Temps|Onde P|Onde S|corrigé|Temps ramenés à la verticale|Distance oblique',
  'windows-1252|Sondeo|Distancia a la fuente|Profundidad|Cota|Cota del terreno|Profundidad de la punta|Geófono sobre la punta|Profundidad bajo el brocal|Altura del brocal|Tiempo|Onda P|Onda S|corregido|Tiempos corregidos a la vertical|Distancia inclinada',
  'shift_jis|孔名|起振点距離|深度|標高|地盤高|先端深度|先端から受振器|管頭からの深度|管頭高さ|走時|P波|S波|補正|走時は鉛直に補正済み|斜距離',
  'gb18030|孔号|偏移距|深度|高程|地面高程|锥尖深度|检波器距锥尖|管口以下深度|套管高度|走时|纵波|横波|校正|走时已作垂直校正|斜距',
].map((words) => Object.fromEntries(words.split('|').map((word, at) => [KEYS[at], word])));

const forms = fc.record({
  words: fc.constantFrom(...LANGUAGES),
  saved: fc.constantFrom(',', ';', '\t', 'xlsx' as const, 'xls' as const, 'ods' as const),
  isLegacy: fc.boolean(),
  axis: fc.constantFrom('depth', 'level', 'tip', 'cased'),
  isInFeet: fc.boolean(),
  times: fc.constantFrom('slant', 'correctedHeading', 'correctedTitle', 'correctedFootnote', 'both'),
  waves: fc.constantFrom('columns', 'merged', 'mergedByWave', 'stacked', 'sideBySide', 'sheets', 'onlyS', 'unnamedP'),
  offset: fc.constantFrom('title', 'cells', 'column', 'slant', 'none'),
  isPFirst: fc.boolean(),
  isNamed: fc.boolean(),
  isDatumLeftOut: fc.constantFrom(false, false, false, true),
  gap: fc.constantFrom(undefined, '#N/A', 'NR', '#DIV/0!', ''),
});

type Form = typeof forms extends fc.Arbitrary<infer Value> ? Value : never;
type Wave = 's' | 'p';

/** The columns of one table, each as its two heading rows and its cells. */
function columnsOf(form: Form, waves: Wave[]): Cell[][] {
  const { words, axis, times, offset, gap } = form;
  const [unit, scale] = form.isInFeet ? ['ft', 0.3048] : ['m', 1];
  const length = (name: string, of: (depth: number) => number): Cell[] => [
    ...[`${name} (${unit})`, ''],
    ...DEPTHS.map((z) => Number((of(z) / scale).toFixed(4))),
  ];
  const shown = {
    depth: (z: number) => z,
    level: (z: number) => 20 - z,
    tip: (z: number) => z + 0.6,
    cased: (z: number) => z + 0.9,
  };
  const corrections = times === 'both' ? [false, true] : [times !== 'slant'];
  const timed = corrections.flatMap((isCorrected) =>
    waves.map((wave, at): Cell[] => {
      const time = `${words.time}${isCorrected && /both|Heading/.test(times) ? ` ${words.corrected}` : ''} (ms)`;
      const headings = {
        merged: [at ? '' : time, words[wave]],
        mergedByWave: [words[wave], time],
        columns: [`${words[wave]} ${time}`, ''],
      }[form.waves as string] ?? [time, ''];
      const cells = DEPTHS.map((z) =>
        z === 15 && gap !== undefined ? gap : timeTo(wave, z, isCorrected ? 0 : OFFSET),
      );
      return [...headings, ...cells];
    }),
  );
  return [
    length(words[axis], shown[axis]),
    ...(offset === 'column' ? [length(words.offset, () => OFFSET)] : []),
    ...(offset === 'slant' ? [length(words.slant, (z) => Math.hypot(z, OFFSET))] : []),
    ...timed,
  ];
}

function rowsOf(columns: Cell[][]): Cell[][] {
  return columns[0]
    .map((_, row) => columns.map((column) => column[row]))
    .filter((row) => row.some((cell) => cell !== ''));
}

function sheetsOf(form: Form): Record<string, Cell[][]> {
  const { words, axis, times, offset } = form;
  const datum = {
    depth: [],
    level: [[`${words.ground}: 20 m`]],
    tip: [[`${words.aboveTip}: 0.6 m`]],
    cased: [[`${words.casing}: 0.9 m`]],
  };
  const titles: Cell[][] = [
    ...(form.isNamed ? [[`${words.hole}: BH-9`]] : []),
    ...(offset === 'title'
      ? [[`${words.offset}: ${OFFSET} m`]]
      : offset === 'cells'
        ? [[`${words.offset} (m)`, OFFSET]]
        : []),
    ...(form.isDatumLeftOut && axis !== 'tip' ? [] : datum[axis]),
    ...(times === 'correctedTitle' ? [[words.note]] : []),
  ];
  const footnote = times === 'correctedFootnote' ? [[], [`* ${words.note}`]] : [];
  const sheet = (rows: Cell[][]) => [...titles, ...rows, ...footnote];
  const [first, second]: Wave[] = form.isPFirst ? ['p', 's'] : ['s', 'p'];
  const block = (wave: Wave) => [[words[wave]], ...rowsOf(columnsOf(form, [wave]))];
  if (form.waves === 'sheets' && form.saved.length > 1)
    return Object.fromEntries([first, second].map((wave) => [words[wave], sheet(rowsOf(columnsOf(form, [wave])))]));
  if (form.waves === 'stacked' || form.waves === 'sheets')
    return { Data: sheet([...block(first), [], ...block(second)]) };
  if (form.waves === 'sideBySide') {
    const [left, right] = [block(first), block(second)];
    const padded = (row: Cell[]) => Array.from({ length: left[1].length + 1 }, (_, at) => row[at] ?? '');
    return { Data: sheet(left.map((row, at) => [...padded(row), ...right[at]])) };
  }
  const waves: Wave[] = form.waves === 'onlyS' ? ['s'] : form.waves === 'unnamedP' ? ['p'] : [first, second];
  return { Data: sheet(rowsOf(columnsOf(form, waves))) };
}

function fileOf(form: Form) {
  const { saved } = form;
  const sheets = sheetsOf(form);
  if (saved === 'xlsx' || saved === 'xls' || saved === 'ods') return workbookOf(sheets, saved);
  const cell = (value: Cell) => (saved === ';' ? String(value).replace(/(?<=\d)\.(?=\d)/, ',') : value);
  const text = sheets.Data.map((row) => row.map(cell).join(saved)).join('\r\n');
  return form.isLegacy
    ? { name: 'report.csv', bytes: encoded(text, form.words.codePage) }
    : textFile('report.csv', text);
}

/** The setting that must be asked for, where the form leaves out something that the answer needs. */
function lacking({ axis, isDatumLeftOut, offset, times, waves }: Form) {
  if (isDatumLeftOut && axis === 'level') return 'groundLevel';
  if (isDatumLeftOut && axis === 'cased') return 'casingHeight';
  if (offset === 'none' && times === 'slant') return 'sourceOffset';
  return waves === 'unnamedP' ? 'wave' : undefined;
}

test(
  'one ground in any combination of forms gives its Vs30, or the question that the form leaves open',
  { timeout: 300_000 },
  async () => {
    await fc.assert(
      fc.asyncProperty(forms, async (form) => {
        const outcome = await dropFiles([fileOf(form)]).then(
          ({ holes }) => holes.map(({ vs30 }) => vs30.value),
          (error: unknown) => (error instanceof InputError ? error.problem.setting : error),
        );
        expect(outcome).toEqual(
          lacking(form) ?? [expect.toSatisfy((vs30: number) => Math.abs(vs30 / VS30 - 1) < 0.002)],
        );
      }),
      { seed: 14, numRuns: 300 },
    );
  },
);

import { expect, test } from 'vitest';
import { ColumnReader } from '../../../shared/formats/columns.ts';
import { readTable } from '../../../shared/formats/table.ts';
import { meaningOf } from '../../../shared/formats/vocabulary/meaning.ts';
import { columnFor } from '../../../shared/formats/vocabulary/roles.ts';
import { LANGUAGES, termsOf } from '../../../shared/formats/vocabulary/words.ts';
import { fileOf } from './fixtures.ts';

test('no word has two meanings, in one language or across them', () => {
  const entries = LANGUAGES.flatMap(({ words, compounds }) => [
    ...Object.entries(words).map(([term, list]) => ({ terms: term === 'filler' ? [] : [term], list })),
    ...compounds.map(([terms, list]) => ({ terms, list })),
  ]);
  const clashes = entries.flatMap(({ terms, list }) =>
    list.split(', ').filter((word) => [...termsOf(word)].join() !== terms.join()),
  );
  expect(clashes).toEqual([]);
});

test.each([
  [
    'S time',
    'Shear-wave travel time|ts|S파 도달시간|Scherwellenlaufzeit|Temps onde S|Tiempo de llegada S|Ｓ波走時|横波走时',
  ],
  ['Vp', 'P-wave velocity|압축파 속도|Geschwindigkeit P-Welle|Vitesse des ondes P|Velocidad onda P|P波速度|纵波波速'],
  ['top', 'From|상단|von|Toit|Desde|上端|层顶'],
  ['thickness', 'Layer thickness|층 두께|Schichtmächtigkeit|Épaisseur|Espesor|層厚|厚度'],
  [
    'receiver depth',
    'Depth to geophone|SensorDepth|수진기 심도|Geophontiefe|Profondeur du capteur|受振器深度|检波器深度',
  ],
])('%s has one meaning in every language', (english, others) => {
  expect(others.split('|').filter((heading) => meaningOf(heading) !== meaningOf(english))).toEqual([]);
});

test('a qualifier changes the meaning', () => {
  const headings = ['Depth', 'Water depth', 'Tip depth', 'Time', 'Interval time', 'Corrected time', 'Time 2'];
  expect(new Set(headings.map(meaningOf)).size).toBe(headings.length);
});

test('the usual roles find their columns by meaning, under groups too', async () => {
  const text = ';Laufzeit S;;Abstand;\nTiefe (m);nah (ms);fern (ms);R1 (m);R2 (m)\n1;10;20;3;6\n2;11;21;3;6';
  const roles = ['depth', 'sNearTime', 'sFarTime', 'nearDistance', 'farDistance'] as const;
  const reader = new ColumnReader(
    await readTable(fileOf(text)),
    roles.map((role) => columnFor(role)),
  );
  expect(roles.map((role) => reader.numbers(role)[0])).toEqual([1, 0.01, 0.02, 3, 6]);
});

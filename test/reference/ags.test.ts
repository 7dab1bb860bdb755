import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { awkwardRun, exported, readAgs } from '../support/deliverables.ts';
import { examplePath, referencePath } from '../support/paths.ts';
import { runSurvey } from '../support/run-survey.ts';

const standard = readAgs(readFileSync(referencePath('field/ags4/Standard_dictionary_v4_2.ags'), 'utf8'));
const entries = (type: string, group: string) =>
  standard.DICT.rows.filter((row) => row.DICT_TYPE === type && row.DICT_GRP === group);
const keysOf = (group: string) =>
  entries('HEADING', group).flatMap((row) => (row.DICT_STAT.includes('KEY') ? [row.DICT_HDNG] : []));
const keyOf = (row, group: string) => JSON.stringify(keysOf(group).map((key) => row[key]));

test.each([
  ['ISTG ISTS ISTR ISTA', () => runSurvey(examplePath('downhole-alluvium'), { realizations: 20 })],
  ['ISTG ISTS ISTR ISTA', awkwardRun],
  ['ISTG ISTA', () => runSurvey(referencePath('cases/crosshole-intact'), { refine: false })],
  ['WGPG WGPT', () => runSurvey(examplePath('velocity-log-estuary'), { realizations: 20 })],
  ['WGPG WGPT DISC', () => runSurvey(examplePath('televiewer-eccentric'))],
])('an export with %s agrees with the AGS 4.2 dictionary', async (testGroups, run) => {
  const file = readAgs((await exported(await run(), { formats: ['ags'] }))['result.ags'].text);
  expect(Object.keys(file).join(' ')).toBe(`PROJ TRAN ABBR TYPE UNIT LOCA ${testGroups}`);
  const units = file.UNIT.rows.map((row) => row.UNIT_UNIT);
  const codes = (from) => from.ABBR.rows.map((row) => `${row.ABBR_HDNG} ${row.ABBR_CODE}`);
  const claimedStandard = { ABBR: { rows: file.ABBR.rows.filter((row) => row.ABBR_LIST === 'AGS4') } };
  expect(codes(standard)).toEqual(expect.arrayContaining(codes(claimedStandard)));

  for (const [name, group] of Object.entries(file)) {
    const needed = (row) => /KEY|REQUIRED/.test(row.DICT_STAT);
    const fields = entries('HEADING', name).filter((row) => needed(row) || group.HEADING.includes(row.DICT_HDNG));
    expect(group.HEADING).toEqual(fields.map((row) => row.DICT_HDNG));
    expect(group.TYPE).toEqual(fields.map((row) => row.DICT_DTYP));
    expect(group.UNIT).toEqual(fields.map((row) => row.DICT_UNIT));
    expect(file.TYPE.rows.map((row) => row.TYPE_TYPE)).toEqual(expect.arrayContaining(group.TYPE));
    expect(['', ...units]).toEqual(expect.arrayContaining(group.UNIT));
    expect(new Set(group.rows.map((row) => keyOf(row, name))).size).toBe(group.rows.length);

    const parent = entries('GROUP', name)[0].DICT_PGRP;
    if (!['-', 'PROJ'].includes(parent)) {
      const parents = new Set(file[parent].rows.map((row) => keyOf(row, parent)));
      expect(group.rows.filter((row) => !parents.has(keyOf(row, parent)))).toEqual([]);
    }

    for (const { DICT_HDNG: heading, DICT_DTYP: type, DICT_STAT: status } of fields) {
      for (const value of new Set(group.rows.map((row) => row[heading]))) {
        if (status.includes('REQUIRED')) expect(value).not.toBe('');
        if (value === '') continue;
        if (type.endsWith('DP')) expect(value).toMatch(new RegExp(`^-?\\d+\\.\\d{${type[0]}}$`));
        if (type === 'U') expect(Number(value)).not.toBeNaN();
        if (type === 'PA') expect(codes(file)).toContain(`${heading} ${value}`);
        if (type === 'PU') expect(units).toContain(value);
      }
    }
  }
});

import { describe, expect, it } from 'vitest';
import { inspectFile } from '../../../shared/app/inspection/inspection.ts';
import { agsRows, type AgsFile } from '../../../shared/formats/ags/reader.ts';
import { openFile } from '../../../shared/formats/open.ts';
import { fileOf } from './fixtures.ts';

const GEOL = [
  '"GROUP","GEOL"',
  '"HEADING","LOCA_ID","GEOL_TOP","GEOL_DESC"',
  '"UNIT","","ft",""',
  '"TYPE","ID","2DP","X"',
  '"DATA","\\uacf5 1","10.00","Firm, ""blue""\nCLAY"',
  '"DATA","BH2","","SAND"',
].join('\r\n');

const open = async (text: string) => (await openFile(fileOf(text))).ags as AgsFile;

describe('AGS 4', () => {
  it('gives text as written and measures in SI', async () => {
    const rows = agsRows(await open(GEOL), 'GEOL');
    expect(rows.map((row) => row.text('LOCA_ID'))).toEqual(['공 1', 'BH2']);
    expect(rows[0].text('GEOL_DESC')).toBe('Firm, "blue"\nCLAY');
    expect(rows.map((row) => row.measure('GEOL_TOP', 'length', 'm'))).toEqual([3.048, undefined]);
    expect(rows[1].text('GEOL_BASE')).toBe('');
  });

  it('leaves out a row whose cells may have shifted, and names its line', async () => {
    const ags = await open(`${GEOL}\n"DATA","BH3","SAND"`);
    expect(agsRows(ags, 'GEOL')).toHaveLength(2);
    expect(ags.warnings[0].message).toMatch(/line 8/);
  });

  it('refuses an unknown unit and AGS 3', async () => {
    const [row] = agsRows(await open(GEOL.replace('"ft"', '"rod"')), 'GEOL');
    expect(() => row.measure('GEOL_TOP', 'length', 'm')).toThrow(/"rod" is not a known unit/);
    await expect(open('"**PROJ"\n"*PROJ_ID"')).rejects.toThrow(/AGS 3/);
  });

  it('is inspected by group', async () => {
    expect(await inspectFile(fileOf(GEOL))).toMatchObject({ format: 'ags', groups: [{ name: 'GEOL', rowCount: 2 }] });
  });
});

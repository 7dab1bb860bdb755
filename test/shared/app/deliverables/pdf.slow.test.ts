import { createHash } from 'node:crypto';
import { encode } from 'fast-png';
import { beforeAll, expect, test } from 'vitest';
import { awkwardRun, exported, KOREAN_NAME } from '../../../support/deliverables.ts';
import { pagesOf } from '../../../support/pdf-text.ts';

const png = encode({ width: 2, height: 1, data: Uint8Array.of(200, 0, 0, 255, 0, 0, 0, 0) });
const dataUrl = (bytes: Uint8Array) => `data:image/png;base64,${Buffer.from(bytes).toString('base64')}`;
const softClay = { top: 0, bottom: 8, description: 'Soft CLAY', plasticityIndex: 0.4, waterContent: 0.6 };
const details = {
  name: 'Zürich Évêché Muñoz νρ₀√',
  client: '東京みなと',
  firm: '钻探公司',
  logo: dataUrl(png),
  holes: {
    [KOREAN_NAME]: {
      groundLevel: 12.5,
      waterTable: 3,
      strata: [{ ...softClay, undrainedStrength: 15e3 }],
      spt: [{ depth: 20, blows: 50, refusal: true }],
    },
  },
};
const LOG = 'logs/시추공-1.pdf';

let run, files;
beforeAll(async () => {
  run = await awkwardRun();
  files = await exported(run, { formats: ['pdf', 'pdf-logs'], details, revision: 4 });
});

test('a log is one page, with names in every language as text, and the class that its soil log gives', () => {
  const pages = pagesOf(files[LOG]);
  expect(pages).toHaveLength(1);
  const names = [details.name, details.client, details.firm, KOREAN_NAME];
  for (const words of [...names, '12.50 m', 'Soft CLAY', '50 R', 'Revision 4', 'ASCE 7-16 E', 'Checked by'])
    expect(pages[0]).toContain(words);
  expect(pages[0]).not.toContain('□');
});

test('a report of three holes has the answer, then the logs, then the appendix, in at most 12 pages', () => {
  const pages = pagesOf(files['report.pdf']);
  expect(pages.length).toBeLessThanOrEqual(12);
  expect(pages[0]).toMatch(/Median Vs30 300 m\/s.*Could change the answer.*Vs profiles.*D7400.*not claimed/);
  for (const page of pages.slice(1, 4)) expect(page).toContain('Downhole seismic log');
  expect(pages.at(-1)).toContain(run.result.provenance.inputs[0].sha256);
});

test('the same result gives the same bytes, whatever was printed in between', async () => {
  const options = { formats: ['pdf-logs'], hole: KOREAN_NAME, details, revision: 4 } as const;
  const letter = await exported(run, { ...options, paper: 'Letter', units: 'us' });
  expect(pagesOf(letter[LOG])[0]).toMatch(/1 in = [\d.]+ ft on Letter/);
  const hash = ({ bytes }) => createHash('sha256').update(bytes).digest('hex');
  expect(hash((await exported(run, options))[LOG])).toBe(hash(files[LOG]));
});

test('a broken logo and endless names break no page', async () => {
  const broken = { name: 'W'.repeat(3000), client: 'word '.repeat(900), logo: dataUrl(png.slice(0, 40)) };
  const printed = await exported(run, { formats: ['pdf', 'pdf-logs'], hole: KOREAN_NAME, details: broken });
  expect(pagesOf(printed['report.pdf'])[0]).toMatch(/The logo is left out.*Approved by/);
  expect(pagesOf(printed[LOG])).toEqual([expect.stringContaining('Approved by')]);
});

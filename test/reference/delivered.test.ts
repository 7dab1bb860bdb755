// Sixty files laid out as contractors deliver them, each with its right answer.
import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { inspectFile } from '../../shared/app/inspection/inspection.ts';
import type { ProfileHole } from '../../shared/study-kit/profile/types.ts';
import { dropFiles } from '../support/delivered.ts';
import { referencePath } from '../support/paths.ts';

interface Case {
  command: 'run' | 'inspect';
  set: Record<string, unknown>;
  expect: {
    vs30?: number | null | Record<string, number>;
    vs?: number[];
    vp?: number[];
    tolerance?: string;
    holes?: number;
    id?: string;
    sourceOffset?: number;
    siteClass?: Record<string, string>;
    firstDepth?: number;
    traces?: number;
    sampleCount?: number;
  };
}

/** The layers of the ground that the files were made from. */
const BOUNDARIES = [0, 4, 11, 20, 32];

function expectWithin(found: number | null | undefined, wanted: number, share: number, what: string) {
  expect(Math.abs((found ?? NaN) / wanted - 1), `${what}: ${found} against ${wanted}`).toBeLessThanOrEqual(share);
}

/** Every layer of the result, more than a row from a true boundary, has the true velocity. */
function expectLayers(hole: ProfileHole, wave: 's' | 'p', velocities: number[], share: number) {
  for (const [index, velocity] of velocities.entries()) {
    for (let depth = BOUNDARIES[index] + 1.25; depth < BOUNDARIES[index + 1] - 1; depth += 0.5) {
      const layer = hole[wave]?.layers.findLast(({ top }) => top <= depth);
      expectWithin(layer?.velocity, velocity, share, `V${wave} at ${depth} m`);
    }
  }
}

async function check(name: string, { command, set, expect: wanted }: Case) {
  const file = { name, bytes: readFileSync(referencePath('cases', 'delivered', name)) };
  if (command === 'inspect') {
    const { traces = [] } = await inspectFile(file, { firstBreaks: false });
    return expect([...traces].map(({ sampleCount }) => sampleCount)).toEqual(
      Array(wanted.traces).fill(wanted.sampleCount),
    );
  }
  const result = await dropFiles<{ holes: ProfileHole[]; rows: { depth: number }[] }>([file], set);
  if (wanted.firstDepth) return expect(result.rows[0].depth).toBeCloseTo(wanted.firstDepth);
  const shares = [...(wanted.tolerance ?? '').matchAll(/(\d+)%/g)].map(([, percent]) => Number(percent) / 100);
  const [ofVs30, ofLayers = ofVs30] = shares;
  const { holes } = result;
  if (wanted.vs30 && typeof wanted.vs30 === 'object') {
    expect(holes.map(({ id }) => id)).toEqual(Object.keys(wanted.vs30));
    for (const { id, vs30 } of holes) expectWithin(vs30.value, wanted.vs30[id], ofVs30, id);
    return;
  }
  expect(holes).toHaveLength(1);
  const [hole] = holes;
  if (wanted.vs30) expectWithin(hole.vs30.value, wanted.vs30, ofVs30, 'Vs30');
  else expect(hole.vs30.value).toBeNull();
  if (wanted.vs) expectLayers(hole, 's', wanted.vs, ofLayers);
  if (wanted.vp) expectLayers(hole, 'p', wanted.vp, ofLayers);
  if (wanted.id) expect(hole.id).toBe(wanted.id);
  if (wanted.sourceOffset) expect(hole.s).toMatchObject({ sourceOffset: expect.closeTo(wanted.sourceOffset, 3) });
  for (const [code, value] of Object.entries(wanted.siteClass ?? {}))
    expect(hole.siteClass).toMatchObject({ [code]: { class: value } });
}

it('gives every delivered file its expected values, with only the settings listed', { timeout: 300_000 }, async () => {
  const text = readFileSync(referencePath('cases', 'delivered', 'expected.json'), 'utf8');
  const parsed = JSON.parse(text) as Record<string, Case>;
  const failures: string[] = [];
  for (const [name, each] of Object.entries(parsed)) {
    await check(name, each).catch((error: Error) => failures.push(`${name}: ${error.message}`));
  }
  expect(Object.keys(parsed)).toHaveLength(60);
  expect(failures).toEqual([]);
});

// A program written against a release keeps working: nothing that 1145f3f offered may go missing.
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { borewave, startServer, temporaryFolder } from '../support/command.ts';
import { DIST, examplePath } from '../support/paths.ts';
import { commandFlags, resultFields, surveyFields, typeNames, valueNames } from './surface.ts';

const released = JSON.parse(readFileSync(new URL('1145f3f.json', import.meta.url), 'utf8'));

function expectKept(promised: string[], offered: Iterable<string>) {
  const now = new Set(offered);
  expect(promised.length).toBeGreaterThan(0);
  expect(promised.filter((name) => !now.has(name))).toEqual([]);
}

test('the library keeps its values', async () => expectKept(released.values, await valueNames(DIST)));
test('the library keeps its types and their members', () => expectKept(released.types, typeNames(DIST)));
test('the commands keep their flags', () => expectKept(released.flags, commandFlags(DIST)));
test('surveys keep their fields and choices', () => expectKept(released.surveyFields, surveyFields(DIST)));

test('the API keeps its routes', async () => {
  const { address } = await startServer(temporaryFolder());
  const isKnown = async (route: string) => {
    const [method, path] = route.split(' ');
    const body = method === 'POST' ? '{}' : undefined;
    const answer = await fetch(`${address}/api${path}`, {
      method,
      body,
      headers: { 'content-type': 'application/json' },
    });
    return !(await answer.text()).includes('has no route');
  };
  expect(await isKnown('GET /jobs/ID/nothing')).toBe(false);
  for (const route of released.routes) expect(await isKnown(route), route).toBe(true);
});

/** Some fields appear only for some data, so an example whose table has changed is run on the released table. */
function asReleased(example: string) {
  if (example !== 'downhole-five-holes') return examplePath(example);
  const folder = temporaryFolder();
  cpSync(examplePath(example), folder, { recursive: true });
  cpSync(new URL('five-holes-picks.csv', import.meta.url), join(folder, 'picks.csv'));
  return folder;
}

describe('results keep their fields', () => {
  test.each(Object.keys(released.results))('%s', async (example) => {
    const { stdout, stderr, status } = await borewave(['run', asReleased(example), '--json']);
    expect(status, stderr).toBe(0);
    expectKept(released.results[example], resultFields(JSON.parse(stdout)));
  });
});

import { existsSync, readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const DIST = resolve(ROOT, process.env.BOREWAVE_DIST ?? 'dist');

export const examplePath = (...names: string[]) => join(ROOT, 'examples', ...names);

/** The examples that are one survey, and not a project. */
export const surveyExamples = () =>
  readdirSync(examplePath()).filter((name) => existsSync(examplePath(name, 'survey.json')));

/** A file in the reference material beside the repository. Only test/reference and benchmarks may ask. */
export function referencePath(...names: string[]) {
  const path = join(ROOT, '..', 'shared', ...names);
  if (!existsSync(path)) throw new Error(`The reference material is missing: ${path}`);
  return path;
}

import { existsSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { GALLERY, galleryPage } from '../../scripts/docs/gallery.ts';
import { surveyFieldsPage } from '../../scripts/docs/survey-fields.ts';
import { KINDS } from '../../shared/app/registry.ts';
import { ROOT } from '../support/paths.ts';
import { PAGES, textOf } from './pages.ts';

const { scripts } = JSON.parse(textOf('package.json'));
const found = (page: string, pattern: RegExp) => [...textOf(page).matchAll(pattern)].map(([, text]) => text);

const anchorsOf = (page: string) =>
  found(page, /^#+ (.*)$/gm).map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\d -]/gu, '')
      .replaceAll(' ', '-'),
  );

/** Vitest takes the start of a file's name. */
function namesSomething(path: string) {
  const folder = join(ROOT, dirname(path));
  return existsSync(folder) && readdirSync(folder).some((name) => join(folder, name).startsWith(join(ROOT, path)));
}

describe.each(PAGES)('%s', (page) => {
  test('links lead somewhere', () => {
    const broken = found(page, /\]\((?!https?:)([^)]+)\)/g).filter((link) => {
      const [path, anchor] = link.split('#');
      const target = path ? join(dirname(page), path) : page;
      return !existsSync(join(ROOT, target)) || (anchor && !anchorsOf(target).includes(anchor));
    });
    expect(broken).toEqual([]);
  });

  test('names only scripts, benchmarks, tests and examples that exist', () => {
    const benchmarks = found(page, /npm run bench ([a-z-]+)/g).map((name) => `test/bench/${name}.bench.ts`);
    const paths = [...benchmarks, ...found(page, /[ `]((?:test|examples|scripts)\/[\w./-]*\w)/g)];
    expect(paths.filter((path) => !namesSomething(path))).toEqual([]);
    expect(found(page, /npm run ([a-z:]+)/g).filter((name) => !scripts[name])).toEqual([]);
  });
});

test('the README leads to every page', () => {
  expect(PAGES.slice(1).filter((page) => !textOf('README.md').includes(`(${page}`))).toEqual([]);
});

test('the written pages are as `npm run docs:fields` writes them', async () => {
  expect(textOf('docs/survey-fields.md')).toBe(await surveyFieldsPage());
  expect(textOf('docs/gallery.md')).toBe(galleryPage());
});

test('the gallery shows every kind of study', () => {
  const surveys = GALLERY.map(({ example }) => `examples/${example}/survey.json`);
  const kinds = surveys.filter((path) => existsSync(join(ROOT, path))).map((path) => JSON.parse(textOf(path)).kind);
  expect(kinds.sort()).toEqual(Object.keys(KINDS).sort());
});

test('every example has its source stated', () => {
  const unstated = readdirSync(join(ROOT, 'examples')).filter((name) => !textOf('docs/examples.md').includes(name));
  expect(unstated).toEqual([]);
});

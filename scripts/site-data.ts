// Adds the examples and the survey's JSON Schema to the built site, whose folder is the argument.
import { cpSync, existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import type { Example } from '../shared/app/example.ts';
import { KINDS } from '../shared/app/registry.ts';
import { surveyJsonSchema } from '../shared/app/survey/json-schema.ts';

const site = process.argv[2];

function describe(folder: string): Example {
  const path = join('examples', folder);
  const own = existsSync(join(path, 'survey.json')) ? 'survey.json' : 'project.json';
  const { kind = 'project', name, description } = JSON.parse(readFileSync(join(path, own), 'utf8')) as Example;
  const files = readdirSync(path, { recursive: true, encoding: 'utf8' })
    .filter((file) => statSync(join(path, file)).isFile())
    .map((file) => file.replaceAll(sep, '/'));
  return { folder, kind, name, description, files };
}

const kinds = Object.keys(KINDS);
const examples = readdirSync('examples', { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map((entry) => describe(entry.name))
  .sort((a, b) => kinds.indexOf(a.kind) - kinds.indexOf(b.kind));

cpSync('examples', join(site, 'examples'), { recursive: true });
writeFileSync(join(site, 'examples', 'index.json'), JSON.stringify(examples));
writeFileSync(join(site, 'survey.schema.json'), JSON.stringify(await surveyJsonSchema(), null, 2));

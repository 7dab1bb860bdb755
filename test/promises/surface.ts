// What outside programs can see of a built Borewave, as lists of names. 1145f3f.json holds those of that release.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import ts from 'typescript';

const library = (dist: string) => import(pathToFileURL(join(dist, 'index.js')).href);

/** Exported values, with the members of classes, of LIMITS and of the API's client. */
export async function valueNames(dist: string) {
  const exported = await library(dist);
  const members = (name: string, holder: object) => Object.getOwnPropertyNames(holder).map((key) => `${name}.${key}`);
  return [
    ...Object.keys(exported),
    ...members('LIMITS', exported.LIMITS),
    ...members('createJobService()', exported.createJobService({ api: '/api' })),
  ];
}

/** Exported types and values, each with its public members. */
export function typeNames(dist: string) {
  const entry = join(dist, 'types', 'index.d.ts');
  const program = ts.createProgram([entry], { moduleResolution: ts.ModuleResolutionKind.Bundler, types: [] });
  const checker = program.getTypeChecker();
  return checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry)!)!).flatMap((alias) => {
    const members = checker.getDeclaredTypeOfSymbol(checker.getAliasedSymbol(alias)).getProperties();
    const isPublic = ({ declarations = [] }: ts.Symbol) =>
      declarations.every((each) => !(ts.getCombinedModifierFlags(each) & ts.ModifierFlags.Private));
    return [alias.name, ...members.filter(isPublic).map(({ name }) => `${alias.name}.${name}`)];
  });
}

export function commandFlags(dist: string) {
  const help = (...args: string[]) =>
    execFileSync(process.execPath, [join(dist, 'cli.js'), ...args, '--help']).toString();
  const commands = help()
    .split('Commands:')[1]
    .match(/(?<=^ {2})(?!help)[a-z-]+/gm)!;
  return commands.flatMap((name) =>
    help(name)
      .match(/(?<=^ {2}(-\w, )?)--[a-z-]+/gm)!
      .map((flag) => `${name} ${flag}`),
  );
}

/** Each kind's survey fields, with the choices of those that have some. */
export function surveyFields(dist: string) {
  const pathsIn = (schema, path: string): string[] => [
    path,
    ...(schema.enum ?? []).map((choice) => `${path}=${choice}`),
    ...Object.entries(schema.properties ?? {}).flatMap(([key, field]) => pathsIn(field, `${path}.${key}`)),
    ...[schema.items ?? [], schema.anyOf ?? [], schema.oneOf ?? []].flat().flatMap((inner) => pathsIn(inner, path)),
  ];
  const { $defs } = JSON.parse(readFileSync(join(dist, 'site', 'survey.schema.json'), 'utf8'));
  return [...new Set(Object.entries($defs).flatMap(([kind, schema]) => pathsIn(schema, kind)))];
}

/** The path of every field in a result. The items of a list count as one. */
export function resultFields(value: unknown, path = '', found = new Set<string>()) {
  if (Array.isArray(value)) for (const item of value) resultFields(item, path, found);
  else if (value !== null && typeof value === 'object') {
    for (const [key, field] of Object.entries(value))
      resultFields(field, `${path}.${key}`, found.add(`${path}.${key}`));
  }
  return found;
}

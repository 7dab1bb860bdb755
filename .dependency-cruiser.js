const forbid = (name, from, to) => ({ name, severity: 'error', from, to });

/** The parts of shared/, each with those that it may import. */
const LAYERS = {
  core: [],
  science: ['core'],
  formats: ['core'],
  presentation: ['core'],
  'study-kit': ['core', 'science', 'formats', 'presentation'],
  studies: ['core', 'science', 'formats', 'presentation', 'study-kit'],
  app: ['core', 'science', 'formats', 'presentation', 'study-kit', 'studies'],
};

const layerRules = Object.entries(LAYERS).map(([layer, below]) =>
  forbid(
    `${layer}-imports-downward`,
    { path: `^shared/${layer}/` },
    { path: '^shared/', pathNot: `^shared/(${[layer, ...below].join('|')})/` },
  ),
);

const aStudy = { path: '^shared/studies/([^/]+)/' };
const anotherStudy = { path: '^shared/studies/', pathNot: ['^shared/studies/$1/'] };

export default {
  forbidden: [
    ...layerRules,
    forbid(
      'shared-has-no-other-part',
      { path: '^shared/[^/]+/', pathNot: `^shared/(${Object.keys(LAYERS).join('|')})/` },
      {},
    ),
    forbid('studies-share-only-results', aStudy, {
      ...anotherStudy,
      pathNot: [...anotherStudy.pathNot, '/result\\.ts$'],
    }),
    forbid('studies-share-only-types', aStudy, { ...anotherStudy, dependencyTypesNot: ['type-only'] }),
    forbid('science-is-numbers', { path: '^shared/(science|core)/' }, { path: 'node_modules/(zod|@observablehq|d3)' }),
    forbid('shared-stands-alone', { path: '^shared/' }, { path: '^(functions|infra|web|cli|scripts|test)/' }),
    forbid('shared-runs-anywhere', { path: '^(shared|web)/' }, { dependencyTypes: ['core'] }),
    forbid('aws-stays-at-the-edge', { path: '^(shared|web)/' }, { path: 'node_modules/(@aws-|aws-|@types/aws-)' }),
    forbid('functions-import-shared', { path: '^functions/' }, { path: '^(infra|web|cli|scripts|test)/' }),
    forbid('pipeline-knows-no-study', { path: '^(functions|infra|cli)/' }, { path: '^shared/(studies|science)/' }),
    forbid('infra-imports-functions', { path: '^infra/' }, { path: '^(web|cli|test)/' }),
    forbid('web-imports-shared', { path: '^web/' }, { path: '^(functions|infra|cli|scripts|test)/' }),
    forbid('cli-leaves-web-alone', { path: '^cli/' }, { path: '^(web|test)/' }),
    // Form fields nest, so their components use one another.
    forbid(
      'no-cycles',
      { pathNot: '^web/forms/.*Fields?\\.svelte$' },
      { circular: true, viaOnly: { dependencyTypesNot: ['dynamic-import', 'type-only'] } },
    ),
  ],
  options: { doNotFollow: { path: 'node_modules' }, exclude: { path: '^dist/' }, tsPreCompilationDeps: 'specify' },
};

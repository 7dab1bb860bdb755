const forbid = (name, from, to) => ({ name, severity: 'error', from, to });

export default {
  forbidden: [
    forbid('shared-stands-alone', { path: '^shared/' }, { path: '^(functions|infra|web|cli|scripts|test)/' }),
    forbid('shared-runs-anywhere', { path: '^(shared|web)/' }, { dependencyTypes: ['core'] }),
    forbid('aws-stays-at-the-edge', { path: '^(shared|web)/' }, { path: 'node_modules/(@aws-|aws-|@types/aws-)' }),
    forbid('functions-import-shared', { path: '^functions/' }, { path: '^(infra|web|cli|scripts|test)/' }),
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

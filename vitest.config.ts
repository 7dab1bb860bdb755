import { defineConfig } from 'vitest/config';

// Kept out of `npm test` so that it takes about three minutes on two cores. CI runs every project.
const SLOW = [
  'test/browser/{examples,journeys,review,televiewer}.test.ts',
  'test/cli/serve.test.ts',
  'test/infra/cloud/cloud.test.ts',
  'test/**/*.slow.test.ts',
];
// These read the reference material beside the repository.
const REFERENCE = ['test/reference/**/*.test.ts'];
// These install the package, so they need the npm registry.
const PACKAGE = ['test/package/**/*.test.ts'];
// These run the built product on other systems' Node, in emulators.
const PLATFORMS = ['test/platforms/**/*.test.ts'];

const project = (name: string, include: string[], minutes: number, exclude: string[] = []) => ({
  test: { name, include, exclude, testTimeout: minutes * 60_000, hookTimeout: minutes * 60_000 },
});

export default defineConfig({
  test: {
    maxWorkers: '100%',
    globalSetup: 'test/browser/find-browser.ts',
    projects: [
      project('product', ['test/**/*.test.ts'], 3, [...SLOW, ...REFERENCE, ...PACKAGE, ...PLATFORMS]),
      project('slow', SLOW, 5),
      project('reference', REFERENCE, 10),
      project('platforms', PLATFORMS, 15),
      project('package', PACKAGE, 15),
    ],
  },
});

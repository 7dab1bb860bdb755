import { defineConfig } from 'vitest/config';

const timeouts = { testTimeout: 180_000, hookTimeout: 180_000 };

export default defineConfig({
  test: {
    maxWorkers: '100%',
    globalSetup: 'test/browser/find-browser.ts',
    projects: [
      {
        test: {
          name: 'product',
          include: ['test/**/*.test.ts'],
          exclude: ['test/{reference,package}/**'],
          ...timeouts,
        },
      },
      // These read the reference material beside the repository.
      { test: { name: 'reference', include: ['test/reference/**/*.test.ts'], ...timeouts, testTimeout: 600_000 } },
      // These install the package, so they need the npm registry.
      { test: { name: 'package', include: ['test/package/**/*.test.ts'], testTimeout: 900_000, hookTimeout: 900_000 } },
    ],
  },
});

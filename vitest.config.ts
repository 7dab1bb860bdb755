import { defineConfig } from 'vitest/config';

const timeouts = { testTimeout: 180_000, hookTimeout: 180_000 };

export default defineConfig({
  test: {
    projects: [
      { test: { name: 'product', include: ['test/**/*.test.ts'], exclude: ['test/reference/**'], ...timeouts } },
      // These read the reference material beside the repository.
      { test: { name: 'reference', include: ['test/reference/**/*.test.ts'], ...timeouts, testTimeout: 600_000 } },
    ],
  },
});

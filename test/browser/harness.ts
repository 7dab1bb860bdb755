import { afterAll, afterEach, beforeAll, describe, expect } from 'vitest';
import { findBrowser } from './find-browser.ts';
import { startSite, type Site } from './site.ts';

export * from './site.ts';

/** A suite with its own server and browser. Any console error fails the test that caused it. */
export function describeSite(title: string, tests: (site: Site) => void) {
  describe.skipIf(!findBrowser())(title, () => {
    const site = {} as Site;
    beforeAll(async () => void Object.assign(site, await startSite()));
    afterEach(async () => {
      for (const context of site.browser.contexts()) await context.close();
      expect(site.problems.splice(0)).toEqual([]);
    });
    afterAll(() => site.stop?.());
    tests(site);
  });
}

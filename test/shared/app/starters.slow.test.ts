import { expect, test } from 'vitest';
import { loadStudy } from '../../../shared/app/registry.ts';
import { runStudy } from '../../../shared/app/run.ts';

test.each(['simulation', 'campaign'])('the %s form’s defaults raise no warning', async (kind) => {
  const { result } = await runStudy((await loadStudy(kind)).starter!);
  expect(result.warnings).toEqual([]);
});

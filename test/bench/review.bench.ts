// How long the review takes to follow a drag: from a pointer's move until the next frame has been painted.
import { quantiles } from '../../shared/core/statistics.ts';
import { openTab, showSurvey, startSite } from '../browser/site.ts';
import { examplePath } from '../support/paths.ts';

// As text, since the page cannot run what the TypeScript loader makes of a function.
const TIME_MOVES = `
  window.redraws = [];
  addEventListener('pointermove', (event) => {
    if (!event.buttons) return;
    const start = performance.now();
    requestAnimationFrame(() => setTimeout(() => redraws.push(performance.now() - start)));
  }, true);
`;

const site = await startSite();
try {
  const page = await showSurvey(site, examplePath('downhole-alluvium'));
  await openTab(page, 'Review picks');
  await page.evaluate(TIME_MOVES);
  for (const [name, right, down] of [
    ['Pick at 15 m', 1, 0],
    ['Boundary 2', 0, 1],
  ] as const) {
    const handle = page.getByRole('slider', { name });
    await handle.hover();
    const { x, y, width, height } = (await handle.boundingBox())!;
    await page.mouse.down();
    for (let step = 4; step < 44; step++) {
      await page.mouse.move(x + width / 2 + step * right, y + height / 2 + step * down);
      await page.waitForFunction(`redraws.length >= ${step - 3}`);
    }
    await page.mouse.up();
    const [usual, slowest] = quantiles(await page.evaluate<number[]>('redraws.splice(0)'), [0.5, 1]);
    console.log(
      `Dragging ${name}, 90 records: median ${usual.toFixed(0)} ms, slowest ${slowest.toFixed(0)} ms (target: 100 ms)`,
    );
  }
} finally {
  await site.stop();
}

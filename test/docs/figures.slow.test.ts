// After a change that is meant to move a figure: look at it, then `npx vitest run --update test/docs/figures`.
import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { figuresOf, GALLERY } from '../../scripts/docs/gallery.ts';

/** A figure's words, which a reviewer can read in a diff, and a digest of its drawing to the nearest pixel. */
function outline(svg: string) {
  const words = [...svg.matchAll(/>([^<>]*\p{L}[^<>]*)<\/(?:text|tspan)>/gu)].map(([, text]) => text);
  const drawing = svg.replace(/-?\d*\.\d+(e-?\d+)?/g, (value) => String(Math.round(Number(value))));
  return `${createHash('sha1').update(drawing).digest('hex').slice(0, 8)} ${[...new Set(words)].join(' | ')}`;
}

test.each(GALLERY)('the figures of $example are as they were', async ({ example, figure }) => {
  const figures = figuresOf(example);
  expect(
    Object.keys(figures).filter((name) => /NaN|undefined/.test(figures[name].replace(/base64,[^"]*/g, ''))),
  ).toEqual([]);
  await expect(figures[figure]).toMatchFileSnapshot(`../../docs/gallery/${example}.svg`);
  expect(Object.fromEntries(Object.entries(figures).map(([name, svg]) => [name, outline(svg)]))).toMatchSnapshot();
});

import { moved, type Shape } from './shapes.ts';
import type { Page } from './write.ts';

/** The width of the text, which both papers hold: 680 pixels. */
export const TEXT_WIDTH = 510;

/** A strip that no page break divides, drawn from its own top left. */
export interface Block {
  height: number;
  shapes: Shape[];
  /** The space above it, unless it starts a page. */
  gap?: number;
  keepWithNext?: boolean;
  /** Drawn again above it where it starts a page: a table's headings. */
  repeat?: Block;
  bookmark?: string;
  /** The same drawn within a lesser height, where that is better than leaving the end of a page empty. */
  within?(height: number): Block | undefined;
}

export function heightOf(blocks: readonly Block[]): number {
  return blocks.reduce((total, { height, gap = 0 }) => total + gap + height, 0);
}

/** The blocks as one. */
export function stacked(blocks: readonly Block[]): Block {
  let y = 0;
  const shapes = blocks.map((block, i) => {
    const top = y + (i > 0 ? (block.gap ?? 0) : 0);
    y = top + block.height;
    return moved(0, top, block.shapes);
  });
  return { height: y, shapes, gap: blocks.at(0)?.gap };
}

export function paginate(given: readonly Block[], pageHeight: number): Page[] {
  const blocks = [...given];
  const pages: Block[][] = [];
  let room = 0;
  for (let i = 0; i < blocks.length; i++) {
    let end = i;
    while (blocks[end].keepWithNext && end + 1 < blocks.length) end++;
    const excess = heightOf(blocks.slice(i, end + 1)) - room;
    if (excess > 0) blocks[end] = blocks[end].within?.(blocks[end].height - excess - 0.01) ?? blocks[end];
    const [block, chain] = [blocks[i], blocks.slice(i, end + 1)];
    // A chain that no page could hold is broken wherever it must be.
    const startsChain = !blocks[i - 1]?.keepWithNext && heightOf(chain) - (block.gap ?? 0) <= pageHeight;
    if (pages.length === 0 || heightOf(startsChain ? chain : [block]) > room) {
      pages.push(block.repeat ? [block.repeat] : []);
      room = pageHeight - (block.repeat?.height ?? -(block.gap ?? 0));
    }
    pages[pages.length - 1].push(block);
    room -= heightOf([block]);
  }
  return pages.map((page) => ({
    shapes: stacked(page).shapes,
    bookmarks: page.flatMap(({ bookmark }) => bookmark ?? []),
  }));
}

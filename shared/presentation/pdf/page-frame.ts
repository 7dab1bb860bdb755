import { SOFTWARE_VERSION } from '../../core/version.ts';
import type { Paper } from '../report/style.ts';
import { paginate, TEXT_WIDTH, type Block } from './flow.ts';
import { moved, rect, text, TONES, type Shape } from './shapes.ts';
import { fitted } from './typesetting.ts';
import { PAPER_SIZES, type Page } from './write.ts';

const MARGIN = { top: 38, bottom: 42 };
const FOOTER = { size: 7, colour: TONES.muted };

export function textHeight(paper: Paper): number {
  return PAPER_SIZES[paper].height - MARGIN.top - MARGIN.bottom;
}

const leftOf = (paper: Paper): number => (PAPER_SIZES[paper].width - TEXT_WIDTH) / 2;

export function textPages(blocks: readonly Block[], paper: Paper): Page[] {
  return paginate(blocks, textHeight(paper)).map((page) => ({
    ...page,
    shapes: [moved(leftOf(paper), MARGIN.top, page.shapes)],
  }));
}

export function withFooters(pages: readonly Page[], title: string, revision: number, paper: Paper): Page[] {
  return pages.map((page, i) => {
    const place = `Borewave ${SOFTWARE_VERSION}  ·  Revision ${revision}  ·  Page ${i + 1} of ${pages.length}`;
    const footer = [
      ...fitted(title, 0, 0, [TEXT_WIDTH - 170, 9], FOOTER),
      text(place, TEXT_WIDTH, 6.7, { ...FOOTER, anchor: 'end' }),
    ];
    return { ...page, shapes: [...page.shapes, moved(leftOf(paper), PAPER_SIZES[paper].height - 31, footer)] };
  });
}

interface Letterhead {
  label: string;
  title: string;
  firm?: string;
  logo?: Uint8Array;
}

export function letterhead({ label, title, firm, logo }: Letterhead): Block {
  const [height, corner] = [52, 120];
  const width = TEXT_WIDTH - (logo || firm ? corner + 12 : 0);
  const middle = TEXT_WIDTH - corner / 2;
  const picture: Shape[] = logo
    ? [{ kind: 'image', bytes: logo, x: TEXT_WIDTH - corner, y: 0, width: corner, height: firm ? 32 : 44, fit: true }]
    : [];
  const shapes = [
    ...fitted(label, 0, 0, [width, 13], { size: 10, colour: TONES.muted }),
    ...fitted(title, 0, 13, [width, 33], { size: 20, bold: true, colour: TONES.accent }),
    ...picture,
    ...fitted(firm ?? '', middle, logo ? 33 : 4, [corner, logo ? 14 : 40], {
      size: logo ? 8 : 11,
      bold: true,
      anchor: 'middle',
    }),
    rect(0, height - 3, TEXT_WIDTH, 1.5, { fill: TONES.accent }),
  ];
  return { height, shapes, bookmark: 'Summary' };
}

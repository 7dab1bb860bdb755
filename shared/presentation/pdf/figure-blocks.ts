import { sum } from '../../core/statistics.ts';
import { OWN_PAGE, type Figure } from '../content.ts';
import { sixthsOf } from '../report/figure-rows.ts';
import { figureElement } from '../report/svg-text.ts';
import { stacked, TEXT_WIDTH, type Block } from './flow.ts';
import { moved } from './shapes.ts';
import { svgShapes } from './svg-shapes.ts';
import { CAPTION, NOTE, paragraph } from './text-blocks.ts';

/** Points to a pixel: true size, and the usual size, at which two rows share a page. */
const TRUE_SCALE = 72 / 96;
const USUAL_SCALE = 0.64;
/** Shrunk to less of its height than this, a figure's lettering would be too small. */
const LEAST_SHARE = 0.75;
const BETWEEN = 8;
/** A row that is not full is widened this much at most, and centred. */
const MOST_WIDENED = 1.5;

/** Figures side by side, drawn smaller if they would be taller than `room`. */
export function figureRow(figures: readonly Figure[], room: number): Block {
  const [{ ownPage }] = figures;
  if (ownPage) return { ...figureBlock(figures[0], OWN_PAGE.width * TRUE_SCALE, TRUE_SCALE, Infinity), gap: 4 };
  const sixths = sum(figures.map(sixthsOf));
  const widened = Math.min(MOST_WIDENED, 6 / sixths);
  let x = ((TEXT_WIDTH + BETWEEN) * (1 - (widened * sixths) / 6)) / 2;
  const blocks = figures.map((figure) => {
    const width = ((TEXT_WIDTH + BETWEEN) * widened * sixthsOf(figure)) / 6 - BETWEEN;
    const { shapes, height } = figureBlock(figure, width, USUAL_SCALE, room);
    const shape = moved(x, 0, shapes);
    x += width + BETWEEN;
    return { shape, height };
  });
  const height = Math.max(...blocks.map((block) => block.height));
  return {
    height,
    shapes: blocks.map(({ shape }) => shape),
    gap: 9,
    within: (less) => (less >= LEAST_SHARE * height ? { ...figureRow(figures, less), within: undefined } : undefined),
  };
}

function figureBlock(figure: Figure, width: number, scale: number, room: number): Block {
  const title = paragraph(figure.title, CAPTION, { width, mostLines: 2 });
  const caption = figure.caption ? paragraph(figure.caption, NOTE, { width, gap: 1, mostLines: 8 }) : [];
  const svg = figureElement(figure, Math.floor(width / scale));
  const height = Number(svg.getAttribute('height'));
  const used = Math.min(scale, (room - stacked([...title, ...caption]).height - 2) / height);
  const left = (width * (1 - used / scale)) / 2;
  return stacked([...title, { height: height * used, shapes: [moved(left, 0, svgShapes(svg), used)] }, ...caption]);
}

import { InputError, type Warning } from '../../core/errors.ts';
import { LIMITS } from '../../core/limits.ts';
import { formatNumber } from '../../core/number-text.ts';
import { speedRange, voidDistance, type SpeedRange } from './ground.ts';
import type { Grid, Point, WaveModel } from './model.ts';
import { boundsOf } from './shapes.ts';
import { highestFrequency } from './wavelet.ts';

const metres = (value: number): string => `${formatNumber(value)} m`;

/** Refuses a source or receiver that is not in solid or liquid ground. */
export function checkPlacement({
  ground,
  source,
  receivers,
}: Pick<WaveModel, 'ground' | 'source' | 'receivers'>): void {
  const { cell, left, top } = ground;
  const [right, bottom] = [left + ground.columns * cell, top + ground.rows * cell];
  const slack = 1e-6 * cell;
  const distance = voidDistance(ground, cell);
  const check = ({ x, depth }: Point, subject: string, setting: string): void => {
    const refuse = (fault: string, remedy: string): never => {
      const reason = `${subject}, at x = ${metres(x)} and depth ${metres(depth)}, is ${fault}`;
      throw new InputError({ file: 'survey.json', place: setting, setting, reason, remedy });
    };
    if (!(x > left - slack && x < right + slack && depth > top - slack && depth < bottom + slack)) {
      const span = `x from ${metres(left)} to ${metres(right)} and depth from ${metres(top)} to ${metres(bottom)}`;
      refuse(`outside the ground, which spans ${span}`, 'Move it, or enlarge the ground');
    }
    if (distance(x, depth) < -0.05 * cell) refuse('inside a void', 'Move it to the wall of the void or beyond');
  };
  check(source, 'The source', 'source');
  receivers.forEach((receiver, index) => check(receiver, `Receiver ${index + 1}`, `receivers.${index}`));
}

/** The widest row that the finite-difference kernel addresses, and the cells that fit a solver's 4 GB. */
const MOST_COLUMNS = 8000;
const MOST_CELLS = { fd: LIMITS.gridCells, fem: 9e6 };

/** Refuses a grid that the solver cannot hold. Call it before building the ground. */
export function checkSize({ columns, rows }: Pick<Grid, 'columns' | 'rows'>, solver: WaveModel['solver'] = 'fd'): void {
  if (Math.max(columns, rows) <= MOST_COLUMNS && columns * rows <= MOST_CELLS[solver]) return;
  throw new InputError({
    file: 'survey.json',
    place: 'ground.cell',
    setting: 'ground.cell',
    reason:
      `The grid is ${columns} by ${rows} cells, and this solver takes at most ` +
      `${MOST_COLUMNS} a side and ${MOST_CELLS[solver] / 1e6} million in all`,
    remedy: 'Use a larger cell or a smaller model',
  });
}

/** Rayleigh waves are the slowest, at about 0.9·Vs. */
export function shortestWavelength({ source }: Pick<WaveModel, 'source'>, { slowest }: SpeedRange): number {
  return ((source.direction === 'transverse' ? 1 : 0.9) * slowest) / highestFrequency(source);
}

/** The fewest cells to the shortest wavelength. Linear elements need more than fourth-order differences do. */
export const CELLS_NEEDED = { fd: 6, fem: 8 } as const;

export function resolutionWarnings(
  model: Pick<WaveModel, 'ground' | 'source' | 'solver'>,
  speeds = speedRange(model.ground),
): Warning[] {
  const { cell, voids = [] } = model.ground;
  const warnings: Warning[] = [];
  const wavelength = shortestWavelength(model, speeds);
  const needed = CELLS_NEEDED[model.solver ?? 'fd'];
  if (wavelength < needed * cell) {
    warnings.push({
      code: 'coarse-grid',
      message:
        `The grid is too coarse for the source: the shortest wavelength, ${metres(wavelength)}, spans ` +
        `${(wavelength / cell).toFixed(1)} cells and needs ${needed}. Shear and surface waves will be late and ` +
        `ring. Use a cell of at most ${metres(wavelength / needed)}, or a lower frequency.`,
    });
  }
  const sizes = voids.map(boundsOf).map((box) => Math.min(box.right - box.left, box.bottom - box.top));
  const smallest = Math.min(...sizes);
  if (smallest < 4 * cell) {
    warnings.push({
      code: 'small-void',
      message: `A void ${metres(smallest)} across spans under 4 cells, so it scatters too little. Use a smaller cell.`,
    });
  }
  return warnings;
}

import { median, quantiles } from '../../core/statistics.ts';
import type { DataTable, Fact } from '../../presentation/content.ts';
import type { Units } from '../../presentation/units.ts';
import { CHECKER_CONTRAST } from '../../science/tomography/checkerboard.ts';
import type { Presenter } from '../../study-kit/presenter.ts';
import { ENDS } from './input/arrivals.ts';
import { fadeOf, FADING, groundCells, type GroundCell } from './presentation/cells.ts';
import { residualFigure, residualTables, timeUnitOf } from './presentation/residuals.ts';
import { checkerboardFigures, raysFigure, uncertaintyFigure, velocityFigure } from './presentation/section-figures.ts';
import type { RayPaths, TomographyResult } from './result.ts';
import { vtkText } from './vtk.ts';

const LIMITS = [
  'The ground is taken to be isotropic, and the same on either side of the section.',
  'First arrivals go round slow ground, so a cavity or a soft pocket shows far faster than it is. Where one shows, the interval reaches lower; a small one may not show at all.',
  'The times cannot show a trigger delay, and one that varies from shot to shot shows as spots along the source hole.',
  'Rays between two holes are never steep, so upright boundaries and bodies are smeared sideways.',
  'Rays stand for waves only where features are larger than about a wavelength.',
];

export const presenter: Presenter<TomographyResult> = {
  async present(result, { units, loadPart }) {
    const { rays, checkerboard } = result;
    const cells = groundCells(result.tomogram);
    const hasIntervals = cells.some(({ uncertainty }) => uncertainty !== null);
    return {
      headline: headline(result, cells, units),
      sections: [
        {
          title: 'Section',
          figures: [velocityFigure(result, units), ...(hasIntervals ? [uncertaintyFigure(result, units)] : [])],
          tables: [gridTable(cells)],
        },
        {
          title: 'Rays and residuals',
          figures: [
            ...ENDS.map((end) => residualFigure(rays, end, units)),
            raysFigure(result, await loadPart<RayPaths>('paths'), units),
          ],
          tables: residualTables(rays),
        },
        {
          title: 'Checkerboard test',
          paragraphs: [
            `Squares of ${units.format('length', checkerboard.size)}, ${100 * CHECKER_CONTRAST}% faster and slower, were laid on the section. The same rays were traced through them, given the picks' noise and inverted. Where the squares come back, the survey can resolve features of that size. The two patterns have a correlation of ${checkerboard.correlation.toFixed(2)}.`,
          ],
          figures: checkerboardFigures(result, units),
        },
      ],
      methods: methods(result, units),
      limits: LIMITS,
    };
  },

  files: (result, units) => [{ name: 'tomogram.vtk', text: vtkText(result, units) }],
};

function headline(
  { rays, rmsResidual, normalisedResidual }: TomographyResult,
  cells: GroundCell[],
  units: Units,
): Fact[] {
  const crossed = cells.filter(({ coverage }) => coverage > 0);
  const [slow, fast] = quantiles(
    crossed.map(({ velocity }) => velocity),
    [0.05, 0.95],
  );
  const uncertainties = crossed.flatMap(({ uncertainty }) => uncertainty ?? []);
  const known = cells.filter((cell) => fadeOf(cell) === 0).length / cells.length;
  const interval: Fact = {
    label: 'Usual 90% interval',
    value: `±${units.format('percent', median(uncertainties), 0)}`,
    detail: `${units.format('percent', known, 0)} of the section is known to ±${100 * FADING.some}%`,
  };
  return [
    {
      label: 'Velocity',
      value: `${units.number('velocity', slow, 0)} to ${units.format('velocity', fast, 0)}`,
      detail: 'In nine tenths of the cells that rays cross',
    },
    ...(uncertainties.length > 0 ? [interval] : []),
    {
      label: 'RMS residual',
      value: units.format(timeUnitOf(rays), rmsResidual),
      detail:
        normalisedResidual === null ? 'Without the outliers' : `${normalisedResidual.toFixed(2)} of the stated errors`,
    },
    { label: 'Rays', value: String(rays.length), detail: `Outliers: ${rays.filter(({ outlier }) => outlier).length}` },
  ];
}

function gridTable(cells: readonly GroundCell[]): DataTable {
  return {
    id: 'tomogram',
    title: 'Tomogram',
    columns: [
      ...['x', 'Depth'].map((title) => ({ title, quantity: 'length' as const, decimals: 3 })),
      ...['Velocity', 'Low', 'High'].map((title) => ({ title, quantity: 'velocity' as const })),
      { title: 'Coverage', quantity: 'length' },
    ],
    rows: cells.map(({ x, depth, velocity, low, high, coverage }) => [x, depth, velocity, low, high, coverage]),
    exportOnly: true,
  };
}

function methods({ cellSize, regularisation, realizations }: TomographyResult, units: Units): string[] {
  return [
    `First arrivals are traced along bent rays through cells of ${units.format('length', cellSize)}, and fitted with weights that fall to nothing for an outlier.`,
    `The times are better explained by ${regularisation.kind === 'sharp' ? 'a few sharp boundaries than by gradual change' : 'gradual change than by sharp boundaries'}, so the regularisation favours that. Its strength was chosen by the Bayesian information criterion, and leaves about ${regularisation.degreesOfFreedom.toFixed(0)} degrees of freedom.`,
    ...(realizations > 1
      ? [
          `The 90% intervals span ${realizations} realizations. Each displaces the boundaries, adds spatial variability and pick noise, may deepen enclosed slow zones, and is fitted to the times again, so it keeps what the rays cannot resolve.`,
        ]
      : []),
  ];
}

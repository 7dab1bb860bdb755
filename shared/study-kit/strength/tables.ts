import type { Cell, DataTable } from '../../presentation/content.ts';
import { predictStrength, type Fit } from '../../science/strength/fit.ts';
import { PREDICTOR_NAMES, PREDICTORS, type Bias, type Calibration, type Predictor } from './calibration.ts';
import type { Display } from './figures.ts';
import { equation, equationUnits } from './wording.ts';

const MOST_ROWS_SHOWN = 200;

const FIT_COLUMNS: DataTable['columns'] = [
  { title: 'Cores', decimals: 0 },
  { title: 'Equation' },
  { title: 'R²', decimals: 3 },
  { title: 'Fitted range' },
];

function fitCells(fit: Fit, predictor: Predictor, { units, strength }: Display): Cell[] {
  const { quantity } = PREDICTORS[predictor];
  const range = `${units.number(quantity, fit.range[0])} to ${units.format(quantity, fit.range[1])}`;
  return [fit.count, equation(fit, predictor, units, strength), fit.rSquared, range];
}

export function rockTypeTable({ fit, rockTypes, predictor }: Calibration, display: Display): DataTable {
  return {
    id: 'strength-fits',
    title: 'Fits, overall and by rock type',
    note: `${equationUnits(predictor, display.units, display.strength)}.`,
    columns: [{ title: 'Rock type' }, ...FIT_COLUMNS],
    rows: [
      ['All', ...fitCells(fit, predictor, display)],
      ...rockTypes.map(({ rockType, count, fit: own }) => [
        rockType,
        ...(own ? fitCells(own, predictor, display) : [count, 'Too few cores', null, null]),
      ]),
    ],
  };
}

export function predictorTable({ predictors }: Calibration, display: Display): DataTable {
  return {
    id: 'strength-predictors',
    title: 'Fits against each property',
    note: `UCS in ${display.units.symbol(display.strength)}. Each property is in the unit of its range.`,
    columns: [{ title: 'Against' }, ...FIT_COLUMNS],
    rows: PREDICTOR_NAMES.flatMap((name) => {
      const fit = predictors[name];
      return fit ? [[PREDICTORS[name].title, ...fitCells(fit, name, display)]] : [];
    }),
  };
}

export function biasTables({ check, published }: Calibration): DataTable[] {
  const cases: [string, Bias | null][] = [
    ['This fit, on the check cores', check],
    ['Published fit, on the fitted cores', published.fit],
    ['Published fit, on the check cores', published.check],
  ];
  const rows = cases.flatMap(([name, bias]) => (bias ? [[name, bias.count, bias.medianRatio, bias.within]] : []));
  const columns = [
    { title: 'Case' },
    { title: 'Cores', decimals: 0 },
    { title: 'Predicted over measured, median', decimals: 2 },
    { title: 'Within the band', decimals: 0 },
  ];
  return rows.length ? [{ id: 'strength-bias', title: 'Bias', columns, rows }] : [];
}

export function coreTable({ cores, fit, predictor }: Calibration, { strength }: Display): DataTable {
  const offered = PREDICTOR_NAMES.filter((name) => cores.some((core) => core[name] !== null));
  return {
    id: 'cores',
    title: 'Cores',
    exportOnly: cores.length > MOST_ROWS_SHOWN,
    columns: [
      { title: 'Row', decimals: 0 },
      { title: 'Rock type' },
      { title: 'Use' },
      ...offered.map((name) => ({
        ...PREDICTORS[name],
        ...(PREDICTORS[name].quantity === 'ratio' && { decimals: 3 }),
      })),
      ...['UCS', 'Predicted', 'Low', 'High'].map((title) => ({ title, quantity: strength, decimals: 1 })),
    ],
    rows: cores.map((core) => {
      const x = core[predictor];
      const { ucs = null, low = null, high = null } = x === null ? {} : predictStrength(fit, x);
      return [core.row, core.rockType, core.use, ...offered.map((name) => core[name]), core.ucs, ucs, low, high];
    }),
  };
}

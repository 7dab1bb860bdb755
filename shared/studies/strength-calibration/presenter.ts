import type { Fact } from '../../presentation/content.ts';
import { predictStrength } from '../../science/strength/fit.ts';
import { PUBLISHED_BIAS_TEXT } from '../../science/strength/published-fit.ts';
import type { Presenter } from '../../study-kit/presenter.ts';
import type { Calibration } from '../../study-kit/strength/calibration.ts';
import { overallFigure, predictorFigures, rockTypeFigures, type Display } from '../../study-kit/strength/figures.ts';
import { biasTables, coreTable, predictorTable, rockTypeTable } from '../../study-kit/strength/tables.ts';
import { equation, equationUnits, strengthQuantityOf } from '../../study-kit/strength/wording.ts';
import type { CalibrationResult } from './result.ts';

export const presenter: Presenter<CalibrationResult> = {
  async present(result, { units, whole }) {
    const display = { units, strength: strengthQuantityOf(result) };
    return {
      headline: headline(result, display),
      sections: [
        {
          title: 'Fit',
          paragraphs: [`The published fit is that of Lee, Heo, Song, Song and Kim (2004). ${PUBLISHED_BIAS_TEXT}`],
          // On the page, the view has this figure.
          figures: whole ? [overallFigure(result, display)] : [],
          tables: biasTables(result),
        },
        { title: 'By rock type', figures: rockTypeFigures(result, display), tables: [rockTypeTable(result, display)] },
        {
          title: 'Other properties',
          figures: predictorFigures(result, display),
          tables: [predictorTable(result, display)],
        },
        { title: 'Cores', tables: [coreTable(result, display)] },
      ],
      methods: [
        'The logarithm of strength is fitted to one property by least squares, so the line gives the median strength.',
        'The band holds 90% of new cores. It comes from Student’s t, and includes the uncertainty of the line.',
        'Impedance is density times Vp. The reflection coefficient is against water at 1,000 kg/m³ and 1,500 m/s.',
        'A televiewer survey uses this fit when its calibration field names the same table, with the same rows left out.',
      ],
      limits: [
        'A fit on RER holds only for the tool, gain, hole diameter and fluid that the cores were logged with.',
        'It says nothing outside the fitted range, and it gives the strength of intact rock, not of the rock mass.',
      ],
    };
  },
};

function headline({ fit, predictor, cores }: Calibration, { units, strength }: Display): Fact[] {
  const { ucs, high } = predictStrength(fit, fit.meanX);
  const other = strength === 'strength' ? 'strengthKgf' : 'strength';
  const inOther = `${equation(fit, predictor, units, other)} in ${units.symbol(other)}`;
  return [
    {
      label: 'Fit',
      value: equation(fit, predictor, units, strength),
      detail: `${equationUnits(predictor, units, strength)}; ${inOther}`,
    },
    { label: 'R²', value: fit.rSquared.toFixed(3), detail: `${fit.count} of ${cores.length} cores` },
    {
      label: '90% of cores',
      value: `within a factor of ${(high / ucs).toFixed(2)}`,
      detail: 'At the middle of the range',
    },
  ];
}

import type { DataTable, Fact } from '../../presentation/content.ts';
import type { Units } from '../../presentation/units.ts';
import type { Presenter } from '../../study-kit/presenter.ts';
import { detectionFigure, outcomesFigure } from './presentation/figures.ts';
import type { DesignResult, Rate } from './result.ts';

export const presenter: Presenter<DesignResult> = {
  async present(result, { units }) {
    return {
      headline: headline(result, units),
      sections: [
        {
          title: 'Chance of detection',
          facts: layoutFacts(result, units),
          figures: [detectionFigure(result, units), outcomesFigure(result, units)],
          tables: [ratesTable(result)],
        },
      ],
      methods: [
        'Each realization shoots the whole survey by finite differences, through new random ground (lognormal stiffness, Gaussian covariance) with new noise, receiver gains and shot strengths. Its records go through the crosshole analysis itself, with the mean ground and the source stated.',
        'The cavity is an empty circle, placed at random over the middle 40% of the spacing and the middle half of the sources’ span. It counts as detected when one is reported within a radius and a wavelength of its centre. A false alarm is a cavity reported in ground without one.',
        'Intervals are Wilson’s 90% intervals for the number of realizations.',
      ],
      limits: [
        'The simulation is 2-D, so the cavity is a tunnel that crosses the plane of the holes. A pocket, a flooded cavity or one near a hole is harder to find.',
        'Noise is white and the ground has no damping: state the noise and the frequency that you expect at the receivers. Tube waves and the ground surface are left out.',
      ],
    };
  },
};

function headline({ reliableRadius, sizes, intact }: DesignResult, units: Units): Fact[] {
  const rate = (label: string, { count, probability, low, high }: Rate): Fact => ({
    label,
    value: units.format('percent', probability, 0),
    detail: `${count} of ${intact.realizations}; 90%: ${units.number('percent', low, 0)} to ${units.format('percent', high, 0)}`,
  });
  const detail = reliableRadius === sizes[0].radius ? 'The smallest size tried' : 'Between the sizes tried';
  return [
    {
      label: 'Radius found 9 times in 10',
      value: units.format('length', reliableRadius, 2),
      detail: reliableRadius === null ? 'Not reached' : detail,
    },
    rate('False alarms', intact.falseAlarm),
    rate('Intact ground left undecided', intact.inconclusive),
  ];
}

function layoutFacts({ layout, wavelength }: DesignResult, units: Units): Fact[] {
  const spread = (depths: number[]): string =>
    `${depths.length} over ${units.format('length', depths[depths.length - 1] - depths[0])}`;
  return [
    { label: 'Hole spacing', value: units.format('length', layout.holeSpacing) },
    { label: 'Wavelength', value: units.format('length', wavelength) },
    { label: 'Sources', value: spread(layout.sourceDepths) },
    { label: 'Receivers', value: spread(layout.receiverDepths) },
  ];
}

function ratesTable({ sizes }: DesignResult): DataTable {
  const shares = ['Detected', 'Low', 'High', 'Misplaced', 'Undecided', 'Missed'];
  return {
    id: 'detection',
    title: 'Outcomes by size',
    note: 'Low and high bound the detection rate. The position error and the ratio of found to true radius are medians over the detections.',
    columns: [
      { title: 'Radius', quantity: 'length', decimals: 2 },
      { title: 'Runs', decimals: 0 },
      ...shares.map((title) => ({ title, quantity: 'percent' as const, decimals: 0 })),
      { title: 'Position error', quantity: 'length', decimals: 2 },
      { title: 'Radius ratio', decimals: 2 },
    ],
    rows: sizes.map(
      ({ radius, realizations, detection, misplaced, inconclusive, missed, positionError, radiusRatio }) => [
        ...[radius, realizations, detection.probability, detection.low, detection.high],
        ...[misplaced.probability, inconclusive.probability, missed.probability, positionError, radiusRatio],
      ],
    ),
  };
}

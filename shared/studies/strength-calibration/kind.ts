import type { Kind } from '../../study-kit/kind.ts';

export const kind: Kind = {
  order: 40,
  title: 'Strength calibration',
  summary: 'Fit rock strength to reflected energy, velocity or impedance on your own cores.',
  viewTitle: 'Choose cores',
  study: () => import('./study.ts'),
  presenter: () => import('./presenter.ts'),
};

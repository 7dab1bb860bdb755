import type { Kind } from '../../study-kit/kind.ts';

export const kind: Kind = {
  order: 100,
  title: 'Heterogeneity estimate',
  summary: 'COV and correlation length from measured delays and amplitudes.',
  study: () => import('./study.ts'),
  presenter: () => import('./presenter.ts'),
};

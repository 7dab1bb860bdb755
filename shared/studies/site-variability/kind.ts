import type { Kind } from '../../study-kit/kind.ts';

export const kind: Kind = {
  order: 90,
  title: 'Spatial variability at a site',
  summary: 'The bias and spread that heterogeneity adds to a downhole profile.',
  followUp: { from: ['downhole'], label: 'Simulate spatial variability' },
  study: () => import('./study.ts'),
  presenter: () => import('./presenter.ts'),
};

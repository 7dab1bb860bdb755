import type { Kind } from '../../study-kit/kind.ts';

export const kind: Kind = {
  order: 70,
  title: 'Wave simulation',
  summary: 'Seismograms and wavefronts in 2-D ground with layers, inclusions and voids.',
  viewTitle: 'Movie',
  study: () => import('./study.ts'),
  presenter: () => import('./presenter.ts'),
};

import type { Kind } from '../../study-kit/kind.ts';

export const kind: Kind = {
  order: 12,
  title: 'Crosshole profile',
  summary: 'Vs, Vp, Vs30 and site class from two or three holes (ASTM D4428), allowing for head waves.',
  viewTitle: 'Review picks',
  study: () => import('./study.ts'),
  presenter: () => import('./presenter.ts'),
};

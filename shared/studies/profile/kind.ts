import type { Kind } from '../../study-kit/kind.ts';

export const kind: Kind = {
  order: 14,
  title: 'Finished profile or suspension log',
  summary: 'Vs30 and site class from layers, a suspension PS log or a cone report of interval velocities.',
  study: () => import('./study.ts'),
  presenter: () => import('./presenter.ts'),
};

import type { Kind } from '../../study-kit/kind.ts';

export const kind: Kind = {
  order: 50,
  title: 'Crosshole',
  summary: 'Velocities between two holes, and a cavity located from its shadow.',
  viewTitle: 'Movie',
  study: () => import('./study.ts'),
  presenter: () => import('./presenter.ts'),
};

import type { Kind } from '../../study-kit/kind.ts';

export const kind: Kind = {
  order: 60,
  title: 'Crosshole survey design',
  summary: 'The chance of finding a cavity of each size, before you drill.',
  study: () => import('./study.ts'),
  presenter: () => import('./presenter.ts'),
};

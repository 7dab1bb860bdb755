import type { Kind } from '../../study-kit/kind.ts';

export const kind: Kind = {
  order: 48,
  title: 'Tomography',
  summary: 'A velocity section between holes, from first arrivals along bent rays.',
  study: () => import('./study.ts'),
  presenter: () => import('./presenter.ts'),
};

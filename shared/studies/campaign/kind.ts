import type { Kind } from '../../study-kit/kind.ts';

export const kind: Kind = {
  order: 80,
  title: 'Wave campaign',
  summary: 'What spatial variability does to travel times and amplitudes, by Monte Carlo simulation.',
  viewTitle: 'Replay',
  study: () => import('./study.ts'),
  presenter: () => import('./presenter.ts'),
};

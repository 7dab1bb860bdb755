import type { Kind } from '../../study-kit/kind.ts';

export const kind: Kind = {
  order: 80,
  title: 'Wave campaign',
  summary: 'What uneven ground does to travel times and amplitudes.',
  viewTitle: 'Replay',
  study: () => import('./study.ts'),
  presenter: () => import('./presenter.ts'),
};

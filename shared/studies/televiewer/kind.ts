import type { Kind } from '../../study-kit/kind.ts';

export const kind: Kind = {
  order: 30,
  title: 'Televiewer',
  summary: 'Rock strength, hole shape and fractures from acoustic images.',
  viewTitle: 'Image log',
  study: () => import('./study.ts'),
  presenter: () => import('./presenter.ts'),
};

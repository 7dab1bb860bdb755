import type { Kind } from '../../study-kit/kind.ts';

export const kind: Kind = {
  order: 30,
  title: 'Televiewer',
  summary: 'Fractures, breakouts, stress direction and rock strength from acoustic images.',
  viewTitle: 'Image log',
  study: () => import('./study.ts'),
  presenter: () => import('./presenter.ts'),
};

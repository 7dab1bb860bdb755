import type { Kind } from '../../study-kit/kind.ts';

export const kind: Kind = {
  order: 10,
  title: 'Downhole and seismic cone',
  summary: 'Vs and Vp profiles, Vs30 and site class from records or picked times.',
  viewTitle: 'Review picks',
  study: () => import('./study.ts'),
  presenter: () => import('./presenter.ts'),
};

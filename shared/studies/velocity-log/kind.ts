import type { Kind } from '../../study-kit/kind.ts';

export const kind: Kind = {
  order: 20,
  title: 'Void ratio from velocities',
  summary: 'Void ratio, porosity and moduli from a log of Vp and Vs.',
  followUp: { from: ['downhole', 'crosshole-profile', 'profile', 'crosshole'], label: 'Estimate void ratio' },
  study: () => import('./study.ts'),
  presenter: () => import('./presenter.ts'),
};

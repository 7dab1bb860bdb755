import type { Kind } from '../../study-kit/kind.ts';

export const kind: Kind = {
  order: 20,
  title: 'Velocity log',
  summary: 'Moduli in zones, and void ratio in soil, from a log of Vp and Vs.',
  followUp: { from: ['downhole', 'crosshole-profile', 'profile', 'crosshole'], label: 'Estimate void ratio' },
  study: () => import('./study.ts'),
  presenter: () => import('./presenter.ts'),
};

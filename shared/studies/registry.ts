import { InputError } from '../errors.ts';
import type { Presenter } from '../presentation/presenter.ts';
import type { Study } from './study.ts';

export interface Kind {
  title: string;
  summary: string;
  /** The action offered on results of other kinds, which the study's `derive` carries out. */
  followUp?: { from: readonly string[]; label: string };
  // Loaded on demand, so that a page fetches only the science it uses.
  study(): Promise<{ study: Study }>;
  presenter(): Promise<{ presenter: Presenter }>;
}

export const KINDS: Readonly<Record<string, Kind>> = {
  downhole: {
    title: 'Downhole and seismic cone',
    summary: 'Vs and Vp profiles, Vs30 and site class from records or picked times.',
    study: () => import('../downhole/study.ts'),
    presenter: () => import('../downhole/presenter.ts'),
  },
  'velocity-log': {
    title: 'Void ratio from velocities',
    summary: 'Void ratio, porosity and moduli from a log of Vp and Vs.',
    followUp: { from: ['downhole', 'crosshole'], label: 'Estimate void ratio' },
    study: () => import('../velocity-log/study.ts'),
    presenter: () => import('../velocity-log/presenter.ts'),
  },
  televiewer: {
    title: 'Televiewer',
    summary: 'Rock strength, hole shape and fractures from acoustic images.',
    study: () => import('../televiewer/study.ts'),
    presenter: () => import('../televiewer/presenter.ts'),
  },
  'strength-calibration': {
    title: 'Strength calibration',
    summary: 'Fit rock strength to reflected energy, velocity or impedance on your own cores.',
    study: () => import('../strength-calibration/study.ts'),
    presenter: () => import('../strength-calibration/presenter.ts'),
  },
  crosshole: {
    title: 'Crosshole',
    summary: 'Velocities between two holes, and a cavity located from its shadow.',
    study: () => import('../crosshole/study.ts'),
    presenter: () => import('../crosshole/presenter.ts'),
  },
  'crosshole-design': {
    title: 'Crosshole survey design',
    summary: 'The chance of finding a cavity of each size, before you drill.',
    study: () => import('../crosshole-design/study.ts'),
    presenter: () => import('../crosshole-design/presenter.ts'),
  },
  simulation: {
    title: 'Wave simulation',
    summary: 'Seismograms and wavefronts in 2-D ground with layers, inclusions and voids.',
    study: () => import('../simulation/study.ts'),
    presenter: () => import('../simulation/presenter.ts'),
  },
  campaign: {
    title: 'Wave campaign',
    summary: 'What uneven ground does to travel times and amplitudes.',
    study: () => import('../campaign/study.ts'),
    presenter: () => import('../campaign/presenter.ts'),
  },
  'site-variability': {
    title: 'Uneven ground at a site',
    summary: 'The bias and spread that heterogeneity adds to a downhole profile.',
    followUp: { from: ['downhole'], label: 'Simulate uneven ground' },
    study: () => import('../site-variability/study.ts'),
    presenter: () => import('../site-variability/presenter.ts'),
  },
  'heterogeneity-estimate': {
    title: 'Heterogeneity estimate',
    summary: 'COV and correlation length from measured delays and amplitudes.',
    study: () => import('../heterogeneity-estimate/study.ts'),
    presenter: () => import('../heterogeneity-estimate/presenter.ts'),
  },
};

export function kindOf(name: string): Kind {
  if (Object.hasOwn(KINDS, name)) return KINDS[name];
  throw new InputError({
    file: 'survey.json',
    place: 'kind',
    reason: `"${name}" is not a kind of study`,
    remedy: `Use one of ${Object.keys(KINDS).join(', ')}`,
    setting: 'kind',
  });
}

export async function loadStudy(kind: string): Promise<Study> {
  return (await kindOf(kind).study()).study;
}

export async function loadPresenter(kind: string): Promise<Presenter> {
  return (await kindOf(kind).presenter()).presenter;
}

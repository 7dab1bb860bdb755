import type { Presenter } from './presenter.ts';
import type { Study } from './study.ts';

export interface Kind {
  /** Its place in lists, and among kinds that are equally sure of a file. */
  order: number;
  title: string;
  summary: string;
  /** The tab that holds its interactive view, if it has one. */
  viewTitle?: string;
  /** The action offered on results of other kinds, which the study's `derive` carries out. */
  followUp?: { from: readonly string[]; label: string };
  // Loaded on demand, so that a page fetches only the science it uses.
  study(): Promise<{ study: Study }>;
  presenter(): Promise<{ presenter: Presenter }>;
}

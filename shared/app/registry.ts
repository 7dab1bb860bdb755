import { InputError } from '../core/errors.ts';
import type { Kind } from '../study-kit/kind.ts';
import type { Presenter } from '../study-kit/presenter.ts';
import type { Study } from '../study-kit/study.ts';
import * as kinds from './kinds.ts';

export const KINDS: Readonly<Record<string, Kind>> = Object.fromEntries(
  Object.entries(kinds).sort(([, a], [, b]) => a.order - b.order),
);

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

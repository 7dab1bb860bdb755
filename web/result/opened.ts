import { loadPresenter } from '../../shared/app/registry.ts';
import type { PartLoader, Presenter } from '../../shared/study-kit/presenter.ts';
import type { StoredResult } from '../../shared/study-kit/study.ts';
import { service } from '../shell/connection.ts';

export interface OpenedResult {
  /** The overview, where the result has one. */
  result: StoredResult;
  presenter: Presenter;
  loadPart: PartLoader;
}

/** Enough for a page's figures, yet bounded while someone scrolls through a long image. */
const PARTS_KEPT = 24;

export async function openResult(id: string): Promise<OpenedResult> {
  const result = await service.overview(id);
  return { result, presenter: await loadPresenter(result.kind), loadPart: partLoader(id) };
}

export function partLoader(id: string): PartLoader {
  const kept = new Map<string, Promise<unknown>>();
  return <Part>(name: string) => {
    const part = kept.get(name) ?? service.part(id, name);
    kept.delete(name);
    kept.set(name, part);
    part.catch(() => kept.delete(name));
    if (kept.size > PARTS_KEPT) kept.delete([...kept.keys()][0]);
    return part as Promise<Part>;
  };
}

import { nearestIndex } from '../../../shared/core/running-median.ts';
import type { Plane } from '../../../shared/studies/televiewer/fractures/trace.ts';
import type { Fracture, TeleviewerResult } from '../../../shared/studies/televiewer/result.ts';
import type { SurveyDraft } from '../../../shared/study-kit/survey/fields.ts';

/** Fractures added, removed and restored since the result was made. */
export class FractureEdits {
  private added = $state.raw<Fracture[]>([]);
  /** The result's own fractures whose removal is the opposite of what was saved. */
  private flipped = $state.raw<Fracture[]>([]);

  constructor(private readonly result: TeleviewerResult) {}

  /** The removed ones too, from the top down. */
  get all(): Fracture[] {
    return [...this.result.fractures, ...this.result.removedFractures, ...this.added].sort((a, b) => a.depth - b.depth);
  }

  get kept(): Fracture[] {
    return this.all.filter((fracture) => !this.isRemoved(fracture));
  }

  get notes(): string[] {
    const verb = (fracture: Fracture): string => (this.isRemoved(fracture) ? 'Removed' : 'Restored');
    return [
      ...this.added.map((each) => `Added a ${describe(each)}`),
      ...this.flipped.map((each) => `${verb(each)} the ${describe(each)}`),
    ];
  }

  get changes(): SurveyDraft {
    const planes = (fractures: Fracture[]): Plane[] | null =>
      fractures.length ? fractures.map(({ depth, dip, dipDirection }) => ({ depth, dip, dipDirection })) : null;
    return {
      addedFractures: planes(this.kept.filter(({ origin }) => origin === 'added')),
      removedFractures: planes(this.all.filter((each) => each.origin === 'found' && this.isRemoved(each))),
    };
  }

  isRemoved(fracture: Fracture): boolean {
    return this.result.removedFractures.includes(fracture) !== this.flipped.includes(fracture);
  }

  radiusAt(depth: number): number {
    const { intervals, nominalRadius } = this.result;
    return (
      intervals[
        nearestIndex(
          intervals.map(({ top, bottom }) => (top + bottom) / 2),
          depth,
        )
      ].radius ?? nominalRadius
    );
  }

  asFracture(plane: Plane): Fracture {
    return { ...plane, origin: 'added', radius: this.radiusAt(plane.depth), coverage: null, width: null };
  }

  add(fracture: Fracture): void {
    this.added = [...this.added, fracture];
  }

  toggle(fracture: Fracture): void {
    const without = (fractures: Fracture[]): Fracture[] => fractures.filter((other) => other !== fracture);
    if (this.added.includes(fracture)) this.added = without(this.added);
    else this.flipped = this.flipped.includes(fracture) ? without(this.flipped) : [...this.flipped, fracture];
  }

  discard(): void {
    [this.added, this.flipped] = [[], []];
  }
}

function describe({ depth, dip, dipDirection }: Plane): string {
  return `fracture at ${depth.toFixed(3)} m, dipping ${dip.toFixed(0)}° toward ${dipDirection.toFixed(0)}°`;
}

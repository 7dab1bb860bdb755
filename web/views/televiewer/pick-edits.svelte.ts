/** Edits as plain data. `flipped` holds places among the result's listed picks, followed by its removed ones. */
export interface PickChanges<Pick> {
  added: Pick[];
  flipped: number[];
}

/** Picks of one kind that were added, removed and restored since the result was made. */
export abstract class PickEdits<Pick extends { origin: 'found' | 'added' }, Setting> {
  private added = $state.raw<Pick[]>([]);
  /** The result's own picks whose removal is the opposite of what was saved. */
  private flipped = $state.raw<Pick[]>([]);

  constructor(
    private readonly listed: readonly Pick[],
    private readonly struck: readonly Pick[],
    unsaved?: PickChanges<Pick>,
  ) {
    this.added = unsaved?.added ?? [];
    this.flipped = [...listed, ...struck].filter((_, place) => unsaved?.flipped.includes(place));
  }

  abstract depthOf(pick: Pick): number;
  protected abstract describe(pick: Pick): string;
  /** As the survey holds it. */
  protected abstract asSetting(pick: Pick): Setting;

  /** The removed ones too, from the top down. */
  get all(): Pick[] {
    return [...this.listed, ...this.struck, ...this.added].sort((a, b) => this.depthOf(a) - this.depthOf(b));
  }

  get kept(): Pick[] {
    return this.all.filter((pick) => !this.isRemoved(pick));
  }

  get notes(): string[] {
    const verb = (pick: Pick): string => (this.isRemoved(pick) ? 'Removed' : 'Restored');
    return [
      ...this.added.map((each) => `Added the ${this.describe(each)}`),
      ...this.flipped.map((each) => `${verb(each)} the ${this.describe(each)}`),
    ];
  }

  get changes(): PickChanges<Pick> {
    const saved = [...this.listed, ...this.struck];
    return { added: this.added, flipped: this.flipped.map((pick) => saved.indexOf(pick)) };
  }

  get additions(): Setting[] | null {
    return this.settings(this.kept.filter(({ origin }) => origin === 'added'));
  }

  get removals(): Setting[] | null {
    return this.settings(this.all.filter((each) => each.origin === 'found' && this.isRemoved(each)));
  }

  isRemoved(pick: Pick): boolean {
    return this.struck.includes(pick) !== this.flipped.includes(pick);
  }

  add(pick: Pick): void {
    this.added = [...this.added, pick];
  }

  toggle(pick: Pick): void {
    const without = (picks: Pick[]): Pick[] => picks.filter((other) => other !== pick);
    if (this.added.includes(pick)) this.added = without(this.added);
    else this.flipped = this.flipped.includes(pick) ? without(this.flipped) : [...this.flipped, pick];
  }

  discard(): void {
    [this.added, this.flipped] = [[], []];
  }

  private settings(picks: Pick[]): Setting[] | null {
    return picks.length ? picks.map((pick) => this.asSetting(pick)) : null;
  }
}

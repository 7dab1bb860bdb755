/** A value with undo and redo. */
export class History<Value> {
  current: Value;
  private past: Value[] = $state.raw([]);
  private future: Value[] = $state.raw([]);
  private gesture: string | undefined;

  constructor(first: Value) {
    this.current = $state.raw(first);
  }

  get canUndo(): boolean {
    return this.past.length > 0;
  }

  get canRedo(): boolean {
    return this.future.length > 0;
  }

  /** Changes in a row that name the same gesture, such as the moves of one drag, are undone together. */
  change(value: Value, gesture?: string): void {
    if (gesture === undefined || gesture !== this.gesture) this.past = [...this.past, this.current];
    this.gesture = gesture;
    this.future = [];
    this.current = value;
  }

  endGesture(): void {
    this.gesture = undefined;
  }

  undo(): void {
    if (!this.canUndo) return;
    this.future = [this.current, ...this.future];
    this.current = this.past[this.past.length - 1];
    this.past = this.past.slice(0, -1);
    this.endGesture();
  }

  redo(): void {
    if (!this.canRedo) return;
    this.past = [...this.past, this.current];
    [this.current, ...this.future] = this.future;
    this.endGesture();
  }
}

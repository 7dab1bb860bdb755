import { messageOf } from '../../shared/core/errors.ts';

/** What a button starts: whether it is under way, and why it failed. */
export class Task {
  busy = $state(false);
  error = $state<string>();

  /** Whether the work succeeded. */
  async run(work: () => Promise<unknown>): Promise<boolean> {
    if (this.busy) return false;
    [this.busy, this.error] = [true, undefined];
    try {
      await work();
      return true;
    } catch (error) {
      this.error = messageOf(error);
      return false;
    } finally {
      this.busy = false;
    }
  }
}

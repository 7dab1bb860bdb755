import { untrack } from 'svelte';
import { messageOf } from '../../shared/core/errors.ts';

const RETRY_MS = 3000;

/** A value kept fresh while its component lives. `pause` gives the milliseconds until the next look, or null to stop. */
export class Poll<Value> {
  value = $state.raw<Value>();
  error = $state<string>();
  private restarts = $state(0);

  constructor(load: () => Promise<Value>, pause: (value: Value) => number | null) {
    $effect(() => {
      void this.restarts;
      let live = true;
      let timer: ReturnType<typeof setTimeout> | undefined;
      const look = async (): Promise<void> => {
        let wait: number | null;
        try {
          const value = await load();
          if (!live) return;
          [this.value, this.error, wait] = [value, undefined, pause(value)];
        } catch (error) {
          if (!live) return;
          this.error = messageOf(error);
          wait = (error as { status?: number }).status === 404 ? null : RETRY_MS;
        }
        if (wait !== null) timer = setTimeout(look, document.hidden ? Math.max(wait, 5000) : wait);
      };
      untrack(() => void look());
      return () => {
        live = false;
        clearTimeout(timer);
      };
    });
  }

  refresh(): void {
    this.restarts++;
  }
}

import { storage } from '../shell/preferences.svelte.ts';

/** Edits that have not become a revision yet. The browser keeps them, so that leaving the page loses nothing. */
export class Unsaved<Value> {
  private readonly key: string;

  constructor(key: string) {
    this.key = `borewave.unsaved.${key}`;
  }

  recall(): Value | undefined {
    try {
      return JSON.parse(storage()?.getItem(this.key) ?? '') as Value;
    } catch {
      return undefined;
    }
  }

  /** False where the browser will not store them. Undefined forgets them. */
  keep(value: Value | undefined): boolean {
    try {
      if (value === undefined) storage()?.removeItem(this.key);
      else storage()?.setItem(this.key, JSON.stringify(value));
      return storage() !== undefined;
    } catch {
      return false;
    }
  }
}

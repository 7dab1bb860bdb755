import { Units } from '../../shared/presentation/units.ts';

/** A choice that outlives the page, where the browser lets it. */
class Preference<Value extends string> {
  private chosen = $state() as Value;

  constructor(
    private readonly key: string,
    fallback: Value,
    allowed?: readonly Value[],
  ) {
    const stored = storage()?.getItem(`borewave.${key}`) as Value | null | undefined;
    this.chosen = stored && (allowed?.includes(stored) ?? true) ? stored : fallback;
  }

  get value(): Value {
    return this.chosen;
  }

  set value(value: Value) {
    this.chosen = value;
    storage()?.setItem(`borewave.${this.key}`, value);
  }
}

export function storage(): Storage | undefined {
  try {
    return localStorage;
  } catch {
    return undefined; // Blocked by the browser's privacy settings.
  }
}

export const unitSystem = new Preference('units', 'metric', ['metric', 'us']);
export const paper = new Preference('paper', 'A4', ['A4', 'Letter']);
export const author = new Preference<string>('author', '');

const UNITS = { metric: new Units('metric'), us: new Units('us') };

export function currentUnits(): Units {
  return UNITS[unitSystem.value];
}

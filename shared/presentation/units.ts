import { formatNumber } from '../core/number-text.ts';
import { IN_SI, type UnitSymbol } from '../core/units.ts';

export type UnitSystem = 'metric' | 'us';

const same = (symbol: UnitSymbol): Record<UnitSystem, UnitSymbol> => ({ metric: symbol, us: symbol });

const DISPLAY_UNITS = {
  length: { metric: 'm', us: 'ft' },
  smallLength: { metric: 'mm', us: 'in' },
  perLength: { metric: '1/m', us: '1/ft' },
  velocity: { metric: 'm/s', us: 'ft/s' },
  density: { metric: 'kg/m³', us: 'lb/ft³' },
  unitWeight: { metric: 'kN/m³', us: 'lb/ft³' },
  modulus: { metric: 'MPa', us: 'ksi' },
  strength: { metric: 'MPa', us: 'psi' },
  strengthKgf: same('kgf/cm²'),
  impedance: same('MRayl'),
  time: same('ms'),
  shortTime: same('µs'),
  frequency: same('Hz'),
  angle: same('°'),
  percent: same('%'),
  ratio: same(''),
} satisfies Record<string, Record<UnitSystem, UnitSymbol>>;

export type Quantity = keyof typeof DISPLAY_UNITS;

/** Turns SI values into what the reader sees. */
export class Units {
  constructor(readonly system: UnitSystem = 'metric') {}

  symbol(quantity: Quantity): UnitSymbol {
    return DISPLAY_UNITS[quantity][this.system];
  }

  value(quantity: Quantity, si: number): number {
    return si / IN_SI[this.symbol(quantity)];
  }

  toSi(quantity: Quantity, shown: number): number {
    return shown * IN_SI[this.symbol(quantity)];
  }

  /** "Depth (m)" */
  label(title: string, quantity: Quantity): string {
    const symbol = this.symbol(quantity);
    return symbol ? `${title} (${symbol})` : title;
  }

  /** "288.3", or a dash for null. */
  number(quantity: Quantity, si: number | null | undefined, decimals?: number): string {
    if (si === null || si === undefined || !Number.isFinite(si)) return '–';
    return formatNumber(this.value(quantity, si), decimals);
  }

  /** "288.3 m/s", or a dash for null. */
  format(quantity: Quantity, si: number | null | undefined, decimals?: number): string {
    const number = this.number(quantity, si, decimals);
    const symbol = this.symbol(quantity);
    if (number === '–') return number;
    return ['', '%', '°'].includes(symbol) ? number + symbol : `${number} ${symbol}`;
  }
}

/** Microseconds suit a laboratory block and milliseconds a site. */
export function timeQuantity(longestTravelTime: number): Quantity {
  return longestTravelTime < 5e-3 ? 'shortTime' : 'time';
}

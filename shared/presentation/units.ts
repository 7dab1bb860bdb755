import { formatNumber } from '../core/number-text.ts';

export type UnitSystem = 'metric' | 'us';

type Unit = readonly [symbol: string, inSi: number];

const FOOT = 0.3048;
const INCH = 0.0254;
const POUND = 0.45359237;
const PSI = (POUND * 9.80665) / INCH ** 2;

const same = (symbol: string, inSi = 1): Record<UnitSystem, Unit> => ({ metric: [symbol, inSi], us: [symbol, inSi] });

const DISPLAY_UNITS = {
  length: { metric: ['m', 1], us: ['ft', FOOT] },
  smallLength: { metric: ['mm', 1e-3], us: ['in', INCH] },
  perLength: { metric: ['1/m', 1], us: ['1/ft', 1 / FOOT] },
  velocity: { metric: ['m/s', 1], us: ['ft/s', FOOT] },
  density: { metric: ['kg/m³', 1], us: ['lb/ft³', POUND / FOOT ** 3] },
  modulus: { metric: ['MPa', 1e6], us: ['ksi', 1000 * PSI] },
  strength: { metric: ['MPa', 1e6], us: ['psi', PSI] },
  strengthKgf: same('kgf/cm²', 98_066.5),
  impedance: same('MRayl', 1e6),
  time: same('ms', 1e-3),
  shortTime: same('µs', 1e-6),
  frequency: same('Hz'),
  angle: same('°'),
  percent: same('%', 0.01),
  ratio: same(''),
} satisfies Record<string, Record<UnitSystem, Unit>>;

export type Quantity = keyof typeof DISPLAY_UNITS;

/** Turns SI values into what the reader sees. */
export class Units {
  constructor(readonly system: UnitSystem = 'metric') {}

  symbol(quantity: Quantity): string {
    return DISPLAY_UNITS[quantity][this.system][0];
  }

  value(quantity: Quantity, si: number): number {
    return si / DISPLAY_UNITS[quantity][this.system][1];
  }

  toSi(quantity: Quantity, shown: number): number {
    return shown * DISPLAY_UNITS[quantity][this.system][1];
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

import type { ColumnQuantity } from './types.ts';

type Unit = readonly [symbol: string, inSi: number, otherSpellings: string];

export const FOOT = 0.3048;
const INCH = 0.0254;
const POUND = 0.45359237;
const GRAVITY = 9.80665;
const PSI = (POUND * GRAVITY) / INCH ** 2;

/** Angles are kept in degrees. Spellings are in the form that `spelling` gives. */
const UNITS: Record<ColumnQuantity, readonly Unit[]> = {
  length: [
    ['m', 1, 'meter meters metre metres mtr 미터 м'],
    ['ft', FOOT, "f feet foot ' 피트"],
    ['cm', 0.01, 'centimeter centimeters centimetre centimetres'],
    ['mm', 1e-3, 'millimeter millimeters millimetre millimetres'],
    ['in', INCH, 'inch inches "'],
    ['km', 1e3, ''],
  ],
  time: [
    ['s', 1, 'sec secs second seconds 초'],
    ['ms', 1e-3, 'msec msecs millisec millisecond milliseconds 밀리초 мс'],
    ['µs', 1e-6, 'usec usecs microsec microsecond microseconds 마이크로초'],
    ['ns', 1e-9, 'nsec nanosecond nanoseconds'],
  ],
  velocity: [
    ['m/s', 1, 'mps ms ms-1 m/s-1 meters/s metres/s 미터/초 m/초'],
    ['ft/s', FOOT, 'fps f/s fts fts-1 feet/s'],
    ['km/s', 1e3, 'kmps kms kms-1 m/ms mm/us'],
    ['cm/s', 0.01, ''],
    ['kft/s', 1e3 * FOOT, 'ft/ms'],
  ],
  slowness: [
    ['µs/ft', 1e-6 / FOOT, 'us/f uspf usft us/foot'],
    ['µs/m', 1e-6, 'uspm usm'],
    ['ms/m', 1e-3, 's/km'],
    ['ms/ft', 1e-3 / FOOT, 'ms/f'],
    ['s/m', 1, ''],
  ],
  density: [
    ['kg/m³', 1, 'k/m3 kgm3 kgm-3 k/m'],
    ['g/cm³', 1e3, 'g/cc g/c3 gm/cc gr/cc gr/cm3 gcc gcm3 gcm-3 g/ml t/m3 tf/m3 ton/m3 mg/m3 kg/l'],
    ['lb/ft³', POUND / FOOT ** 3, 'pcf lbs/ft3 lb/f3'],
    ['kN/m³', 1e3 / GRAVITY, 'knm3'],
  ],
  pressure: [
    ['MPa', 1e6, 'n/mm2 mn/m2'],
    ['kPa', 1e3, 'kn/m2'],
    ['GPa', 1e9, ''],
    ['Pa', 1, 'n/m2'],
    ['kgf/cm²', GRAVITY * 1e4, 'kg/cm2 kgfcm2 ksc'],
    ['psi', PSI, 'lb/in2'],
    ['ksi', 1e3 * PSI, ''],
    ['bar', 1e5, ''],
  ],
  angle: [
    ['°', 1, 'deg degs degree degrees dega 도'],
    ['rad', 180 / Math.PI, 'radian radians'],
  ],
  ratio: [
    ['fraction', 1, '- frac v/v dec ratio unitless'],
    ['%', 0.01, 'percent pct perc pu'],
  ],
};

/** Units that no study converts, but which mark a row or a bracket as holding units. */
const OTHER_UNITS = /^([mu]?v|volts?|counts?|k?hz|db|k?g|k?n|gal|m\/s2|mm\/s|°?c|api|gapi|cps|sequence|samples?)$/;

/** The datum beside a depth's unit, as in "m bgl" or "GL.-m". */
const DATUM = /below (ground|surface)( level)?|_?bg[ls]|\bg\.?l\b\.?[\s,]*(\(-\)|-)?/g;
const MULTIPLE = /^[x×*]?\s*(?:10\s*\^?([-+]\d+)|(\d*\.?\d+(?:e[-+]?\d+)?))/i;

const FACTORS = new Map(
  Object.entries(UNITS).map(([quantity, units]) => [
    quantity,
    new Map(
      units.flatMap(([symbol, inSi, others]) =>
        `${spelling(symbol)} ${others}`
          .trim()
          .split(' ')
          .map((key) => [key, inSi]),
      ),
    ),
  ]),
);

/** The units to offer for a quantity, the usual ones first. */
export function unitsFor(quantity: ColumnQuantity): string[] {
  return UNITS[quantity].map(([symbol]) => symbol);
}

/** What to multiply by to reach SI, or undefined if this is no unit of the quantity. "0.1 µs" and "x10^-3 s" work too. */
export function unitFactor(quantity: ColumnQuantity, unit: string): number | undefined {
  const text = unit.normalize('NFKC').replace('−', '-').trim();
  const [prefix = '', power, multiple = '1'] = MULTIPLE.exec(text) ?? [];
  const factor = FACTORS.get(quantity)?.get(spelling(text.slice(prefix.length)));
  const scale = power ? 10 ** Number(power) : Number(multiple);
  return factor && scale > 0 ? factor * scale : undefined;
}

export function isUnit(text: string): boolean {
  if (text.length > 24 || /^\d/.test(text)) return false;
  const key = spelling(text);
  return OTHER_UNITS.test(key) || [...FACTORS.values()].some((factors) => factors.has(key));
}

/** One form for the many ways to write a unit: "µsec per Ft." and "us_ft" both give "us/ft". */
function spelling(unit: string): string {
  return unit
    .replace('º', '°')
    .normalize('NFKC')
    .toLowerCase()
    .replace(/^\s*[([{]|[)\]}]\s*$/g, '')
    .replace(DATUM, '')
    .replace(/[\s_]per[\s_]|[_∕⁄]/g, '/')
    .replace(/[\s.,^·]/g, '')
    .replace(/μ/g, 'u')
    .replace(/−/g, '-')
    .replace(/\/sec(ond)?$/, '/s')
    .replace(/sec\//, 's/');
}

export function isSameUnit(a: string, b: string): boolean {
  const [first, second] = [spelling(a), spelling(b)];
  return (
    first === second ||
    [...FACTORS.values()].some((units) => units.has(first) && units.get(first) === units.get(second))
  );
}

/** "US/F" as "µs/ft". A scaled unit such as "0.1 µs" stays as it is. */
export function usualSymbol(quantity: ColumnQuantity, unit: string): string {
  return UNITS[quantity].find(([, inSi]) => inSi === unitFactor(quantity, unit))?.[0] ?? unit;
}

export function isSameQuantity(a: string, b: string): boolean {
  return [...FACTORS.values()].some((units) => units.has(spelling(a)) && units.has(spelling(b)));
}

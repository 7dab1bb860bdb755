import { IN_SI, type UnitSymbol } from '../core/units.ts';
import type { ColumnQuantity } from './types.ts';

type Unit = readonly [symbol: UnitSymbol, otherSpellings: string];

/** Spellings are in the form that `spelling` gives. */
const UNITS: Record<ColumnQuantity, readonly Unit[]> = {
  length: [
    ['m', 'meter meters metre metres mtr metro metros mètre mètres 미터 м 米 公尺 メートル'],
    ['ft', "f feet foot ' 피트 pies pieds fuß 英尺"],
    ['cm', 'centimeter centimeters centimetre centimetres'],
    ['mm', 'millimeter millimeters millimetre millimetres'],
    ['in', 'inch inches "'],
    ['km', ''],
  ],
  time: [
    ['s', 'sec secs second seconds sek seg 초 秒'],
    ['ms', 'msec msecs millisec millisecond milliseconds msek mseg 밀리초 мс 毫秒 ミリ秒'],
    ['µs', 'usec usecs microsec microsecond microseconds 마이크로초 微秒 マイクロ秒'],
    ['ns', 'nsec nanosecond nanoseconds'],
  ],
  velocity: [
    ['m/s', 'mps ms ms-1 m/s-1 meters/s metres/s 미터/초 m/초 米/秒 m/秒 m/seg m/sek'],
    ['ft/s', 'fps f/s fts fts-1 feet/s'],
    ['km/s', 'kmps kms kms-1 m/ms mm/us'],
    ['cm/s', ''],
    ['kft/s', 'ft/ms'],
  ],
  slowness: [
    ['µs/ft', 'us/f uspf usft us/foot'],
    ['µs/m', 'uspm usm'],
    ['ms/m', 's/km'],
    ['ms/ft', 'ms/f'],
    ['s/m', ''],
  ],
  density: [
    ['kg/m³', 'k/m3 kgm3 kgm-3 k/m'],
    ['g/cm³', 'g/cc g/c3 gm/cc gr/cc gr/cm3 gcc gcm3 gcm-3 g/ml t/m3 tf/m3 ton/m3 mg/m3 kg/l kg/dm3'],
    ['lb/ft³', 'pcf lbs/ft3 lb/f3'],
    ['kN/m³', 'knm3'],
  ],
  pressure: [
    ['MPa', 'n/mm2 mn/m2'],
    ['kPa', 'kn/m2'],
    ['GPa', ''],
    ['Pa', 'n/m2'],
    ['kgf/cm²', 'kg/cm2 kgfcm2 ksc'],
    ['psi', 'lb/in2'],
    ['ksi', ''],
    ['bar', ''],
  ],
  angle: [
    ['°', 'deg degs degree degrees dega 도'],
    ['rad', 'radian radians'],
  ],
  ratio: [
    ['fraction', '- frac v/v dec ratio unitless'],
    ['%', 'percent pct perc pu'],
  ],
};

/** Units that no study converts, but which mark a row or a bracket as holding units. */
const OTHER_UNITS = /^([mu]?v|volts?|counts?|k?hz|db|k?g|k?n|gal|m\/s2|mm\/s|°?c|api|gapi|cps|sequence|samples?)$/;

/** The datum beside a depth's unit, as in "m bgl" or "GL.-m". */
const DATUM = /below (ground|surface)( level)?|_?bg[ls]|\bg\.?l\b\.?[\s,]*(\(-\)|-)?/g;
/** That of an elevation, as in "m AOD", "m ü. NN" or "EL.m", or of a depth in other words. */
const OTHER_DATUM =
  /(?<=^(m|ft))[\s_/.]*(a?od|a?m?sl|ahd|cd|nap|navd ?\d*|ngf|rl|pd|(ü\.? ?)?nh?n|ü\.? ?m|s\.?n\.?m|b?toc|u(nter|\.)? ?[gpr]ok|tn)\.?$|^(e\.?l|t\.?p|rl)[.\s,+]*(?=m$)/;
const MULTIPLE = /^[x×*]?\s*(?:10\s*\^?([-+]\d+)|(\d*\.?\d+(?:e[-+]?\d+)?))/i;

const FACTORS = new Map(
  Object.entries(UNITS).map(([quantity, units]) => [
    quantity,
    new Map(
      units.flatMap(([symbol, others]) =>
        `${spelling(symbol)} ${others}`
          .trim()
          .split(' ')
          .map((key) => [key, IN_SI[symbol]]),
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
    .replace(OTHER_DATUM, '')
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
  return UNITS[quantity].find(([symbol]) => IN_SI[symbol] === unitFactor(quantity, unit))?.[0] ?? unit;
}

export function isSameQuantity(a: string, b: string): boolean {
  return [...FACTORS.values()].some((units) => units.has(spelling(a)) && units.has(spelling(b)));
}

import { formatNumber } from '../core/number-text.ts';
import type { Quantity, Units } from './units.ts';

const QUANTITIES: Record<string, Quantity> = {
  'm/s': 'velocity',
  'kg/m³': 'density',
  mm: 'smallLength',
  m: 'length',
};
const NUMBER = /\d{1,3}(?:,\d{3})+(?:\.\d+)?|\d+(?:\.\d+)?/g;
const ONE = `(?:${NUMBER.source})`;
/** Quoted text, which is the user's own, or else one or more numbers that share a unit: "3, 4 and 5 m". */
const MEASURE = new RegExp(
  String.raw`"[^"]*"|“[^”]*”|(?<![\p{L}\d_.]|[\p{L}\d]-)(-?${ONE}(?:(?:, | to | and | or | by | × | ± |–)-?${ONE})*) ` +
    String.raw`(${Object.keys(QUANTITIES).join('|')})(?![\p{L}\p{N}_/]|\.\w)`,
  'gu',
);

const valueOf = (number: string): number => Number(number.replaceAll(',', ''));

/** Restates the lengths, speeds and densities of a sentence that was written in SI. */
export function inUnits(text: string, units: Units): string {
  if (units.system === 'metric') return text;
  return text.replace(MEASURE, (whole, numbers: string | undefined, symbol: string) => {
    if (numbers === undefined) return whole;
    const quantity = QUANTITIES[symbol];
    const converted = numbers.replace(NUMBER, (number) => {
      const shown = units.value(quantity, valueOf(number) * (symbol === 'mm' ? 1e-3 : 1));
      return formatNumber(Number(shown < 10 ? shown.toPrecision(2) : shown.toFixed(symbol === 'm/s' ? 0 : 1)));
    });
    return `${converted} ${units.symbol(quantity)}`;
  });
}

/** The first length that a sentence gives in metres. */
export function firstLength(text: string): number | undefined {
  const numbers = [...text.matchAll(MEASURE)].find((match) => match[2] === 'm')?.[1];
  const first = numbers?.match(`-?${ONE}`)?.[0];
  return first === undefined ? undefined : valueOf(first);
}

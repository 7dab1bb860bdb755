import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { decode, encode } from '../../../shared/study-kit/codec.ts';
import { resultJson } from '../../../shared/study-kit/result-json.ts';

describe('the codec', () => {
  it('gives back any plain data', () => {
    const key = fc.oneof(fc.string(), fc.constantFrom('$', '__proto__'));
    const anything = fc.anything({ key, withTypedArray: true, withMap: true, withSet: true });
    fc.assert(
      fc.property(anything, (value) => void expect(decode(encode(value))).toEqual(value)),
      { seed: 1, numRuns: 300 },
    );
  });

  it('keeps the numbers that JSON loses, and a view into a larger array', () => {
    const value = [NaN, -0, Infinity, Uint8Array.of(7), Float64Array.of(1, NaN, 3, 4).subarray(1, 3)];
    expect(decode(encode(value))).toEqual([NaN, -0, Infinity, Uint8Array.of(7), Float64Array.of(NaN, 3)]);
  });

  it('refuses what it could not give back', () => {
    expect(() => encode({ at: new Date() })).toThrow('A Date cannot be stored');
    expect(() => encode({ run: () => 1 })).toThrow('A function cannot be stored');
  });

  it('notices bytes that are cut short', () => {
    expect(() => decode(encode(new Float32Array(9)).slice(0, -1))).toThrow('cut short');
  });
});

describe('the text of a result', () => {
  it('names the place of a number that JSON would turn into null', () => {
    const result = { kind: 'downhole', holes: [{ vs30: 1 }, { vs30: Float64Array.of(2, NaN) }] };
    expect(() => resultJson(result as never)).toThrow('gave NaN at result.holes[1].vs30[1]');
  });
});

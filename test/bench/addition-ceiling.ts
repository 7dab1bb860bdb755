// How fast the plain stencil could run on this processor if its additions were all that took time.
import binaryen from 'binaryen';
import { EQUATIONS } from '../../shared/science/waves/fd/kernel/equations.ts';
import { Tile } from '../../shared/science/waves/fd/kernel/tile.ts';
import { add, get, increase, set } from '../../shared/science/waves/fd/kernel/wat.ts';

const SUMS = Array.from({ length: 12 }, (_, index) => `sum${index}`);
const LAPS = 5e7;

/** Independent sums in registers, so that nothing waits on memory or on another sum. */
function additionsEachSecond() {
  const module = binaryen.parseText(`(module (memory 1)
    (func (export "run") (param $laps i32) ${[...SUMS, 'term'].map((name) => `(local $${name} v128)`).join(' ')}
      ${[...SUMS, 'term'].map((name, at) => set(name, `(v128.load (i32.const ${16 * at}))`)).join(' ')}
      (loop $next
        ${SUMS.map((name) => set(name, add(get(name), get('term')))).join(' ')}
        ${increase('laps', -1)}
        (br_if $next ${get('laps')}))
      (v128.store (i32.const 0) ${add(...SUMS.map(get))})))`);
  module.setFeatures(binaryen.Features.SIMD128);
  const { exports } = new WebAssembly.Instance(new WebAssembly.Module(new Uint8Array(module.emitBinary())));
  const rates = Array.from({ length: 8 }, () => {
    const start = performance.now();
    (exports.run as (laps: number) => void)(LAPS);
    return (1000 * LAPS * SUMS.length) / (performance.now() - start);
  });
  return Math.max(...rates);
}

export function additionCeiling() {
  const tile = new Tile(0);
  for (const pass of Object.values(EQUATIONS.psv)) pass(tile);
  const additions = tile.statements.join().match(/f32x4\.(add|sub)/g)!.length;
  const rate = additionsEachSecond();
  const ceiling = (4 * rate) / additions / 1e6;
  return `Ceiling: ${ceiling.toFixed(0)}, from ${additions} additions for four cells at ${(rate / 1e9).toFixed(1)} billion a second`;
}

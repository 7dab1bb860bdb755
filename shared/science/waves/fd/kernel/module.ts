// The kernel: a stencil for each kind of tile, two functions for sources and receivers, and a loop that runs a list
// of instructions. It holds no state but its memory. Relaxed SIMD is avoided, so every processor gives the same bits.
import {
  HALO_ROWS,
  INJECT,
  INSTRUCTION_WORDS,
  RECORD,
  ROW_ENTRY,
  SIDE_MEMORY,
  stencilIndex,
  TAP_WORDS,
  TILE,
  TILE_BYTES,
  TRAITS,
  traitSets,
  type Pass,
  type Wave,
} from '../layout.ts';
import { INNER, OUTER } from '../surface.ts';
import { EQUATIONS } from './equations.ts';
import { BANDS, LAG_BYTES, Tile } from './tile.ts';
import { constant, get, increase, set, word } from './wat.ts';

const whileBefore = (pointer: string, end: string): string => `(br_if $next (i32.lt_u ${get(pointer)} ${get(end)}))`;

/** Updates bytes `from` to `to` of a band's rows, where the wave has reached. `entry` is that of the band above. */
function stencil(wave: Wave, pass: Pass, traits: number): string {
  const tile = new Tile(traits);
  for (tile.row = 0; tile.row < TILE; tile.row++) EQUATIONS[wave][pass](tile);
  const ofRow = (row: number, field: number): string => word('entry', (row + HALO_ROWS) * ROW_ENTRY.words + field);
  const clip = (name: string, field: number, test: string): string =>
    `(if (i32.${test} ${get(name)} ${ofRow(0, field)}) (then ${set(name, ofRow(0, field))}))`;
  const along = `(i32.sub (i32.mul ${get('from')} (i32.const ${TILE})) (i32.const ${LAG_BYTES}))`;
  const start = (row: number): string => `(i32.add ${ofRow(row, ROW_ENTRY.address)} ${along})`;
  const onLeft = `(i32.lt_u ${get('from')} ${ofRow(0, ROW_ENTRY.middle)})`;
  const sideStart = `(select ${ofRow(0, ROW_ENTRY.leftSide)} ${ofRow(0, ROW_ENTRY.rightSide)} ${onLeft})`;
  const atSide = (statement: string): string => (traits & TRAITS.absorbX ? statement : '');
  return `(func $f${stencilIndex(wave, pass, traits)} (type $step) (param $entry i32) (param $from i32) (param $to i32)
    ${BANDS.map((band) => `(local $${band} i32)`).join(' ')} (local $side i32) (local $outer v128) ${tile.locals.join(' ')}
    ${clip('from', ROW_ENTRY.reachedFrom, 'lt_u')}
    ${clip('to', ROW_ENTRY.reachedTo, 'gt_u')}
    (if (i32.ge_u ${get('from')} ${get('to')}) (then (return)))
    ${BANDS.map((band, k) => set(band, start(TILE * (k - 1)))).join('\n')}
    ${atSide(set('side', `(i32.add ${sideStart} (i32.mul ${get('from')} (i32.const ${SIDE_MEMORY})))`))}
    ${set('outer', constant(OUTER / INNER))}
    (loop $next
      ${tile.statements.join('\n')}
      ${BANDS.map((band) => increase(band, TILE_BYTES)).join('\n')}
      ${atSide(increase('side', 4 * TILE * SIDE_MEMORY))}
      ${increase('from', 4 * TILE)}
      ${whileBefore('from', 'to')}))`;
}

/** For each tap, adds its weight times the float at `from` to the float at `to`. */
function forEachTap(index: number, from: string, to: string): string {
  return `(func $f${index} (type $step) (param $tap i32) (param $end i32) (param $values i32)
    (loop $next
      (f32.store ${to} (f32.add (f32.load ${to}) (f32.mul (f32.load offset=4 ${get('tap')}) (f32.load ${from}))))
      ${increase('tap', 4 * TAP_WORDS)}
      ${whileBefore('tap', 'end')}))`;
}

export function moduleText(): string {
  const node = word('tap', 0);
  const functions = new Map([
    [INJECT, forEachTap(INJECT, get('values'), node)],
    [RECORD, forEachTap(RECORD, node, `(i32.add ${get('values')} ${word('tap', 2)})`)],
  ]);
  for (const wave of ['psv', 'sh'] as const) {
    for (const pass of ['velocity', 'stress'] as const) {
      for (const traits of traitSets(pass))
        functions.set(stencilIndex(wave, pass, traits), stencil(wave, pass, traits));
    }
  }
  return `(module
    (type $step (func (param i32 i32 i32)))
    (memory (export "memory") 1)
    (table ${Math.max(...functions.keys()) + 1} funcref)
    ${[...functions.keys()].map((index) => `(elem (i32.const ${index}) $f${index})`).join('\n')}
    ${[...functions.values()].join('\n')}
    (func (export "run") (param $at i32) (param $end i32)
      (loop $next
        (call_indirect (type $step) ${word('at', 1)} ${word('at', 2)} ${word('at', 3)} ${word('at', 0)})
        ${increase('at', 4 * INSTRUCTION_WORDS)}
        ${whileBefore('at', 'end')})))`;
}

// Just enough of the WebAssembly text format to write the stencils as arithmetic. Used at build time only.

/** An expression whose value is four floats. */
export type Vector = string;

export const add = (...terms: Vector[]): Vector => terms.reduce((a, b) => `(f32x4.add ${a} ${b})`);
export const sub = (a: Vector, b: Vector): Vector => `(f32x4.sub ${a} ${b})`;
export const mul = (a: Vector, b: Vector): Vector => `(f32x4.mul ${a} ${b})`;
/** The four floats that start this many into `a` and run on into `b`. */
export const straddle = (a: Vector, b: Vector, floats: number): Vector =>
  `(i8x16.shuffle ${Array.from({ length: 16 }, (_, byte) => 4 * floats + byte).join(' ')} ${a} ${b})`;
export const constant = (value: number): Vector => `(v128.const f32x4 ${`${Math.fround(value)} `.repeat(4)})`;

export const get = (name: string): string => `(local.get $${name})`;
export const set = (name: string, value: string): string => `(local.set $${name} ${value})`;
export const increase = (name: string, by: number): string => set(name, `(i32.add ${get(name)} (i32.const ${by}))`);
export const word = (pointer: string, index: number): string => `(i32.load offset=${4 * index} ${get(pointer)})`;

/** Straight-line code. Loads happen in the order written, which decides how many registers are live. */
export class Block {
  readonly statements: string[] = [];
  readonly locals: string[] = [];

  /** Works a value out here, once. */
  keep(value: Vector): Vector {
    const name = `v${this.locals.length}`;
    this.locals.push(`(local $${name} v128)`);
    this.statements.push(set(name, value));
    return get(name);
  }
}

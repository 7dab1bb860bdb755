import { clearedMemory, instantiate } from '../../../core/wasm.ts';
import { PACKED_WASM } from './elements.generated.ts';
import type { Mesh } from './mesh.ts';

type Accelerate = (...addresses: number[]) => void;

interface Kernel {
  memory: WebAssembly.Memory;
  accelerate: Accelerate;
  accelerateScalar: Accelerate;
  combine(out: number, a: number, factor: number, b: number, bytes: number): void;
}

let loaded: Kernel | undefined;

/** The arrays of one mesh in the kernel's memory, and the kernel's operations on them. */
export class System {
  readonly links: Float32Array;
  readonly mass: Float32Array;
  /** The factors of `accelerate`. */
  readonly keep: Float32Array;
  readonly gain: Float32Array;
  /** Each has a value for every degree of freedom. */
  readonly vectors: Float32Array[];
  private readonly kernel = (loaded ??= instantiate<Kernel>(PACKED_WASM));

  constructor(
    private readonly mesh: Mesh,
    vectors: number,
  ) {
    const { components, plane } = mesh;
    const sizes = [4 * components ** 2, 1, ...Array<number>(2 + vectors).fill(components)].map(
      (count) => count * plane,
    );
    const buffer = clearedMemory(this.kernel.memory, 4 * sizes.reduce((total, size) => total + size));
    let end = 0;
    [this.links, this.mass, this.keep, this.gain, ...this.vectors] = sizes.map((size) => {
      end += size;
      return new Float32Array(buffer, 4 * (end - size), size);
    });
  }

  /** out = keep·v − gain·K·u. `out` may be `v`. */
  accelerate(out: Float32Array, u: Float32Array, v: Float32Array): void {
    const { mesh, kernel } = this;
    const addresses = [out, u, v, this.keep, this.gain, this.links].map((array) => array.byteOffset);
    const end = mesh.indexOf(mesh.z.nodes.length, 0);
    const accelerate = mesh.components === 2 ? kernel.accelerate : kernel.accelerateScalar;
    accelerate(...addresses, 4 * mesh.plane, 4 * mesh.pitch, 4 * end);
  }

  /** out = a + factor·b */
  combine(out: Float32Array, a: Float32Array, factor: number, b: Float32Array): void {
    this.kernel.combine(out.byteOffset, a.byteOffset, factor, b.byteOffset, out.byteLength);
  }
}

import { instantiate, reserve } from '../../../../core/wasm.ts';
import { PACKED_WASM } from './gram.generated.ts';

interface Kernel {
  gram(matrix: number, rows: number, columns: number, product: number): void;
}

let kernel: (Kernel & { memory: WebAssembly.Memory }) | undefined;

const padded = (count: number): number => 4 * Math.ceil(count / 4);

/** A matrix A, by columns `height` apart, and its product AᵀA. All share one memory, so only the newest is of use. */
export class Gram {
  readonly matrix: Float64Array;
  /** The lower triangle, by rows `width` apart. */
  readonly product: Float64Array;
  readonly height: number;
  readonly width: number;

  constructor(rows: number, columns: number) {
    kernel ??= instantiate<Kernel>(PACKED_WASM);
    [this.height, this.width] = [padded(rows), padded(columns)];
    const buffer = reserve(kernel.memory, 8 * this.width * (this.height + this.width));
    this.matrix = new Float64Array(buffer, 0, this.height * this.width).fill(0);
    this.product = new Float64Array(buffer, this.matrix.byteLength, this.width ** 2);
  }

  multiply(): void {
    kernel?.gram(0, this.height, this.width, this.product.byteOffset);
  }
}

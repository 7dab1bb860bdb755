/** The border’s thickness in dominant wavelengths, and the logarithm of its loss on a round trip. */
const WAVELENGTHS = 3;
const LOSS = 6;

/**
 * A thick border of ever larger cells in which waves fade gradually. It only ever takes energy away, so it is stable
 * in any ground, but it needs many more cells than a perfectly matched layer and reflects more at grazing angles.
 */
export class DampedBorder {
  private readonly extra: number;

  constructor(
    readonly cells: number,
    private readonly cell: number,
    /** Of the fastest wave. */
    private readonly speed: number,
    frequency: number,
  ) {
    this.extra = Math.max(0, (WAVELENGTHS * speed) / frequency - cells * cell);
  }

  /** Metres from the ground's edge, this many cells into the border. */
  distanceAt(cells: number): number {
    return cells * this.cell + this.extra * (cells / this.cells) ** 3;
  }

  /** The size of a cell there over that of the ground's. */
  stretchAt(cells: number): number {
    return 1 + (3 * this.extra * cells ** 2) / (this.cell * this.cells ** 3);
  }

  /** Waves there fade as exp(−rate·t). */
  rateAt(cells: number): number {
    const thickness = this.distanceAt(this.cells);
    return ((1.5 * LOSS * this.speed) / thickness) * (this.distanceAt(cells) / thickness) ** 2;
  }
}

/** Values by rows, the top row first. NaN is a gap. */
export interface Raster {
  values: ArrayLike<number>;
  columns: number;
  rows: number;
}

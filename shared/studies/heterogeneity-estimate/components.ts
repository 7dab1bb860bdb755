import { EigenvalueDecomposition, Matrix } from 'ml-matrix';
import { rms } from '../../core/statistics.ts';

/**
 * Weights that turn a row of observations into nearly uncorrelated numbers: the leading principal components of the
 * rows, once each column is scaled to the same size. Smooth patterns come first and rough ones last.
 */
export function principalComponents(rows: readonly Float64Array[], most: number): Float64Array[] {
  const matrix = new Matrix(rows as Float64Array[]).center('column');
  const scales = Array.from({ length: matrix.columns }, (_, column) => rms(matrix.getColumn(column)) || 1);
  matrix.divRowVector(scales);
  const { eigenvectorMatrix, realEigenvalues } = new EigenvalueDecomposition(matrix.transpose().mmul(matrix), {
    assumeSymmetric: true,
  });
  const largest = Math.max(...realEigenvalues);
  return realEigenvalues
    .map((value, column) => ({ value, column }))
    .filter(({ value }) => value > 1e-9 * largest)
    .sort((a, b) => b.value - a.value)
    .slice(0, most)
    .map(({ value, column }) =>
      Float64Array.from(
        scales,
        (scale, i) => eigenvectorMatrix.get(i, column) / (scale * Math.sqrt(value / rows.length)),
      ),
    );
}

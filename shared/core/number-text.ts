/** Four significant figures unless the decimals are given. */
export function formatNumber(value: number, decimals?: number): string {
  if (decimals !== undefined) return value.toFixed(decimals).replace(/^-(?=[0.]+$)/, '');
  if (value !== 0 && Math.abs(value) < 1e-4) return value.toExponential(2);
  return String(Math.abs(value) >= 1000 ? Math.round(value) : Number(value.toPrecision(4)));
}

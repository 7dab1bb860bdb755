import type { Random } from '../../core/random.ts';

export interface Covariance {
  /** Metres. It holds in both directions unless `verticalLength` is given. */
  correlationLength: number;
  verticalLength?: number;
  /** 2 is Gaussian (smooth) and 1 is exponential (rough). */
  exponent: number;
}

/**
 * The stable covariance C = exp(−r^b), with r² = (dx/ax)² + (dz/az)², for separations and lengths in metres.
 * It is a valid covariance for 0 < b ≤ 2 (Schlather 2001).
 */
export function correlationAt(covariance: Covariance, dx: number, dz: number): number {
  const { correlationLength, verticalLength = correlationLength, exponent } = covariance;
  return Math.exp(-(Math.hypot(dx / correlationLength, dz / verticalLength) ** exponent));
}

/**
 * Draws |k|·a from the 2-D spectrum of exp(−(r/a)^b). That covariance is a mixture of Gaussian ones,
 * E[exp(−S·r²/a²)] with S positive stable of index b/2, and a Gaussian one has |k|·a = 2·√(−S·ln U).
 */
export function drawWavenumber(exponent: number, random: Random): number {
  const mixing = exponent === 2 ? 1 : drawPositiveStable(exponent / 2, random);
  return 2 * Math.sqrt(-mixing * Math.log(random.uniform()));
}

/** S with E[exp(−tS)] = exp(−t^α), for 0 < α < 1 (Kanter 1975). */
function drawPositiveStable(alpha: number, random: Random): number {
  const angle = random.uniform(0, Math.PI);
  const exponential = -Math.log(random.uniform());
  const tail = (Math.sin((1 - alpha) * angle) / exponential) ** ((1 - alpha) / alpha);
  return (Math.sin(alpha * angle) / Math.sin(angle) ** (1 / alpha)) * tail;
}

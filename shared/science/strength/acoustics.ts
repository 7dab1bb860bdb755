/** Of water at 1,000 kg/m³ and 1,500 m/s. */
const WATER_IMPEDANCE = 1.5e6;

/** Acoustic impedance I = ρ·Vp, in kg/(m²·s), from kg/m³ and m/s. */
function impedance(vp: number, density: number): number {
  return density * vp;
}

/**
 * The share of a wave's amplitude that a wall reflects into water, R = (I − Iw)/(I + Iw). It holds within about 6° of
 * square incidence (Lee, Heo, Song, Song and Kim 2004, equation 2).
 */
export function reflectionCoefficient(rockImpedance: number): number {
  return (rockImpedance - WATER_IMPEDANCE) / (rockImpedance + WATER_IMPEDANCE);
}

export interface Acoustics {
  vp: number | null;
  density: number | null;
  impedance: number | null;
  reflectionCoefficient: number | null;
}

export function acousticsOf(vp: number | null, density: number | null): Acoustics {
  const value = vp === null || density === null ? null : impedance(vp, density);
  return { vp, density, impedance: value, reflectionCoefficient: value === null ? null : reflectionCoefficient(value) };
}

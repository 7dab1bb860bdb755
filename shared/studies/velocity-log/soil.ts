/** Moduli are bulk moduli in Pa, and densities are in kg/m³. */
export interface Solids {
  grainModulus: number;
  grainDensity: number;
  skeletonPoisson: number;
  /** Null takes it from the shear modulus and `skeletonPoisson`. */
  skeletonModulus: number | null;
  /** A root above this is not believed of this soil. */
  maxVoidRatio: number;
}

export interface Soil extends Solids {
  fluidModulus: number;
  fluidDensity: number;
  bulkDensity: number | null;
  isRock: boolean;
}

const solids = (grainModulus: number, grainDensity: number, skeletonPoisson: number, maxVoidRatio: number): Solids => {
  return { grainModulus, grainDensity, skeletonPoisson, skeletonModulus: null, maxVoidRatio };
};

/** `paper-silt` has the constants of Lee, Park, Yoon and Yoon (2013), Table 2. The rest are typical, not measured. */
export const PRESETS = {
  'mineral-soil': solids(36e9, 2700, 0.3, 9),
  sand: solids(36e9, 2650, 0.25, 2),
  silt: solids(30e9, 2680, 0.3, 4),
  clay: solids(22e9, 2720, 0.35, 6),
  'paper-silt': { ...solids(15e9, 2700, 0.4, 4), skeletonModulus: 7.78e6 },
  rock: solids(36e9, 2700, 0.25, 1),
} satisfies Record<string, Solids>;

export type Preset = keyof typeof PRESETS;

export type SoilSettings = Partial<Omit<Soil, 'isRock'>> & { preset?: Preset };

export interface GroundSettings {
  soil?: SoilSettings;
  layers?: readonly (SoilSettings & { top: number; bottom: number })[];
}

export const DEFAULT_SOIL: Soil = {
  ...PRESETS['mineral-soil'],
  fluidModulus: 2.18e9,
  fluidDensity: 1000,
  bulkDensity: null,
  isRock: false,
};

/** The settings that hold at a depth, weakest first. A boundary belongs to the layer below it, if there is one. */
export function settingsAt({ soil = {}, layers = [] }: GroundSettings, depth: number): SoilSettings[] {
  const within = layers.filter(({ top, bottom }) => depth >= top && depth <= bottom);
  return [soil, ...within.sort((a, b) => b.top - a.top).slice(0, 1)];
}

/** A layer overrides the survey's soil. In each, a stated constant overrides the preset. */
export function soilAt(ground: GroundSettings, depth: number): Soil {
  return settingsAt(ground, depth).reduce<Soil>((soil, { preset, ...stated }) => {
    const base = preset ? { ...soil, ...PRESETS[preset], isRock: preset === 'rock' } : soil;
    const given = Object.entries(stated).filter(([name, value]) => name in soil && value !== undefined);
    return { ...base, ...Object.fromEntries(given) };
  }, DEFAULT_SOIL);
}

/** Only peat and the softest clays are looser than this, and their Vs is lower. */
export const FIRM_SOIL = { leastVs: 100, maxVoidRatio: 4 };

/** The default soil allows for peat, which would give ordinary soft silt a second root. Vs can rule peat out. */
export function isFirmByVs(ground: GroundSettings, depth: number, vs: number): boolean {
  const stated = settingsAt(ground, depth).some(({ preset, maxVoidRatio }) => preset ?? maxVoidRatio);
  return !stated && vs >= FIRM_SOIL.leastVs;
}

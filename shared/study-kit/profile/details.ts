// What a project knows of its holes beside their surveys.

export interface Stratum {
  top: number;
  bottom: number;
  description: string;
  /** Fractions: 0.2 is 20%. */
  plasticityIndex?: number;
  waterContent?: number;
  undrainedStrength?: number;
}

export interface HoleDetails {
  east?: number;
  north?: number;
  /** The elevation of the ground at the hole. */
  groundLevel?: number;
  /** Its depth below the ground. */
  waterTable?: number;
  strata?: Stratum[];
  /** `blows` is the SPT N value. A test that met `refusal` has the count at which it stopped. */
  spt?: { depth: number; blows: number; refusal?: boolean }[];
}

export interface ProjectDetails {
  name?: string;
  client?: string;
  firm?: string;
  /** A PNG or JPEG, as a data URL. */
  logo?: string;
  /** By hole name. */
  holes?: Record<string, HoleDetails>;
}

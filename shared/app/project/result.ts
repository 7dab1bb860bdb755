import type { Warning } from '../../core/errors.ts';
import type { SiteCode } from '../../science/site/types.ts';
import type { ClassVerdict } from '../../study-kit/profile/class-verdict.ts';
import type { HoleDetails, ProjectDetails } from '../../study-kit/profile/details.ts';
import type { ProfileHole } from '../../study-kit/profile/types.ts';

/** `id` is unique in the project, so it is numbered where two surveys name one hole. */
export interface ProjectHole extends ProfileHole {
  /** Where it comes from: the survey, and the hole's `id` in that survey's result. */
  source: { survey: string; kind: string; revision: number; hole: string };
  details: HoleDetails;
  /** The classes with the soil log applied. `siteClass` is from Vs alone. */
  verdicts: Record<SiteCode, ClassVerdict> | null;
  /** False where it has no Vs, or a newer survey of the same hole stands for it. */
  inDesign: boolean;
}

export interface DesignLayer {
  top: number;
  bottom: number;
  /** Vs: the geometric mean over the holes that reach the layer. */
  velocity: number;
  /** The central 90% of the spread between holes and their own uncertainty together. Null where neither is known. */
  low: number | null;
  high: number | null;
  /** Standard deviations of ln Vs: between the holes, and within a hole's own measurement. A layer that one hole
   * reaches takes the other layers' spread between holes, and has null where no layer has two. */
  sigmaBetween: number | null;
  sigmaWithin: number | null;
  holeCount: number;
  vp: number | null;
  density: number | null;
  damping: number | null;
}

export interface DesignProfile {
  layers: DesignLayer[];
  vs30: { value: number | null; extrapolated: boolean };
}

/** What `borewave run` gives for a folder of surveys. */
export interface ProjectResult {
  formatVersion: number;
  kind: 'project';
  name: string;
  details: ProjectDetails;
  holes: ProjectHole[];
  design: DesignProfile;
  /** The surveys that have no result. */
  failures: { name: string; message: string }[];
  /** Of the project as a whole, and each hole's that could change its answer. The rest are in each survey's result. */
  warnings: Warning[];
}

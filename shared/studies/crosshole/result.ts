import type { VelocityRow, AmplitudeCurve, Conditions } from '../../science/cavities/types.ts';
import type { Findings } from '../../study-kit/cavity-search/findings.ts';

export interface CrossholeResult extends Findings {
  holeSpacing: number;
  /** These three are empty or null for a table of shadow edges. */
  velocities: VelocityRow[];
  curves: AmplitudeCurve[];
  conditions: Conditions | null;
  /** Whether the part `movie` exists. */
  hasMovie: boolean;
}

import { isElastic, moduliOf } from '../../science/site/moduli.ts';
import type { Reading } from '../../study-kit/logs/read-log.ts';
import { byMethod, mixtureDensity, type Inputs } from './equations.ts';
import { invert, porosityOf } from './inversion.ts';
import type { LogRow, Reason } from './result.ts';
import { FIRM_SOIL, isFirmByVs, soilAt, type Soil } from './soil.ts';
import type { VelocityLogSurvey } from './survey.ts';

/** No uncemented soil is this fast, whatever its Vs. */
export const ROCK_VP = 2800;
/** A saturated soil carries sound at no less than about 0.96 of the speed in its water. This allows for error too. */
const LEAST_SATURATED = 0.92;

type Settings = Pick<VelocityLogSurvey, 'soil' | 'layers' | 'waterTable' | 'rockVelocity' | 'method'>;

export interface Station {
  reading: Reading;
  row: LogRow;
  /** Null where the equations do not apply. */
  inputs: Inputs | null;
}

export function analyseReading(reading: Reading, settings: Settings): Station {
  const { depth, top, bottom, vp, vs } = reading;
  const soil = soilAt(settings, depth);
  const density = reading.density ?? soil.bulkDensity;
  const obstacle = obstacleAt(reading, soil, settings);
  const { maxVoidRatio } = isFirmByVs(settings, depth, vs ?? 0) ? FIRM_SOIL : soil;
  const inputs = obstacle || vp === null || vs === null ? null : { ...soil, maxVoidRatio, vp, vs, density };
  const solved = byMethod((method) => (inputs ? invert(method, inputs) : { voidRatio: null, reason: obstacle }));
  const voidRatio = byMethod((method) => solved[method].voidRatio);
  const porosity = byMethod((method) => voidRatio[method] && porosityOf(voidRatio[method]));
  const chosen = porosity[settings.method];
  const impliedDensity = chosen && mixtureDensity(soil, chosen);
  const row = {
    depth,
    ...(top !== undefined && { top, bottom }),
    vp,
    vs,
    density,
    impliedDensity,
    ...moduliOf(vp, vs, density ?? impliedDensity),
    voidRatio,
    porosity,
    reason: byMethod((method) => solved[method].reason),
    band: null,
  };
  return { reading, row, inputs };
}

/** Why the equations for saturated soil do not apply, if they do not. */
function obstacleAt({ depth, vp, vs }: Reading, soil: Soil, { waterTable, rockVelocity }: Settings): Reason | null {
  if (vp !== null && vs !== null && !isElastic(vp, vs)) return 'impossible-velocities';
  if (soil.isRock || (vs ?? 0) >= rockVelocity || (vp ?? 0) >= ROCK_VP) return 'rock';
  if (depth < (waterTable ?? -Infinity)) return 'unsaturated';
  if (vp === null) return 'missing-velocity';
  const bulkSpeed = Math.sqrt(vp * vp - (4 / 3) * (vs ?? 0) ** 2);
  if (bulkSpeed < LEAST_SATURATED * Math.sqrt(soil.fluidModulus / soil.fluidDensity)) return 'unsaturated';
  return vs === null ? 'missing-velocity' : null;
}

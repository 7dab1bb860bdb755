import type { Warning } from '../../core/errors.ts';
import type { Position } from '../../core/trace.ts';
import { DEGREE } from '../../science/cavities/section.ts';
import { pointAlong, readDeviation, type Deviation } from '../deviation.ts';
import type { SurveyFiles } from '../study.ts';
import type { GatherSurvey } from './fields.ts';

/** From a place in a plumb hole, with depth measured along the hole, to where it really is. */
export type Placement = (nominal: Position) => Position;

export interface Holes {
  source: Placement;
  receiver: Placement;
  warnings: Warning[];
}

export async function readHoles(survey: GatherSurvey, files: SurveyFiles): Promise<Holes> {
  const warnings: Warning[] = [];
  const placement = async (name: string | undefined): Promise<Placement> => {
    if (!name) return (nominal) => nominal;
    const deviation = await readDeviation(await files.read(name), survey);
    warnings.push(...deviation.warnings);
    return placeAlong(deviation, survey.bearing ?? 0);
  };
  return {
    source: await placement(survey.sourceDeviation),
    receiver: await placement(survey.receiverDeviation),
    warnings,
  };
}

function placeAlong(deviation: Deviation, bearing: number): Placement {
  const [sin, cos] = [Math.sin(bearing * DEGREE), Math.cos(bearing * DEGREE)];
  return ({ x, y, depth }) => {
    const { east, north, down } = pointAlong(deviation, depth);
    return { x: x + east * sin + north * cos, y: y + north * sin - east * cos, depth: down };
  };
}

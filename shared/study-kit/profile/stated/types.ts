import type { Warning } from '../../../core/errors.ts';
import type { TableSettings } from '../../../formats/settings.ts';
import type { Wave } from '../../../science/picking/types.ts';
import type { VelocityLayer } from '../../../science/travel-times/types.ts';

/** Where in its layer a row's one depth lies. */
export type DepthMeaning = 'top' | 'middle' | 'bottom';

export interface StatedSettings extends TableSettings {
  hole?: string;
  name?: string;
  wave?: Wave;
  depthIs?: DepthMeaning;
  groundLevel?: number;
  casingHeight?: number;
  receiverSpacing?: number;
  receiverAboveTip?: number;
}

/** A half-space has an infinite bottom. */
export interface StatedLayer extends VelocityLayer {
  /** The 90% interval, where the table gives one or a standard deviation. */
  low?: number;
  high?: number;
  density?: number;
}

/** One hole's velocities as a table gives them, down the hole and with any gaps left open. */
export interface StatedHole extends Partial<Record<Wave, StatedLayer[]>> {
  id: string;
}

export interface StatedHoles {
  holes: StatedHole[];
  /** The settings that had an effect, such as "groundLevel" and "units.vs". */
  usedSettings: Set<string>;
  reading: string[];
  warnings: Warning[];
}

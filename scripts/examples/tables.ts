import { estuaryLog, estuarySpecimens } from './estuary.ts';
import { fillMeasurements } from './fill.ts';
import { fiveHolePicks } from './five-holes.ts';
import { HARBOUR_PICKS, harbourSoilLog } from './harbour.ts';
import { suspensionLog } from './suspension.ts';
import { rockheadTimes } from './rockhead.ts';

/** The lines of each synthetic table, by its path in examples/. */
export const EXAMPLE_TABLES: Record<string, () => string[] | Promise<string[]>> = {
  'downhole-five-holes/picks.csv': fiveHolePicks,
  'heterogeneity-estimate-fill/measurements.csv': fillMeasurements,
  ...HARBOUR_PICKS,
  'project-harbour/soil-log.ags': harbourSoilLog,
  'profile-suspension-log/log.csv': suspensionLog,
  'tomography-rockhead/times.csv': rockheadTimes,
  'velocity-log-estuary/laboratory.csv': estuarySpecimens,
  'velocity-log-estuary/log.csv': estuaryLog,
};

import { readTable } from '../../formats/table.ts';
import type { Table } from '../../formats/types.ts';
import { DEVIATION_COLUMNS } from '../../study-kit/deviation.ts';
import { calibrateOrRefuse, calibrationWarnings } from '../../study-kit/strength/calibrate.ts';
import { CORE_COLUMNS, readCores } from '../../study-kit/strength/cores.ts';
import type { Output, Study } from '../../study-kit/study.ts';
import { analyse } from './analyse.ts';
import { readDirections } from './input/hole-direction.ts';
import { orientHole } from './input/orient.ts';
import { propose } from './input/propose.ts';
import { IMAGE_DEPTH } from './input/read-image.ts';
import { readSonicLog, rockFinder, SONIC_COLUMNS } from './input/rock.ts';
import { condense, PLOTTED_ROWS } from './intervals.ts';
import { loadImages } from './load.ts';
import type { TeleviewerResult } from './result.ts';
import { schema, type TeleviewerSurvey } from './survey.ts';

export const study: Study<TeleviewerSurvey, null, null, TeleviewerResult> = {
  schema,
  tables: {
    amplitude: [IMAGE_DEPTH],
    travelTime: [IMAGE_DEPTH],
    calibration: CORE_COLUMNS,
    velocityLog: SONIC_COLUMNS,
    deviation: DEVIATION_COLUMNS,
  },
  propose,

  async inputs({ amplitude, travelTime, calibration, velocityLog, deviation }) {
    return [...new Set([amplitude, travelTime, calibration, velocityLog, deviation])].filter(
      (name) => name !== undefined,
    );
  },

  async plan(survey, files, memory) {
    const open = async (name?: string): Promise<Table | undefined> =>
      name ? readTable(await files.read(name), survey) : undefined;
    const [coreTable, logTable] = [await open(survey.calibration), await open(survey.velocityLog)];
    const cores = coreTable && readCores(coreTable, survey);
    const calibration = cores ? calibrateOrRefuse(cores.cores, survey.predictor, coreTable.file) : null;
    const log = logTable && readSonicLog(logTable, survey);
    const images = await loadImages(survey, files, memory);
    const directions =
      images.directions ??
      (survey.deviation ? await readDirections(await files.read(survey.deviation), survey) : undefined);
    const { orientation, warnings, reading } = orientHole(survey, directions, images.grid.depths);
    const { result, parts } = analyse(
      images,
      { calibration, rockAt: rockFinder(survey.layers, log) },
      survey,
      orientation,
    );
    if (reading.length) result.reading = reading;
    result.warnings.push(
      ...warnings.filter(({ message }) => !images.warnings.some((known) => known.message === message)),
      ...(cores?.warnings ?? []),
      ...(calibration ? calibrationWarnings(calibration) : []),
      ...(log?.warnings ?? []),
    );
    return { ...withOverview(result), parts, plan: null, realizations: 0, secondsEach: 0 };
  },

  realize: () => null,
  summarize: (_plan, result) => withOverview(result),
};

function withOverview(result: TeleviewerResult): Output<TeleviewerResult> {
  if (result.rows.length <= PLOTTED_ROWS) return { result };
  return { result, overview: { ...result, rows: condense(result.rows, PLOTTED_ROWS) } };
}

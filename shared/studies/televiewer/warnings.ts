import type { Warning } from '../../core/errors.ts';
import { PUBLISHED_BIAS_TEXT, PUBLISHED_DIAMETER, PUBLISHED_RANGE } from '../../science/strength/published-fit.ts';
import { fitWarnings } from '../../study-kit/strength/calibrate.ts';
import { PREDICTORS } from '../../study-kit/strength/calibration.ts';
import { plainWords } from '../../study-kit/strength/cores.ts';
import { WASHOUT, type WindowReading } from './reflected-energy.ts';
import type { TeleviewerResult } from './result.ts';
import type { TeleviewerSurvey } from './survey.ts';

/** Metres between rows, beyond which a fracture falls between them. */
export const COARSEST_SPACING = 0.03;
/** A tool off centre by this share of the radius leaves part of the wall too dim to read. */
const FAR_OFF_CENTRE = 0.25;

type Findings = Omit<TeleviewerResult, 'warnings'>;
type Check = [holds: unknown, code: string, message: string];

/** The others are cautions. */
const SEVERITIES: Record<string, Warning['severity']> = {
  'image-too-coarse': 'critical',
  'full-scale-exceeded': 'critical',
  'published-fit': 'critical',
  'amplitude-missing': 'note',
  'window-spoiled': 'note',
  'calibration-missing': 'note',
};

export function surveyWarnings(
  result: Findings,
  windows: readonly (WindowReading | undefined)[],
  survey: TeleviewerSurvey,
): Warning[] {
  const checks = [
    ...imageChecks(result, survey),
    ...energyChecks(result, windows, survey),
    ...strengthChecks(result, survey),
  ];
  return [
    ...checks
      .filter(([holds]) => holds)
      .map(([, code, message]) => ({ code, message, severity: SEVERITIES[code] ?? 'caution' })),
    ...rockTypeWarnings(result, survey),
  ];
}

const percent = (share: number): string => (share < 0.01 ? 'under 1%' : `${Math.round(100 * share)}%`);
const millimetres = (length: number): string => `${Math.round(1000 * length)} mm`;

function imageChecks({ rows, summary, image, nominalRadius }: Findings, survey: TeleviewerSurvey): Check[] {
  const missing = 1 - summary.loggedLength / (image.bottom - image.top + image.spacing);
  const unfitted = rows.filter(({ radius }) => radius === null).length / rows.length;
  const enlarged = rows.filter(({ radius }) => (radius ?? 0) > (1 + WASHOUT) * nominalRadius);
  const offCentre =
    rows.filter(({ radius, eccentricity }) => (eccentricity ?? 0) > FAR_OFF_CENTRE * (radius ?? 1)).length /
    rows.length;
  return [
    [
      !survey.amplitude,
      'amplitude-missing',
      'There is no amplitude image, so there is no RER, and only open fractures can be seen.',
    ],
    [
      summary.radius === null && !survey.holeDiameter,
      'hole-diameter-assumed',
      `No radius was measured and no holeDiameter is given, so the dips assume a hole of ${millimetres(2 * nominalRadius)}. In a wider hole they are flatter.`,
    ],
    [
      missing > 0.005,
      'image-gaps',
      `The image has no readings over ${percent(missing)} of its length. Fracture frequency counts only the rest.`,
    ],
    [
      survey.travelTime && unfitted > Math.max(0, missing) + 0.005,
      'radius-missing',
      `In ${percent(unfitted)} of the rows the travel times are missing or fit no circle, so there is no radius.`,
    ],
    [
      enlarged.length > 0.01 * rows.length,
      'hole-enlarged',
      `In ${percent(enlarged.length / rows.length)} of the rows, the first at ${enlarged.at(0)?.depth.toFixed(2)} m, the radius is over ${percent(WASHOUT)} above its median. Where a washout reaches most of the way round, the radius is the washout’s and not the drill’s.`,
    ],
    [
      summary.ovalShare > 0.05,
      'hole-oval',
      `In ${percent(summary.ovalShare)} of the rows the hole is oval. The radius there is the mean, and the beam may not strike squarely.`,
    ],
    [
      offCentre > 0.05,
      'tool-off-centre',
      `In ${percent(offCentre)} of the rows the tool is off centre by over a quarter of the radius. RER may read low there, and fractures may be missed.`,
    ],
    [
      survey.findFractures && image.spacing > COARSEST_SPACING,
      'image-too-coarse',
      `The rows are ${millimetres(image.spacing)} apart, which is too far to find fractures, so none was sought. Check the unit of depth.`,
    ],
  ];
}

function energyChecks(
  { rows }: Findings,
  windows: readonly (WindowReading | undefined)[],
  survey: TeleviewerSurvey,
): Check[] {
  const read = windows.filter((window) => window !== undefined);
  const fallback = read.filter(({ rule }) => rule === 'brightest').length / read.length;
  const spoiled = read.filter(({ amplitude }) => amplitude === null).length / read.length;
  const beyond = rows.filter(({ rer }) => (rer ?? 0) > 1).length / read.length;
  const where = survey.travelTime
    ? `In ${percent(fallback)} of the rows no travel times show`
    : 'There is no travel-time image to show';
  return [
    [
      survey.amplitude && !survey.fullScale,
      'full-scale-missing',
      'The tool’s fullScale is not given, so there is no RER and no strength from it: only the relative amplitude and its weak zones. It cannot be guessed: a wrong value moves the strength severalfold.',
    ],
    [
      fallback > 0,
      'rer-fallback',
      `${where} where the wall is nearest. The window is put on the brightest 30° of wall instead, which can read high in uneven rock.${survey.travelTime ? '' : ' The radius is not measured.'}`,
    ],
    [
      spoiled > 0,
      'window-spoiled',
      `In ${percent(spoiled)} of the rows a fracture or cavity fills the window, so they have no RER.`,
    ],
    [
      beyond > 0,
      'full-scale-exceeded',
      `In ${percent(beyond)} of the rows the amplitude is above fullScale, which cannot be. They get no strength, and the others’ is too high if fullScale is too low.`,
    ],
  ];
}

function strengthChecks({ summary, calibration, nominalRadius, rows }: Findings, survey: TeleviewerSurvey): Check[] {
  const published = !calibration && summary.ucs !== null;
  const range = calibration
    ? 'the range of the cores'
    : `${PUBLISHED_RANGE.join(' to ')}, the range of the published fit`;
  const { title } = PREDICTORS[calibration?.predictor ?? 'rer'];
  return [
    [
      published,
      'published-fit',
      `Strength comes from the fit of Lee, Heo, Song, Song and Kim (2004), made with one tool in 76 mm holes. ${PUBLISHED_BIAS_TEXT} Calibrate on your own cores before design.`,
    ],
    [
      published && Math.abs((2 * nominalRadius) / PUBLISHED_DIAMETER - 1) > 0.1,
      'other-diameter',
      `The hole is ${millimetres(2 * nominalRadius)} across, not the published fit’s 76 mm, and the echo weakens with distance.`,
    ],
    [
      summary.outsideShare > 0,
      'outside-calibration',
      `For ${percent(summary.outsideShare)} of the strengths, ${title} is outside ${range}. They are extrapolations, and are flagged.`,
    ],
    [
      calibration && summary.ucs === null,
      'predictor-missing',
      `The cores are fitted against ${title}, which no row has, so there is no strength.`,
    ],
    [
      !calibration && (survey.predictor ?? survey.leaveOut ?? survey.include),
      'calibration-missing',
      'The settings for a fit to cores have no effect, since no calibration table is named.',
    ],
    [
      rows[0].impedance !== undefined && rows.every(({ impedance }) => impedance === null),
      'impedance-missing',
      'No row has both a Vp and a density, so there is no impedance.',
    ],
  ];
}

function rockTypeWarnings({ calibration }: Findings, { layers = [] }: TeleviewerSurvey): Warning[] {
  if (!calibration) return [];
  return [...new Set(layers.flatMap(({ rockType }) => (rockType ? plainWords(rockType) : [])))].flatMap((name) => {
    const fit = calibration.rockTypes.find(({ rockType }) => rockType === name)?.fit;
    const message = `The table has too few cores of ${name} for a fit of its own, so the overall fit was used there.`;
    return fit ? fitWarnings(fit, `The fit for ${name}`) : [{ code: 'rock-type-unfitted', message }];
  });
}

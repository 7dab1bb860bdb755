import { InputError, type Warning } from '../../core/errors.ts';
import { median } from '../../core/statistics.ts';
import { FEWEST_CORES, fitStrength, predictStrength, type Fit } from '../../science/strength/fit.ts';
import { publishedStrength, type Strength } from '../../science/strength/published-fit.ts';
import { PREDICTOR_NAMES, PREDICTORS, type Bias, type Calibration, type Core, type Predictor } from './calibration.ts';

const FEW_CORES = 8;
const WEAK_R_SQUARED = 0.5;
/** A fit that is off by more than this factor on its check cores is worth a warning. */
const NOTABLE_BIAS = 1.25;

/** Fits the cores whose `use` is `fit`. Without a predictor it takes the first that the cores offer. Null if none fits. */
export function calibrate(cores: Core[], wanted?: Predictor): Calibration | null {
  const fitted = cores.filter((core) => core.use === 'fit');
  const checks = cores.filter((core) => core.use === 'check');
  const fits = PREDICTOR_NAMES.map((name) => [name, fitAgainst(fitted, name)]);
  const predictors = Object.fromEntries(fits) as Calibration['predictors'];
  const predictor = wanted ?? PREDICTOR_NAMES.find((name) => predictors[name]);
  const fit = predictor && predictors[predictor];
  if (!fit) return null;
  const rockTypes = [...new Set(fitted.flatMap((core) => core.rockType ?? []))].map((rockType) => {
    const members = fitted.filter((core) => core.rockType === rockType && core[predictor] !== null);
    return { rockType, count: members.length, fit: fitAgainst(members, predictor) };
  });
  return {
    predictor,
    fit,
    rockTypes,
    predictors,
    check: biasOn(checks, predictor, (x) => predictStrength(fit, x)),
    published: { fit: biasOn(fitted, 'rer', publishedStrength), check: biasOn(checks, 'rer', publishedStrength) },
    cores,
  };
}

export function calibrateOrRefuse(cores: Core[], wanted: Predictor | undefined, file: string): Calibration {
  const calibration = calibrate(cores, wanted);
  if (calibration) return calibration;
  const against = wanted ? PREDICTORS[wanted].title : 'RER, Vp or density';
  throw new InputError({
    file,
    reason: `A fit needs at least ${FEWEST_CORES} cores in use that have a strength and differ in ${against}`,
    remedy: 'Add cores, leave fewer out, or fit against another property',
    setting: 'predictor',
  });
}

/** What a reader should know before relying on a fit. `subject` names it in the messages. */
export function fitWarnings(fit: Fit, subject: string): Warning[] {
  const checks: [boolean, string, string][] = [
    [fit.count < FEW_CORES, 'few-cores', `rests on only ${fit.count} cores. Test more before relying on it.`],
    [fit.slope <= 0, 'falling-fit', 'has strength falling as the rock stiffens, which is unphysical. Check the cores.'],
    [
      fit.rSquared < WEAK_R_SQUARED,
      'weak-fit',
      `explains little (R² ${fit.rSquared.toFixed(2)}). Use its band, not its line.`,
    ],
  ];
  return checks.filter(([holds]) => holds).map(([, code, text]) => ({ code, message: `${subject} ${text}` }));
}

export function calibrationWarnings({ fit, check, cores, predictor }: Calibration): Warning[] {
  const warnings = fitWarnings(fit, 'The fit to the cores');
  const unmeasured = cores.filter((core) => core.use === 'fit').length - fit.count;
  if (unmeasured > 0) {
    const message = `${unmeasured} of the cores in use have no ${PREDICTORS[predictor].title}, and are not in the fit.`;
    warnings.push({ code: 'cores-without-predictor', message });
  }
  if (check && Math.abs(Math.log(check.medianRatio)) > Math.log(NOTABLE_BIAS)) {
    const message = `On the ${check.count} check cores, which it was not fitted to, the fit reads ${check.medianRatio.toFixed(2)} times the measured strength at the median.`;
    warnings.push({ code: 'calibration-biased', message });
  }
  return warnings;
}

export function pointsOf(cores: readonly Core[], predictor: Predictor): { x: number; ucs: number; core: Core }[] {
  return cores.flatMap((core) => {
    const x = core[predictor];
    return x === null ? [] : [{ x, ucs: core.ucs, core }];
  });
}

function fitAgainst(cores: readonly Core[], predictor: Predictor): Fit | null {
  return fitStrength(pointsOf(cores, predictor));
}

function biasOn(cores: readonly Core[], predictor: Predictor, predict: (x: number) => Strength): Bias | null {
  const pairs = pointsOf(cores, predictor).map(({ x, ucs }) => ({ measured: ucs, ...predict(x) }));
  if (pairs.length === 0) return null;
  return {
    count: pairs.length,
    medianRatio: median(pairs.map(({ ucs, measured }) => ucs / measured)),
    within: pairs.filter(({ measured, low, high }) => measured >= low && measured <= high).length,
  };
}

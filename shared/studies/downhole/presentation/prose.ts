import type { Units } from '../../../presentation/units.ts';
import { WAVES } from '../../../science/travel-times/types.ts';
import { VELOCITY_TITLES } from '../../../science/travel-times/velocity-limits.ts';
import type { DownholeResult, HoleResult } from '../result.ts';
import type { DownholeSurvey } from '../survey.ts';

type Errors = Pick<DownholeSurvey, 'depthError' | 'offsetError' | 'boundaryError'>;

const wavesOf = (holes: readonly HoleResult[]): NonNullable<HoleResult['s']>[] =>
  holes.flatMap((hole) => WAVES.flatMap((wave) => hole[wave] ?? []));

export function methodsOf(
  result: DownholeResult,
  holes: readonly HoleResult[],
  errors: Errors,
  units: Units,
): string[] {
  const given = wavesOf(holes).some(({ boundaries }) => boundaries === 'given');
  const automatic = wavesOf(holes).some(({ boundaries }) => boundaries !== 'given');
  const fitted = wavesOf(holes).some(({ method }) => method === 'waveform');
  const length = (metres: number): string => units.format('length', metres);
  const sentences = [
    ...result.preparation,
    ...(fitted ? waveformMethods(holes[0], length(errors.offsetError)) : []),
    `${fitted ? 'The picks’ own' : 'The recommended'} profile is a stack of flat layers whose times along Snell rays fit the picks by weighted least squares. Gross outliers are left out and listed in the warnings, unless the survey keeps them.`,
    automatic &&
      'An automatic boundary may lie at any depth, and is kept only where it improves the fit by more than an information criterion charges for it.',
    'The direct, interval, modified interval, refracted ray and mean refracted ray reductions, compared by Bang, Lee, Kim and Kim (2007), are given as checks.',
    result.realizations > 0 &&
      `${fitted ? 'The picks’ intervals' : 'Intervals'} are the central 90% of ${result.realizations.toLocaleString('en-US')} realizations. Each disturbs the picks by their errors, all the times by the onset error, each depth by ${length(errors.depthError)}${given ? `, each given boundary by ${length(errors.boundaryError)}` : ''} and the offset by ${length(errors.offsetError)} (standard deviations), and then fits the layers again${automatic ? ', their number and depths too' : ''}.`,
    holes.some(({ siteClass }) => siteClass) &&
      'Vs30 is 30 m over the vertical travel time through the layers. ASCE 7 classes use the top 100 ft. A class’s probability is its share of the realizations.',
    holes.some(({ vs30 }) => vs30.extrapolated) &&
      'Below a hole that ends above 30 m, the velocity of its last few metres is continued, and a second value allows for the stiffening usual round San Francisco Bay (Shi and Asimaki 2018). The realizations vary that velocity by as much as the method misses in the deep USGS boreholes of Boore (2003).',
  ];
  return sentences.filter((sentence) => sentence !== false);
}

function waveformMethods(hole: HoleResult, offsetError: string): string[] {
  const fitted = WAVES.filter((wave) => hole[wave]?.method === 'waveform').map((wave) => VELOCITY_TITLES[wave]);
  return [
    `The recommended profile of ${fitted.join(' and ')} fits the whole waveforms with the exact response of flat damped layers to a point force (Kausel and Roësset 1981; Bouchon 1981), starting from the picks’ layers. The source spectra, any tube wave, and each blow’s force, trigger delay and coupling are solved for too. Thin layers are fitted, and joined where they hardly differ.`,
    `Constant damping makes velocity rise with frequency (Kjartansson 1979). The fit’s velocities hold at ${hole.frequency} Hz.`,
    `The fit’s intervals are the central 90% of 1,000 grounds drawn about the best one. They follow the misfit left in each trace, the scatter between blows, any rival solution, and an offset error of ${offsetError}.`,
  ];
}

export function limitsOf(holes: readonly HoleResult[]): string[] {
  const sentences = [
    'The ground is taken to be flat layers. Unless "deviation" and "sourceDepth" are given, the hole is vertical and the source level with its top. The intervals do not cover dip, anisotropy, or a wave that travelled down the casing.',
    wavesOf(holes).some(({ method }) => method === 'waveform') &&
      'The waveform fit takes density to rise with Vs, gives P- and S-waves one damping ratio, and leaves out the hole and its casing. Its damping includes scattering by beds too thin to resolve, and any steady change in the blows or the tool’s coupling down the hole.',
    'A bed thinner than the receiver spacing is averaged with its neighbours, and a gradient is shown as steps.',
    wavesOf(holes).some(({ onsetError }) => onsetError === 0) &&
      'No onset error is stated, so the intervals do not cover a shift that all the times share, such as trigger lag. Set "onsetError" to cover it.',
    wavesOf(holes).some(({ picks, onsetError }) => picks.given && onsetError > 0) &&
      'A table does not show its trigger error. Unless "onsetError" is set, the intervals allow 1 ms for it, or a fifth of the earliest time if that is less.',
    holes.some(({ siteClass }) => siteClass) &&
      'The class limits come from secondary sources: check them against the edition of the code that governs.',
    holes.some(({ elastic }) => elastic.some(({ density }) => density !== null)) &&
      'The moduli hold at very small strain, and their intervals take the density as exact.',
  ];
  return sentences.filter((sentence) => sentence !== false);
}

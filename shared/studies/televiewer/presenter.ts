import type { DepthCurve } from '../../presentation/content.ts';
import type { Units } from '../../presentation/units.ts';
import { PUBLISHED_BIAS_TEXT } from '../../science/strength/published-fit.ts';
import type { Presenter } from '../../study-kit/presenter.ts';
import {
  equation,
  equationUnits,
  strengthQuantityOf,
  type StrengthQuantity,
} from '../../study-kit/strength/wording.ts';
import { agsGroups } from './ags.ts';
import { STEEPEST_FOR_STRESS } from './breakouts/stress.ts';
import { STEEPEST_DIP } from './fractures/search.ts';
import { headline } from './presentation/headline.ts';
import { sections } from './presentation/sections.ts';
import type { TeleviewerResult } from './result.ts';

export const presenter: Presenter<TeleviewerResult> = {
  standard: { name: 'ASTM D5753', subject: 'borehole geophysical logging' },

  async present(result, context) {
    const strength = strengthQuantityOf(result);
    return {
      headline: headline(result, context.units, strength),
      sections: await sections(result, context, strength),
      methods: methods(result, context.units, strength),
      limits: [
        'The strength is that of intact wall rock, inferred from an echo. A rough wall, mud or another gain changes it.',
        ...(result.orientation?.stations.length
          ? []
          : ['The hole was assumed to be vertical. The dips are true only if it is.']),
        ...(result.orientation?.declination
          ? []
          : ['No declination was applied, so azimuths follow the images’ north, which is usually magnetic.']),
        `Fractures within ${90 - STEEPEST_DIP}° of the hole’s axis, thinner than a row, or lost in crushed rock are missed, and a thin dark bed looks like one. Check them on the images.`,
        ...(result.breakouts
          ? [
              'RQD is estimated from the picks. It reads high in crushed rock, where fractures cannot be traced, and low where healed veins are picked.',
              'Breakouts give the direction of stress, not its size. Those in an off-centre tool’s dim stripes can be missed.',
            ]
          : []),
      ],
    };
  },

  ags: agsGroups,

  logs(result) {
    const { rows, intervals, fractures } = result;
    const curves: DepthCurve[] = [
      {
        mnemonic: 'RADIUS',
        title: 'Hole radius',
        quantity: 'smallLength',
        points: rows.map(({ depth, radius }) => ({ depth, value: radius })),
      },
      {
        mnemonic: 'RER',
        title: 'Reflected energy ratio',
        quantity: 'ratio',
        points: rows.map(({ depth, rer }) => ({ depth, value: rer })),
      },
      {
        mnemonic: 'UCS',
        title: 'Uniaxial compressive strength',
        quantity: strengthQuantityOf(result),
        points: rows.map(({ depth, ucs, ucsLow, ucsHigh }) => ({ depth, value: ucs, low: ucsLow, high: ucsHigh })),
      },
      {
        mnemonic: 'FFREQ',
        title: 'Fracture frequency',
        quantity: 'perLength',
        points: intervals.map(({ top, bottom, fractureFrequency }) => ({
          depth: top,
          bottom,
          value: fractureFrequency,
        })),
      },
      {
        mnemonic: 'RQD',
        title: 'RQD estimated from image picks',
        quantity: 'percent',
        points: intervals.map(({ top, bottom, rqd }) => ({ depth: top, bottom, value: rqd ?? null })),
      },
      {
        mnemonic: 'RAMP',
        title: 'Relative amplitude',
        quantity: 'ratio',
        points:
          result.summary.rer === null
            ? rows.map(({ depth, relativeAmplitude }) => ({ depth, value: relativeAmplitude ?? null }))
            : [],
      },
    ];
    return [
      {
        hole: result.provenance.settings.hole ?? result.name,
        curves: curves.filter(({ points }) => points.some(({ value }) => value !== null)),
        fractures: fractures.map(({ depth, dip, dipDirection }) => ({ depth, dip, dipDirection })),
      },
    ];
  },
};

function methods(
  { ranging, summary, calibration, orientation, sets, breakouts }: TeleviewerResult,
  units: Units,
  strength: StrengthQuantity,
): string[] {
  const fitted =
    calibration &&
    `Strength is fitted to ${calibration.fit.count} cores: ${equation(calibration.fit, calibration.predictor, units, strength)}, ${equationUnits(calibration.predictor, units, strength)}. A layer whose rock type has a fit of its own uses that. The bounds hold 90% of new cores.`;
  const published = `Strength follows Lee, Heo, Song, Song and Kim (2004): ln UCS = 7.098·RER + 2.173 in kgf/cm², with that paper’s upper and lower lines, which are an envelope and no 90% interval. ${PUBLISHED_BIAS_TEXT}`;
  return [
    ranging &&
      `The distance to the wall is half the travel time times the fluid velocity, plus ${units.format('smallLength', ranging.offset)}. A circle fitted to each turn, without its cavities, gives the radius and the tool’s offset.`,
    summary.amplitude !== null &&
      `${summary.rer === null && breakouts ? 'Relative amplitude is the amplitude over the hole’s upper quartile' : 'RER is the amplitude over the tool’s full scale'}, averaged within 15° of the ${ranging ? 'nearest' : 'brightest'} wall and leaving out fractures and cavities.`,
    summary.ucs !== null && (fitted ?? published),
    `Fractures are sinusoids fitted to thin ${summary.amplitude === null ? 'recesses in the wall' : 'dim lines in the amplitude image'}. The tangent of the apparent dip is half a trace’s height over the radius.`,
    Boolean(orientation?.stations.length) &&
      `True dips allow for the hole’s direction at each fracture, with the images’ zero at ${orientation?.reference === 'north' ? 'north' : 'the high side'}.`,
    Boolean(orientation?.declination) &&
      `Azimuths are from true north, with a declination of ${orientation?.declination}°.`,
    Boolean(sets?.length) &&
      'Sets are the peaks in the density of poles that hold more fractures than chance would. Their means and the contours carry the weights of Terzaghi (1965).',
    typeof summary.rqd === 'number' &&
      `RQD is estimated as the share of the logged length in pieces of ${units.format('smallLength', 0.1, 0)} or more between fractures (Deere 1964).`,
    breakouts &&
      `Breakouts are dim or recessed strips on opposite walls, beyond the smooth pattern that an off-centre tool or an oval hole makes. Thin ones are drilling-induced fractures. Within ${STEEPEST_FOR_STRESS}° of vertical, the greatest horizontal stress is square to the first and along the second. The mean is weighted by length, and ranked as in the World Stress Map.`,
  ].filter((text) => typeof text === 'string');
}

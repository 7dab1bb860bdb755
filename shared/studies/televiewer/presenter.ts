import type { DepthCurve, Fact } from '../../presentation/content.ts';
import type { Units } from '../../presentation/units.ts';
import { PUBLISHED_BIAS_TEXT } from '../../science/strength/published-fit.ts';
import { wirelineGroups } from '../../study-kit/ags/wireline.ts';
import type { Presenter } from '../../study-kit/presenter.ts';
import {
  equation,
  equationUnits,
  strengthQuantityOf,
  type StrengthQuantity,
} from '../../study-kit/strength/wording.ts';
import { STEEPEST_DIP } from './fractures/search.ts';
import { sections } from './presentation/sections.ts';
import type { Ranging, TeleviewerResult } from './result.ts';

const RADIUS_BASES: Record<Ranging['basis'], string> = {
  'tool-constants': 'From the tool constants',
  'hole-diameter': 'Calibrated on the stated diameter',
  assumed: 'Uncalibrated: tool constants are missing',
};

export const presenter: Presenter<TeleviewerResult> = {
  async present(result, context) {
    const strength = strengthQuantityOf(result);
    return {
      headline: headline(result, context.units, strength),
      sections: await sections(result, context, strength),
      methods: methods(result, context.units, strength),
      limits: [
        'The strength is that of intact wall rock, inferred from an echo. A rough wall, mud or another gain changes it.',
        'Dips are from a plane square to the hole, so they are true only in a vertical hole. Azimuths follow the images’ north.',
        `Fractures steeper than ${STEEPEST_DIP}°, thinner than a row, or lost in crushed rock are missed, and a thin dark bed looks like one. Check them on the images.`,
      ],
    };
  },

  ags: (result, log) => wirelineGroups(result, log, { code: 'ABI', meaning: 'Acoustic Borehole Imager' }),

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

function headline(
  { summary, image, fractures, ranging, calibration }: TeleviewerResult,
  units: Units,
  strength: StrengthQuantity,
): Fact[] {
  const bounds = `${units.number(strength, summary.ucsLow, 0)} to ${units.format(strength, summary.ucsHigh, 0)}`;
  const missing = { value: 'None', detail: 'The warnings say why' };
  return [
    {
      label: 'Logged',
      value: `${units.number('length', image.top, 2)} to ${units.format('length', image.bottom, 2)}`,
      detail: `${summary.rowCount} rows of ${image.columns} azimuths`,
    },
    {
      label: 'Median radius',
      ...(ranging && summary.radius
        ? {
            value: units.format('smallLength', summary.radius, units.system === 'us' ? 2 : 1),
            detail: RADIUS_BASES[ranging.basis],
          }
        : missing),
    },
    { label: 'Median RER', ...(summary.rer === null ? missing : { value: summary.rer.toFixed(3) }) },
    {
      label: 'Median UCS',
      ...(summary.ucs === null
        ? missing
        : {
            value: units.format(strength, summary.ucs, 0),
            detail: `${bounds}, by ${calibration ? 'your cores' : 'the published fit'}`,
          }),
    },
    {
      label: 'Fractures',
      value: String(fractures.length),
      detail: `${units.number('perLength', fractures.length / summary.loggedLength, 2)} per ${units.symbol('length')}`,
    },
  ];
}

function methods(
  { ranging, summary, calibration }: TeleviewerResult,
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
      `RER is the amplitude over the tool’s full scale, averaged within 15° of the ${ranging ? 'nearest' : 'brightest'} wall and leaving out fractures and cavities.`,
    summary.ucs !== null && (fitted ?? published),
    `Fractures are sinusoids fitted to thin ${summary.amplitude === null ? 'recesses in the wall' : 'dim lines in the amplitude image'}. The tangent of the dip is half a trace’s height over the radius.`,
  ].filter((text) => typeof text === 'string');
}

import { median } from '../../../core/statistics.ts';
import type { Presentation, Section } from '../../../presentation/content.ts';
import type { Units } from '../../../presentation/units.ts';
import type { DisplayTraces, Wave } from '../../../science/picking/types.ts';
import { WAVES } from '../../../science/travel-times/types.ts';
import { VELOCITY_TITLES, WAVE_TITLES } from '../../../science/travel-times/velocity-limits.ts';
import { headline } from '../../../study-kit/profile/headline.ts';
import { profileFigure } from '../../../study-kit/profile/profile-figure.ts';
import { layersTable, siteSection } from '../../../study-kit/profile/tables.ts';
import { isUsed } from '../analyse-wave.ts';
import { holeByPicks } from '../by-picks.ts';
import { flagsTable, tracesFigure } from '../../../study-kit/profile/traces-figure.ts';
import type { FittedTraces, HoleResult, WaveResult } from '../result.ts';
import { fitSection, fittedProfileSection, methodFact, saturationFact } from './fit-sections.ts';
import * as tables from './tables.ts';
import { pickersFigure, reductionsFigure, residualsFigure, timesFigure } from './wave-figures.ts';

const BOUNDARY_SOURCES: Record<WaveResult['boundaries'], string> = {
  automatic: 'Found from the times',
  given: 'Boundaries as given',
  shared: 'Found from the S and P times',
};

const ERROR_SOURCES: Record<WaveResult['errors'], string> = {
  stated: 'As picked or stated',
  scatter: 'From the scatter about the layers',
  assumed: 'Partly assumed: few picks are spare',
};

export function presentHole(
  hole: HoleResult,
  { traces, fitted }: { traces: DisplayTraces; fitted?: FittedTraces },
  units: Units,
): Pick<Presentation, 'headline' | 'sections'> {
  const picked = holeByPicks(hole);
  const waves = WAVES.flatMap((wave) => (picked[wave] ? [{ wave, result: picked[wave] }] : []));
  const isFitted = (wave: Wave): boolean => hole[wave]?.method === 'waveform';
  const sections: Section[] = [
    ...WAVES.flatMap((wave) => {
      const result = hole[wave];
      if (!result) return [];
      if (isFitted(wave)) return fittedProfileSection(wave, result, hole, units);
      const { facts = [], ...section } = profileSection(wave, result, units);
      const saturation = wave === 'p' ? saturationFact(hole, units) : [];
      const title = hole.waveformFit?.state === 'running' ? `${section.title} from the picks` : section.title;
      return {
        ...section,
        title,
        facts: [...(hole.waveformFit ? [methodFact(wave, hole)] : []), ...facts, ...saturation],
      };
    }),
    siteSection(hole),
    ...fitSection(hole, fitted, units),
    {
      title: 'Records',
      figures: waves.flatMap(({ wave, result }) => {
        const gather = traces[wave];
        return gather?.rows.length
          ? [tracesFigure({ wave, gather, picks: result.picks, recommended: result.recommended, units })]
          : [];
      }),
      tables: hole.flags.length > 0 ? [flagsTable(hole.flags)] : [],
    },
    ...waves.flatMap(({ wave, result }) => [
      ...(isFitted(wave) ? [pickProfileSection(wave, result, units)] : []),
      checksSection(wave, hole[wave] ?? result, units),
    ]),
  ];
  return {
    headline: headline(hole, units),
    sections: sections.filter(({ figures, tables }) => figures?.length || tables?.length),
  };
}

function profileSection(wave: Wave, result: WaveResult, units: Units): Section {
  const used = result.recommended.filter(isUsed);
  const leftOut = result.recommended.length - used.length;
  const error = median(used.map((pick) => pick.error));
  const span = `${units.number('length', used[0].depth)} to ${units.format('length', used[used.length - 1].depth)}`;
  return {
    title: `${WAVE_TITLES[wave]} profile`,
    facts: [
      { label: 'Layers', value: String(result.layers.length), detail: BOUNDARY_SOURCES[result.boundaries] },
      { label: 'Picks used', value: String(used.length), detail: leftOut > 0 ? `${span}; ${leftOut} left out` : span },
      { label: 'Source offset', value: units.format('length', result.sourceOffset) },
      { label: 'RMS residual', value: units.format('time', result.rmsResidual, 2) },
      { label: 'Pick error', value: units.format('time', error, 2), detail: ERROR_SOURCES[result.errors] },
      {
        label: 'Onset error',
        value: result.onsetError > 0 ? units.format('time', result.onsetError, 2) : 'None stated',
      },
    ],
    figures: [profileFigure(wave, result, units), timesFigure(wave, result, units)],
    tables: [layersTable(wave, result)],
  };
}

/** The picks' own profile, beside a recommended one from the waveforms. */
function pickProfileSection(wave: Wave, result: WaveResult, units: Units): Section {
  const [id, title] = [`${wave}-pick-profile`, `${VELOCITY_TITLES[wave]} from the picks`];
  const profile = profileFigure(wave, result, units);
  const legend = profile.legend?.map((entry, i) => (i === 0 ? { ...entry, label: 'The picks’ layers' } : entry));
  return {
    ...profileSection(wave, result, units),
    title: `${WAVE_TITLES[wave]} profile from the picks`,
    workings: true,
    figures: [{ ...profile, id, title, legend }, timesFigure(wave, result, units)],
    tables: [{ ...layersTable(wave, result), id: `${wave}-pick-layers`, title }],
  };
}

function checksSection(wave: Wave, result: WaveResult, units: Units): Section {
  const byPicker = pickersFigure(wave, result, units);
  const figures = [
    reductionsFigure(wave, result, units),
    ...(byPicker ? [byPicker] : []),
    residualsFigure(wave, result, units),
  ];
  return {
    title: `${VELOCITY_TITLES[wave]} by other methods`,
    workings: true,
    figures: figures.map((figure) => ({ ...figure, span: byPicker ? 'third' : 'half' })),
    tables: [
      tables.reductionsTable(wave, result),
      tables.picksTable(wave, result),
      ...(byPicker ? [tables.pickerTimesTable(wave, result), tables.pickerReductionsTable(wave, result)] : []),
    ],
  };
}

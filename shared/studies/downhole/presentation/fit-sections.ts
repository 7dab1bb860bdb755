import type { DataTable, Fact, Section } from '../../../presentation/content.ts';
import type { Units } from '../../../presentation/units.ts';
import type { Wave } from '../../../science/picking/types.ts';
import { WAVES } from '../../../science/travel-times/types.ts';
import { VELOCITY_TITLES, WAVE_TITLES } from '../../../science/travel-times/velocity-limits.ts';
import { layerCells, layerColumns, lengthColumn } from '../../../study-kit/profile/tables.ts';
import type { FittedTraces, HoleResult, WaveResult } from '../result.ts';
import { usualMisfit } from '../waveform/usual-misfit.ts';
import { bothProfilesFigure, COMPONENTS, dampingFigure, fittedTracesFigures, misfitFigure } from './fit-figures.ts';

type Column = DataTable['columns'][number];

const percentColumn = (title: string): Column => ({ title, quantity: 'percent', decimals: 1 });
const present = (facts: readonly (Fact | false | null | undefined)[]): Fact[] => facts.flatMap((fact) => fact || []);

/** Which method made a wave's profile, and why. Results that do not say are from the picks. */
export function methodFact(wave: Wave, hole: HoleResult): Fact {
  const { frequency, waveformFit } = hole;
  if (hole[wave]?.method === 'waveform') {
    return { label: 'Method', value: 'Waveform fit', detail: `Velocities at ${frequency} Hz` };
  }
  const reason = waveformFit?.reasons[wave];
  const detail =
    waveformFit?.state === 'running' ? 'Until the waveform fit ends' : reason && `Not the waveform fit, as ${reason}`;
  return { label: 'Method', value: 'Picks', detail };
}

export function saturationFact({ saturationDepth }: HoleResult, units: Units): Fact[] {
  if (!saturationDepth) return [];
  const { value, low, high } = saturationDepth;
  const detail =
    low === null || high === null
      ? undefined
      : `90%: ${units.number('length', low, 1)} to ${units.format('length', high, 1)}`;
  return [{ label: 'Saturated from', value: units.format('length', value, 1), detail }];
}

export function fittedProfileSection(wave: Wave, result: WaveResult, hole: HoleResult, units: Units): Section {
  const mean = hole.waveformFit?.meanDamping;
  const ofShear = present([
    typeof mean?.damping === 'number' && {
      label: `Mean damping to ${units.format('length', mean.bottom, 0)}`,
      value: units.format('percent', mean.damping, 1),
      detail: `90%: ${units.number('percent', mean.dampingLow, 1)} to ${units.format('percent', mean.dampingHigh, 1)}`,
    },
    hole.pickVs30 && { label: 'Vs30 from the picks', value: units.format('velocity', hole.pickVs30.value, 1) },
  ]);
  return {
    title: `${WAVE_TITLES[wave]} profile`,
    facts: [
      methodFact(wave, hole),
      {
        label: 'Layers',
        value: String(result.layers.length),
        detail: result.boundaries === 'given' ? 'Boundaries as given' : 'Found from the waveforms',
      },
      ...(wave === 's' ? ofShear : saturationFact(hole, units)),
    ],
    figures: [bothProfilesFigure(wave, result, units), ...(wave === 's' ? [dampingFigure(result.layers, units)] : [])],
    tables: [fittedLayersTable(wave, result)],
  };
}

function fittedLayersTable(wave: Wave, { layers }: WaveResult): DataTable {
  const damping = wave === 's' ? ['Damping', 'Damping low', 'Damping high'].map(percentColumn) : [];
  return {
    id: `${wave}-layers`,
    title: `Recommended ${WAVE_TITLES[wave]} layers`,
    note: 'From the waveform fit. A velocity gives the vertical time across its layer. Low and high bound 90% intervals.',
    columns: [...layerColumns(VELOCITY_TITLES[wave]), ...damping],
    rows: layers.map((layer) => [
      ...layerCells(layer),
      ...(wave === 's' ? [layer.damping ?? null, layer.dampingLow ?? null, layer.dampingHigh ?? null] : []),
    ]),
  };
}

/** How well the waveforms were fitted, whether or not the fit is recommended. */
export function fitSection(hole: HoleResult, traces: FittedTraces | undefined, units: Units): Section[] {
  const { misfit, band, tubeWaveSpeed, triggerJitter, reasons } = hole.waveformFit ?? {};
  if (!misfit || !band) return [];
  const usual = COMPONENTS.map(({ name, title }) => {
    const value = usualMisfit(misfit, name);
    return value !== null && { label: title, value: units.format('percent', value, 0), detail: 'Median misfit' };
  });
  const table: DataTable = {
    id: 'waveform-misfit',
    title: 'Misfit by depth',
    columns: [lengthColumn('Depth'), ...COMPONENTS.map(({ title }) => percentColumn(title))],
    rows: misfit.map((row) => [row.depth, ...COMPONENTS.map(({ name }) => row[name])]),
    exportOnly: true,
  };
  return [
    {
      title: 'Waveform fit',
      paragraphs: WAVES.flatMap((wave) =>
        hole[wave] && reasons?.[wave]
          ? `${VELOCITY_TITLES[wave]} is not taken from this fit, as ${reasons[wave]}.`
          : [],
      ),
      facts: present([
        ...usual,
        { label: 'Band', value: `${Math.round(band.low)} to ${Math.round(band.high)} Hz` },
        {
          label: 'Trigger jitter',
          value: units.format('time', triggerJitter, 2),
          detail: 'Of the stacked shear blows',
        },
        !!tubeWaveSpeed && {
          label: 'Tube wave',
          value: units.format('velocity', tubeWaveSpeed, 0),
          detail: 'Fitted, and kept out of Vp',
        },
      ]),
      figures: [...(traces ? fittedTracesFigures(traces, units) : []), misfitFigure(misfit, units)],
      tables: [table],
    },
  ];
}

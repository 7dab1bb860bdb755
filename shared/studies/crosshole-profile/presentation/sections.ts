import { extent, median } from '../../../core/statistics.ts';
import type { DataTable, Section } from '../../../presentation/content.ts';
import type { Units } from '../../../presentation/units.ts';
import type { DisplayTraces, Wave } from '../../../science/picking/types.ts';
import { WAVES } from '../../../science/travel-times/types.ts';
import { VELOCITY_TITLES, WAVE_TITLES } from '../../../science/travel-times/velocity-limits.ts';
import { profileFigure } from '../../../study-kit/profile/profile-figure.ts';
import { layersTable, lengthColumn, timeColumn, velocityColumn } from '../../../study-kit/profile/tables.ts';
import { flagsTable, tracesFigure } from '../../../study-kit/profile/traces-figure.ts';
import type { CrossholeHole, CrossholeWave } from '../result.ts';
import { sideTitle } from './blows.ts';
import { plainFigure, timesFigure } from './figures.ts';

export function waveSection(wave: Wave, own: CrossholeWave, hole: CrossholeHole, units: Units): Section {
  const { layers, delay, rows, recommended } = own;
  const time = (value: number | null): string => units.format('time', value, 2);
  const distances = hole.receivers.map((name, index) => {
    const [least, most] = extent(hole.stations.map(({ distances: all }) => all[index]));
    return {
      label: `Distance to ${name}`,
      value: `${most > least ? `${units.number('length', least, 2)} to ` : ''}${units.format('length', most, 2)}`,
    };
  });
  const fitted = delay.low === null ? 'Fitted' : `90%: ${units.number('time', delay.low, 2)} to ${time(delay.high)}`;
  const figures = [
    profileFigure(wave, own, units),
    plainFigure(wave, own, hole, units),
    timesFigure(wave, own, hole, units),
  ];
  return {
    title: `${WAVE_TITLES[wave]} profile`,
    facts: [
      {
        label: 'Layers',
        value: String(layers.length),
        detail: own.boundaries === 'given' ? 'Boundaries as given' : 'Found from the times',
      },
      {
        label: 'Refracted depths',
        value: `${rows.filter(({ refracted }) => refracted).length} of ${rows.length}`,
        detail: own.arrivals === 'first' ? 'A head wave came first' : 'Fitted as direct waves',
      },
      { label: 'Trigger delay', value: time(delay.value), detail: delay.fitted ? fitted : 'Not fitted' },
      {
        label: 'RMS residual',
        value: time(own.rmsResidual),
        detail: `Pick error ${time(median(recommended.map(({ error }) => error)))}`,
      },
      ...distances,
    ],
    figures: figures.map((figure) => ({ ...figure, span: 'third' })),
    tables: [
      layersTable(wave, own, 'Low and high bound 90% of the realizations.'),
      velocitiesTable(wave, own, hole),
      picksTable(wave, own, hole),
    ],
  };
}

function velocitiesTable(wave: Wave, { rows }: CrossholeWave, { receivers }: CrossholeHole): DataTable {
  const hasIntervals = receivers.length > 1;
  const titles = [...receivers.map((name) => `Direct, ${name}`), ...(hasIntervals ? ['Interval'] : []), 'Recommended'];
  return {
    id: `${wave}-velocities`,
    title: `${VELOCITY_TITLES[wave]} at each depth`,
    note: 'Where the first arrival was refracted, the plain velocities are too high.',
    columns: [lengthColumn('Depth'), ...titles.map(velocityColumn), { title: 'Arrival' }],
    rows: rows.map(({ depth, direct, interval, velocity, refracted }) => [
      depth,
      ...direct,
      ...(hasIntervals ? [interval] : []),
      velocity,
      refracted ? 'refracted' : 'direct',
    ]),
  };
}

function picksTable(wave: Wave, { recommended }: CrossholeWave, { receivers }: CrossholeHole): DataTable {
  return {
    id: `${wave}-picks`,
    title: `${WAVE_TITLES[wave]} picks`,
    columns: [
      lengthColumn('Depth'),
      { title: 'Receiver' },
      lengthColumn('Distance'),
      ...['Time', 'Error', 'Fitted time'].map(timeColumn),
      { title: 'Arrival' },
      { title: 'Status' },
    ],
    rows: recommended.map(({ depth, receiver, distance, time, error, fitted, refracted, status }) => [
      depth,
      receivers[receiver],
      distance,
      time,
      error,
      fitted,
      refracted ? 'refracted' : 'direct',
      status,
    ]),
    exportOnly: true,
  };
}

export function recordsSection(hole: CrossholeHole, traces: readonly DisplayTraces[], units: Units): Section {
  const figures = WAVES.flatMap((wave) =>
    traces.flatMap(({ [wave]: gather }, receiver) => {
      if (!gather) return [];
      const recommended = hole[wave]?.recommended.filter((pick) => pick.receiver === receiver) ?? [];
      const figure = tracesFigure({ wave, gather, picks: {}, recommended, units, sideTitle });
      const title = `${figure.title} in ${hole.receivers[receiver]}`;
      return [
        {
          ...figure,
          id: `${figure.id}-${receiver + 1}`,
          title,
          caption: 'Each depth is scaled on its own wave.',
          span: 'half' as const,
        },
      ];
    }),
  );
  const flags = hole.flags.map((flag) => ({ ...flag, record: hole.receivers[flag.receiver] }));
  return { title: 'Records', figures, tables: flags.length > 0 ? [flagsTable(flags)] : [] };
}

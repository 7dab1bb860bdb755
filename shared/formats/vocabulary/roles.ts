import type { ColumnQuantity, ColumnSpec } from '../types.ts';

// Headings are given in English, best first. Each also stands for every heading of the same meaning in any language.

type Range = readonly [number, number];
type Usual = Omit<ColumnSpec, 'role'>;

const role = (title: string, quantity: ColumnQuantity | undefined, aliases: string, plausible?: Range): Usual => ({
  title,
  quantity,
  aliases: aliases.split(', '),
  plausible,
});

const DEPTHS: Range = [0, 10_000];
const time = (title: string, aliases: string): Usual => role(title, 'time', aliases, [1e-5, 20]);
const receiverTime = (wave: 'S' | 'P', end: string, number: number, channel: string): Usual =>
  time(
    `${wave}-wave time at the ${end} receiver`,
    [end, `${end} receiver`, `r${number}`, String(number)]
      .flatMap((place) => [`${wave} time ${place}`, `${wave} ${place}`])
      .concat(`${end} ${channel}`, `${end} ${wave === 'S' ? 'horizontal' : 'vertical'}`)
      .join(', '),
  );
const receiverDistance = (end: string, number: number): Usual =>
  role(
    `Distance to the ${end} receiver`,
    'length',
    [end, `${end} receiver`, `r${number}`, String(number)]
      .flatMap((place) => [`distance ${place}`, `distance source ${place}`, `distance s ${place}`, `offset ${place}`])
      .concat(`source r${number}`, `source ${end} receiver`, `l${number}`, `d${number}`)
      .join(', '),
    [0.1, 2000],
  );

const coordinate = (end: 'Source' | 'Receiver', axis: 'x' | 'y', compass: string): Usual => {
  const letters = end === 'Source' ? ['s'] : ['r', 'g'];
  const short = letters.flatMap((letter) => [letter + axis, axis + letter]);
  const words = (end === 'Source' ? ['source', 'shot'] : ['receiver']).flatMap((word) =>
    [axis, compass].map((name) => `${word} ${name}`),
  );
  return role(`${end} ${axis}`, 'length', [...words, ...short].join(', '), [-1e8, 1e8]);
};

const ROLES = {
  hole: role('Hole', undefined, 'hole, hole id, borehole, sounding, boring, well, location, site, site id'),
  wave: role('Wave (S or P)', undefined, 'wave, wave type, phase'),
  file: role('File', undefined, 'file, file name'),
  depth: role('Depth', 'length', 'depth, dept, md, measured depth, receiver depth', DEPTHS),
  // In a log a depth may be that of a probe's midpoint.
  logDepth: role(
    'Depth',
    'length',
    'depth, dept, md, measured depth, mid depth, midpoint depth, z, tvd, midpoint receiver depth',
  ),
  receiverDepth: role('Receiver depth', 'length', 'receiver depth, rz, gz, depth, z', DEPTHS),
  // Each of the later ones needs a ground level, a casing's height or the like to become a receiver's depth.
  pickDepth: role(
    'Depth',
    'length',
    'receiver depth, depth, z, d, casing depth, receiver casing depth, corrected tip depth, tip depth, penetration, ' +
      'receiver elevation, elevation, corrected depth, vertical depth, bottom, bottom depth, bottom receiver depth, middle depth',
    DEPTHS,
  ),
  profileDepth: role('Depth', 'length', 'receiver depth, depth, dept, md, measured depth, z, tvd, casing depth'),
  sourceDepth: role('Source depth', 'length', 'source depth, shot depth, sz', DEPTHS),
  sourceX: coordinate('Source', 'x', 'easting'),
  sourceY: coordinate('Source', 'y', 'northing'),
  receiverX: coordinate('Receiver', 'x', 'easting'),
  receiverY: coordinate('Receiver', 'y', 'northing'),
  sourceElevation: role('Source elevation', 'length', 'source elevation, shot elevation', [-11_000, 9000]),
  tipDepth: role('Depth of the cone tip', 'length', 'tip depth, penetration', DEPTHS),
  middleDepth: role(
    'Depth of the middle of an interval',
    'length',
    'middle depth, mean depth, middle, middle receiver depth',
    DEPTHS,
  ),
  elevation: role('Elevation', 'length', 'elevation, receiver elevation', [-11_000, 9000]),
  top: role('Top of a layer', 'length', 'top, top depth, from, depth from, top receiver depth', DEPTHS),
  bottom: role(
    'Bottom of a layer',
    'length',
    'bottom, bottom depth, base, to, depth to, bottom receiver depth',
    DEPTHS,
  ),
  thickness: role('Thickness', 'length', 'thickness, h', DEPTHS),
  vs: role('S-wave velocity', 'velocity', 'vs, s velocity, interval s velocity, s wave', [20, 5500]),
  vp: role('P-wave velocity', 'velocity', 'vp, p velocity, interval p velocity, p wave', [100, 9000]),
  velocity: role('Velocity', 'velocity', 'velocity, interval velocity', [20, 9000]),
  density: role('Bulk density', 'density', 'density, bulk density, rho, rhob', [800, 5000]),
  time: time('Travel time', 'time, travel time, arrival time, first arrival, first break, tt, t'),
  sTime: time('S-wave time', 's time, ts, s time mean, s wave, s'),
  pTime: time('P-wave time', 'p time, tp, p time mean, p wave, p'),
  sNearTime: receiverTime('S', 'near', 1, 'hn'),
  sFarTime: receiverTime('S', 'far', 2, 'hn'),
  pNearTime: receiverTime('P', 'near', 1, 'v'),
  pFarTime: receiverTime('P', 'far', 2, 'v'),
  error: role('Pick error', 'time', 'error, pick error, time error, uncertainty, sd, std, sigma, err'),
  offset: role(
    'Source offset',
    'length',
    'offset, source offset, horizontal offset, horizontal source offset, source distance, horizontal distance, ' +
      'source hole distance, horizontal source distance, source hole offset',
    [0, 2000],
  ),
  slantDistance: role(
    'Slant distance',
    'length',
    'slant distance, ray path, slant length, slant source distance, source receiver distance, travel distance, distance, r',
    DEPTHS,
  ),
  distance: role(
    'Distance',
    'length',
    'distance, source receiver distance, hole distance, hole spacing, spacing, horizontal distance, offset, ' +
      'crosshole distance, crosshole spacing',
    [0.1, 2000],
  ),
  nearDistance: receiverDistance('near', 1),
  farDistance: receiverDistance('far', 2),
};

export type Role = keyof typeof ROLES;

/** The column of a usual role. It is optional unless `changes` says otherwise. */
export function columnFor(name: Role, changes: Partial<ColumnSpec> = {}): ColumnSpec {
  return { role: name, ...ROLES[name], optional: true, ...changes };
}

/** A study's own headings, best first, then those of the usual role that starts with the same one. */
export function withUsualAliases(own: readonly string[]): string[] {
  const usual = Object.values(ROLES).find(({ aliases }) => aliases[0] === own[0]);
  return [...new Set([...own, ...(usual?.aliases ?? [])])];
}

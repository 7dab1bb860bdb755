import type { ColumnSpec, Table } from '../../../formats/types.ts';
import { unitFactor } from '../../../formats/units.ts';
import { headingWording } from '../../../formats/vocabulary/meaning.ts';
import { columnFor } from '../../../formats/vocabulary/roles.ts';
import { says } from '../../../formats/vocabulary/words.ts';

type Own = [
  role: string,
  title: string,
  quantity: ColumnSpec['quantity'],
  headings: RegExp,
  plausible?: [number, number],
];

/** Headings in lower case, with no accents, spaces or punctuation. The first column that fits is taken. */
const OWN: Own[] = [
  [
    'east',
    'easting',
    'length',
    /^(e|x|east(ing)?s?|xcoord(inate)?|coordx|locanate|rechtswert|ostwert|este?|동거|東距|东坐标)$/,
  ],
  [
    'north',
    'northing',
    'length',
    /^(y|north(ing)?s?|ycoord(inate)?|coordy|locanatn|hochwert|nordwert|nord|norte|북거|北距|北坐标)$/,
  ],
  ['waterLevel', 'elevation of the water table', 'length', /^(ground)?water(table|level)?(elevation|elev|rl|aod)$/],
  [
    'waterTable',
    'depth of the water table',
    'length',
    /^((depth(to|of))?(ground)?water(table|level|strike)?(depth)?|gw[lt]|wt|grundwasser(stand)?|(niveaude(la)?)?nappe|nivelfreatico|지하수위|地下水位|孔内水位)$/,
  ],
  [
    'groundLevel',
    'ground level',
    'length',
    /^((ground|surface|collar|groundsurface)(level|elevation|elev|rl)|gl|locagl|elevation|elev|level|rl|gelandehohe|ansatzhohe|altitude|cote|cota|표고|지반고|標高|孔口標高|孔口高程|地面高程)$/,
  ],
  [
    'description',
    'description',
    undefined,
    /^((soil|strat(a|um)|material|geol(ogical)?)?(description|desc)|soil(type|name)?|strat(a|um)|lithology|material|geology|bodenart|beschreibung|descripcion|litholog(ie|ia)|지층명?|토질명?|土質名?|土層|土层名称|岩土名称)$/,
  ],
  [
    'blows',
    'SPT N value',
    undefined,
    /^((spt)?n(value|val|spt)?|isptnval|spt|(spt)?blows?(count|perfoot)?|schlagzahl|golpes|n값|n치|n値|标贯击数)$/,
  ],
  ['plasticityIndex', 'plasticity index', 'ratio', /^(pi|ip|plasticityindex|소성지수|塑性指[数數])$/, [0, 10]],
  [
    'waterContent',
    'water content',
    'ratio',
    /^(w|wn|mc|(natural)?(water|moisture)content|wassergehalt|함수비|含水[比量率])$/,
    [0, 20],
  ],
  [
    'undrainedStrength',
    'undrained strength',
    'pressure',
    /^(su|cu|undrained(shear)?strength|비배수전단강도)$/,
    [500, 2e6],
  ],
];

export const DETAIL_COLUMNS: ColumnSpec[] = [
  ...OWN.map(([role, title, quantity, , plausible]) => ({
    role,
    title,
    quantity,
    plausible,
    aliases: [],
    optional: true,
  })),
  columnFor('hole', { aliases: [...columnFor('hole').aliases, 'loca id', 'name', 'id', 'point'] }),
  columnFor('top', { title: 'top of a stratum' }),
  columnFor('bottom', { title: 'bottom of a stratum' }),
  columnFor('depth', { title: 'depth of a test' }),
];

/** The number from 1 of the column for each role of our own that the table has. */
export function statedColumns(table: Table): Record<string, number> {
  const keys = table.columns.map(({ name, unit }) => {
    const key = name.normalize('NFD').replace(/\p{M}/gu, '').normalize('NFKC').toLowerCase();
    const plain = key.replace(/\(.*?\)|[^\p{L}\d]/gu, '');
    // "Water level (m AOD)" is an elevation, where "Water level (m bgl)" is a depth.
    return /water/.test(plain) && /a?od|asl|ahd|navd|\bel\b|\brl\b/i.test(unit) ? 'waterelevation' : plain;
  });
  // Beside an E, a lone N is a northing and no blow count.
  if (keys.includes('e') && keys.includes('n')) keys[keys.indexOf('n')] = 'north';
  const hasDepths =
    table.rowCount > 0 &&
    table.columns.some(({ name }) => says(headingWording(name).terms, 'depth|top|bottom', 'water mean total hole'));
  const found = OWN.flatMap(([role, , , headings]): [string, number][] => {
    // In a log, a bare "Level" or "Elevation" is that of each row, not of the ground.
    const index = keys.findIndex(
      (key) => headings.test(key) && !(hasDepths && /^(elevation|elev|level|rl|cote|cota|표고|標高)$/.test(key)),
    );
    return index < 0 ? [] : [[role, index + 1]];
  });
  return Object.fromEntries(found);
}

/** With no unit, values over 2 are percentages, though a peat might allow them as fractions. */
export function usualUnits(table: Table, columns: Record<string, number>): Record<string, string> {
  const roles = ['plasticityIndex', 'waterContent'].filter((role) => role in columns);
  const isPercentage = (role: string): boolean => {
    const { unit, numbers } = table.columns[columns[role] - 1];
    return !(unit && unitFactor('ratio', unit)) && numbers.some((value) => value > 2);
  };
  return Object.fromEntries(roles.filter(isPercentage).map((role) => [role, '%']));
}

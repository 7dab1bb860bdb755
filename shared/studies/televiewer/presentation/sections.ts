import type { Figure, Section } from '../../../presentation/content.ts';
import type { PresentationContext } from '../../../study-kit/presenter.ts';
import { overallFigure } from '../../../study-kit/strength/figures.ts';
import { biasTables, rockTypeTable } from '../../../study-kit/strength/tables.ts';
import type { StrengthQuantity } from '../../../study-kit/strength/wording.ts';
import type { TeleviewerResult } from '../result.ts';
import { setTable, stressTable, wallTables, weakZoneTables } from './geology-tables.ts';
import { frequencyFigure, imageFigure, trackFigures } from './log-figures.ts';
import type { Stretch } from './overlays.ts';
import { channelsOf, rasterBetween } from './raster.ts';
import { roseFigure } from './rose.ts';
import { scaledLog } from './scaled-log.ts';
import { sectionFigure, sliceAt } from './section.ts';
import { stereonetFigure } from './stereonet.ts';
import { fractureTable, intervalTable, rowTable } from './tables.ts';
import { SKETCH_ROWS, tileName, tilesBetween, type Sketch, type Tile } from './tiles.ts';

const DETAIL_LENGTH = 2;
/** In a longer hole the picture of the whole is too coarse to show a fracture. */
const LONGEST_WITHOUT_DETAIL = 6;

/** The page's own view already has the detail, the cross-section, the stereonet and the rose. */
export async function sections(
  result: TeleviewerResult,
  context: PresentationContext,
  strength: StrengthQuantity,
): Promise<Section[]> {
  const { units, whole } = context;
  const { calibration, sets = [], weakZones = [] } = result;
  const hasEveryRow = result.rows.length === result.summary.rowCount;
  const display = { units, strength };
  const fractureFigures = [frequencyFigure(result, units), ...(whole ? [stereonetFigure(result.fractures, sets)] : [])];
  return [
    { title: 'The whole hole', figures: await wholeHole(result, context) },
    ...stressSections(result, whole),
    ...(whole ? await detail(result, context) : []),
    {
      title: 'Logs',
      figures: trackFigures(result, units, strength),
      tables: [
        ...weakZoneTables(weakZones),
        intervalTable(result, strength),
        ...(hasEveryRow ? [rowTable(result, strength)] : []),
      ],
    },
    result.fractures.length
      ? {
          title: 'Fractures',
          figures: fractureFigures,
          tables: [...(sets.length ? [setTable(sets)] : []), fractureTable(result)],
        }
      : { title: 'Fractures', paragraphs: ['No fracture is listed.'] },
    ...(calibration
      ? [
          {
            title: 'Calibration',
            figures: [overallFigure(calibration, display)],
            tables: [rockTypeTable(calibration, display), ...biasTables(calibration)],
          },
        ]
      : []),
    ...(whole ? [{ title: 'Image log to scale', figures: await scaledLog(result, context) }] : []),
  ];
}

function stressSections(
  { breakouts = [], inducedFractures = [], stress = null }: TeleviewerResult,
  whole: boolean,
): Section[] {
  const tables = [
    ...(stress ? [stressTable(stress)] : []),
    ...wallTables('breakouts', breakouts),
    ...wallTables('induced-fractures', inducedFractures),
  ];
  const figures = whole ? [roseFigure(breakouts, inducedFractures, stress)] : [];
  return tables.length ? [{ title: 'Breakouts and stress', figures, tables }] : [];
}

async function wholeHole(result: TeleviewerResult, { loadPart, units }: PresentationContext): Promise<Figure[]> {
  const sketch = await loadPart<Sketch>('whole-hole');
  return channelsOf(result.image).map((channel) => {
    const raster = {
      values: Float32Array.from(sketch[channel] ?? [], (level) => level || NaN),
      columns: result.image.columns,
      rows: SKETCH_ROWS,
    };
    return imageFigure(`${channel}-image`, channel, raster, result.image, result, units);
  });
}

async function detail(result: TeleviewerResult, { loadPart, units }: PresentationContext): Promise<Section[]> {
  const { image, rows } = result;
  const stretch = mostFractured(result);
  const tiles = await Promise.all(
    tilesBetween(image, stretch.top, stretch.bottom).map((i) => loadPart<Tile>(tileName(i))),
  );
  const images =
    image.bottom - image.top <= LONGEST_WITHOUT_DETAIL
      ? []
      : channelsOf(result.image).map((channel) => {
          const raster = rasterBetween(tiles, channel, { ...stretch, rows: 800, columns: image.columns });
          return imageFigure(`${channel}-detail`, channel, raster, stretch, result, units);
        });
  const read = rows.filter(
    ({ depth, amplitude, radius }) => depth >= stretch.top && depth <= stretch.bottom && (amplitude ?? radius),
  );
  const slice = read.length ? sliceAt(tiles, image, read[read.length >> 1].depth) : undefined;
  const figures = [...images, ...(slice ? [sectionFigure(slice, image, units)] : [])];
  return figures.length
    ? [{ title: images.length && result.fractures.length ? 'The most fractured stretch' : 'In detail', figures }]
    : [];
}

function mostFractured({ fractures, image }: TeleviewerResult): Stretch {
  const around = (middle: number): number =>
    fractures.filter(({ depth }) => Math.abs(depth - middle) <= DETAIL_LENGTH / 2).length;
  const counts = fractures.map(({ depth }) => around(depth));
  const middle = fractures[counts.indexOf(Math.max(...counts))]?.depth ?? image.top;
  const top = Math.max(image.top, Math.min(middle - DETAIL_LENGTH / 2, image.bottom - DETAIL_LENGTH));
  return { top, bottom: Math.min(image.bottom, top + DETAIL_LENGTH) };
}

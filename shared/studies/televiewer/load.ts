import { InputError, type Warning } from '../../core/errors.ts';
import { readTable } from '../../formats/table.ts';
import type { Table } from '../../formats/types.ts';
import type { SurveyFiles } from '../../study-kit/study.ts';
import { resample, usualSpacing, type ImageGrid, type WallImage } from './image.ts';
import { directionsBeside, type HoleDirections } from './input/hole-direction.ts';
import { checkImageFile, checkImageSize } from './input/memory.ts';
import { toDistances } from './input/ranging.ts';
import { readImage, type ReadImage } from './input/read-image.ts';
import type { Role } from './input/roles.ts';
import type { Ranging } from './result.ts';
import type { TeleviewerSurvey } from './survey.ts';

/** One image or both, on one grid. */
export interface Images {
  grid: ImageGrid;
  amplitude?: WallImage;
  distance?: WallImage;
  ranging: Ranging | null;
  /** From curves in an image's file, where the survey does not give the hole's direction. */
  directions?: HoleDirections;
  warnings: Warning[];
}

export async function loadImages(survey: TeleviewerSurvey, files: SurveyFiles, memory = Infinity): Promise<Images> {
  const { amplitude, travelTime, directions } = await readBoth(survey, files, memory);
  if (amplitude && travelTime) checkOverlap(amplitude, travelTime);
  const ranged = travelTime && toDistances(travelTime, survey);
  const warnings = [...(amplitude?.warnings ?? []), ...(travelTime?.warnings ?? []), ...(ranged?.warnings ?? [])];
  const images = [amplitude?.image, ranged?.distance];
  const grid = commonGrid(images.filter((image) => image !== undefined));
  checkImageSize(survey.travelTime ?? 'survey.json', grid.depths.length, grid.columns, 0, memory);
  const [onGrid, distance] = images.map((image) => (image && !isOn(image, grid) ? resample(image, grid) : image));
  // One file may hold both images, and would say everything twice.
  const distinct = [...new Map(warnings.map((warning) => [warning.message, warning])).values()];
  return { grid, amplitude: onGrid, distance, ranging: ranged?.ranging ?? null, directions, warnings: distinct };
}

/** Each table is let go before the next is read, since it is several times the size of its image. */
async function readBoth(
  survey: TeleviewerSurvey,
  files: SurveyFiles,
  memory: number,
): Promise<Partial<Record<Role, ReadImage>> & Pick<Images, 'directions'>> {
  let directions: HoleDirections | undefined;
  const roles = (['amplitude', 'travelTime'] as const).filter((role) => survey[role] !== undefined);
  const read = async (name: string): Promise<[Role, ReadImage][]> => {
    const { table, fileBytes } = await openImageFile(name, survey, files, memory);
    const checkSize = (rows: number, columns: number): void => checkImageSize(name, rows, columns, fileBytes, memory);
    const inFile = roles.filter((role) => survey[role] === name);
    const images = inFile.map((role): [Role, ReadImage] => [
      role,
      readImage(table, role, survey, inFile.length > 1, checkSize),
    ]);
    const isWanted = survey.deviation ? survey.deviation === name : survey.holeInclination === undefined;
    if (isWanted) directions ??= directionsBeside(table, survey);
    return images;
  };
  const found: [Role, ReadImage][] = [];
  for (const name of new Set(roles.flatMap((role) => survey[role] ?? []))) found.push(...(await read(name)));
  return { ...Object.fromEntries(found), directions };
}

async function openImageFile(
  name: string,
  survey: TeleviewerSurvey,
  files: SurveyFiles,
  memory: number,
): Promise<{ table: Table; fileBytes: number }> {
  const file = await files.read(name);
  checkImageFile(file, memory);
  return { table: await readTable(file, survey), fileBytes: file.bytes.length };
}

function checkOverlap(amplitude: ReadImage, times: ReadImage): void {
  const [a, b] = [amplitude, times].map(({ image: { depths } }) => ({
    top: depths[0],
    bottom: depths[depths.length - 1],
  }));
  if (a.top < b.bottom && b.top < a.bottom) return;
  const span = ({ top, bottom }: typeof a): string => `${top.toFixed(2)} to ${bottom.toFixed(2)} m`;
  throw new InputError({
    file: times.file,
    reason: `It runs from ${span(b)} and ${amplitude.file} from ${span(a)}, so they share no depth`,
    remedy: 'If they are from different holes, run each alone. Otherwise check their units of depth',
    setting: 'travelTime',
  });
}

/** The first image's grid, with the second's depths wherever that reaches further. */
function commonGrid([first, second = first]: WallImage[]): ImageGrid {
  const margin = 0.9 * usualSpacing(second.depths);
  const above = second.depths.filter((depth) => depth < first.depths[0] - margin);
  const below = second.depths.filter((depth) => depth > first.depths[first.depths.length - 1] + margin);
  return {
    depths: Float64Array.from([...above, ...first.depths, ...below]),
    columns: first.columns,
    firstAzimuth: first.firstAzimuth,
  };
}

function isOn(image: WallImage, grid: ImageGrid): boolean {
  const sameShape = image.columns === grid.columns && image.depths.length === grid.depths.length;
  return (
    sameShape &&
    image.firstAzimuth === grid.firstAzimuth &&
    image.depths.every((depth, row) => depth === grid.depths[row])
  );
}

// Which subfolders of an upload are surveys, as far as their names tell.

export const PROJECT_FILE = 'project.json';

export interface Layout {
  /** The folders around everything, with a final slash, or empty. */
  wrapper: string;
  /** The paths of the files beside the subfolders. */
  root: string[];
  /** The paths of the files in each subfolder, by the subfolder's own path. */
  folders: Map<string, string[]>;
}

const HOLE_NAME =
  /^([a-z]{0,2}bh|b|dh[ts]?|hole|bore ?hole|boring|well|s?cptu?|sdmt|ws|nh|nx|kb|sondage|sondeo|bohrung|시추공|공번|钻孔|鑽孔|ボーリング)[\s._#-]*(no\.?\s*)?\d/i;

export const baseName = (path: string): string => path.slice(path.lastIndexOf('/') + 1);
export const isSurveyPath = (path: string): boolean => baseName(path).toLowerCase() === 'survey.json';
export const isProjectPath = (path: string): boolean => baseName(path).toLowerCase() === PROJECT_FILE;
export const isHoleFolder = (folder: string): boolean => HOLE_NAME.test(baseName(folder).normalize('NFKC'));

/** `within` is a folder, with its final slash, to open even if it holds only one subfolder. */
export function layoutOf(paths: readonly string[], within?: string): Layout {
  const wrapper = within ?? commonFolder(paths);
  const layout: Layout = { wrapper, root: [], folders: new Map() };
  for (const path of paths) {
    const slash = path.indexOf('/', wrapper.length);
    const folder = path.slice(0, slash);
    if (slash < 0) layout.root.push(path);
    else if (layout.folders.has(folder)) layout.folders.get(folder)?.push(path);
    else layout.folders.set(folder, [path]);
  }
  return layout;
}

function commonFolder(paths: readonly string[]): string {
  let common = paths[0]?.replace(/[^/]*$/, '') ?? '';
  for (const path of paths) while (!path.startsWith(common)) common = common.replace(/[^/]*\/$/, '');
  return common;
}

/**
 * A project has a project.json, or two surveys, or a survey in one of several folders that are named as holes.
 * A survey.json beside the subfolders makes them parts of that one survey, whatever they hold.
 */
export function isNamedAsProject({ root, folders }: Layout): boolean {
  if (root.some(isSurveyPath)) return false;
  const holes = [...folders].filter(([folder]) => isHoleFolder(folder));
  return (
    root.some(isProjectPath) ||
    [...folders.values()].flat().filter(isSurveyPath).length > 1 ||
    (holes.length > 1 && holes.some(([, paths]) => paths.some(isSurveyPath)))
  );
}

/** For a subfolder of a project. One that holds records is a survey even if they cannot be read, so that it says why. */
export function isNamedAsSurvey(folder: string, paths: readonly string[]): boolean {
  return isHoleFolder(folder) || paths.some((path) => isSurveyPath(path) || /\.(se?g2|se?gy|su|las)$/i.test(path));
}

/** The hole of a survey that names none, from its path under the inbox: BH1 for site/north/BH1 or site/BH1/downhole. */
export function holeOfFolder(survey: string): string {
  const steps = survey.normalize().split('/').slice(1);
  return [...(steps.findLast(isHoleFolder) ?? steps[steps.length - 1])].slice(0, 100).join('');
}

/** What an earlier run wrote into the folder must not pass for data. */
export function withoutOutputs(paths: readonly string[]): string[] {
  const all = new Set(paths);
  const outputs = paths
    .filter((path) => path.endsWith('/result.json'))
    .map((path) => path.replace(/[^/]*$/, ''))
    .filter(
      (folder) =>
        (all.has(`${folder}report.html`) || all.has(`${folder}report.pdf`)) && !all.has(`${folder}survey.json`),
    );
  return paths.filter((path) => !outputs.some((folder) => path.startsWith(folder)));
}

import type { Wave } from '../../../../science/picking/types.ts';

/** A letter before a number, as in P-3, names a hole. */
const waveWord = (wave: string): RegExp =>
  new RegExp(`(^|[^a-z0-9])(v|t|tt)?${wave}(wave|picks|times)?(?![a-z0-9]|[-_ ]\\d)([-_ ]wave|파)?`, 'i');

function split(file: string): { folder: string; stem: string } {
  const folder = file.replace(/[^\\/]*$/, '');
  return { folder, stem: file.slice(folder.length).replace(/\.[^.]*$/, '') };
}

/** The wave that a name such as tt_p.csv or "P-wave picks.xlsx" speaks of. */
export function waveInName(file: string): Wave | undefined {
  const waves = (['s', 'p'] as const).filter((wave) => waveWord(wave).test(split(file).stem));
  return waves.length === 1 ? waves[0] : undefined;
}

/** A file's path without its extension or wave, so that BH-2_s.csv and BH-2_p.csv are both of hole BH-2. */
export function holeNamedBy(file: string): string {
  const { folder, stem } = split(file);
  const wave = waveInName(file);
  const path = folder + (wave ? stem.replace(waveWord(wave), '') : stem);
  return path.replace(/^[-_ ]+|[-_ \\/]+$/g, '') || 'picks';
}

/** True of picks.csv and tt_p.csv, but not of north_s.csv and south_p.csv, nor of BH-1.csv and BH-2_p.csv. */
export function mayShareHole(a: string, b: string): boolean {
  if (waveInName(a) && waveInName(b)) return holeNamedBy(a).toLowerCase() === holeNamedBy(b).toLowerCase();
  return String(a.match(/\d+/g)) === String(b.match(/\d+/g));
}

import { baseName, isProjectPath } from '../layout.ts';

export const isLogoPath = (path: string): boolean => /logo.*\.(png|jpe?g)$/i.test(baseName(path));

/** Whether a file beside a project's surveys is worth opening for coordinates, soil logs or a logo. */
export function mayHoldDetails(path: string): boolean {
  return isProjectPath(path) || isLogoPath(path) || /\.(ags|csv|tsv|txt|xlsx?|ods)$/i.test(path);
}

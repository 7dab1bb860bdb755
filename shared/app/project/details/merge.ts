import type { ProjectDetails } from '../../../study-kit/profile/details.ts';
import { holeNamer } from '../names.ts';

export function withoutBlanks<Fields extends object>(fields: Fields): Fields {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as Fields;
}

/** What `added` gives replaces the same field of the same hole. A soil log is replaced whole. */
export function mergeDetails(details: ProjectDetails, added: ProjectDetails): ProjectDetails {
  const holes = new Map(Object.entries(details.holes ?? {}));
  const [nameOf, nameInAdded] = [holeNamer(details), holeNamer(added)];
  for (const [name, hole] of Object.entries(added.holes ?? {})) {
    const alike = nameOf(name);
    const kept = alike !== undefined && nameInAdded(alike) === name ? alike : name;
    holes.set(kept, { ...holes.get(kept), ...withoutBlanks(hole) });
  }
  return { ...details, ...withoutBlanks(added), holes: Object.fromEntries(holes) };
}

import type { Groups } from '../formats/ags/dictionary.ts';
import type { Gather } from '../formats/traces/segy-writer.ts';
import type { Arrivals, HoleLog, Presentation } from '../presentation/content.ts';
import type { Units } from '../presentation/units.ts';
import type { StoredResult, StudyResult } from './study.ts';

export type PartLoader = <Part>(name: string) => Promise<Part>;

export interface PresentationContext {
  units: Units;
  loadPart: PartLoader;
  /** One hole of several. Without it, a result of many holes is shown as a summary. */
  hole?: string;
  /** The page passes a result's overview, where it has one; reports and exports pass it whole. */
  whole: boolean;
}

export interface Presenter<Result extends StudyResult = StudyResult> {
  present(result: StoredResult<Result>, context: PresentationContext): Promise<Presentation>;
  /** The names of the holes, where a result can have several. */
  holes?(result: StoredResult<Result>): string[];
  /** Takes the whole result. */
  logs?(result: StoredResult<Result>): HoleLog[];
  /** The picks and traces to draw on the printed log of one of `logs`. Takes the whole result. */
  arrivals?(result: StoredResult<Result>, hole: string, loadPart: PartLoader): Promise<Arrivals[]>;
  /** The heading of a printed log, where the kind's title and "log" would not do. */
  logTitle?: string;
  /** The published test method that such a survey follows, such as ASTM D7400 for "downhole seismic testing". */
  standard?: { name: string; subject: string };
  /** The AGS groups for one of `logs`. The project, transmission and location groups are added for it. */
  ags?(result: StoredResult<Result>, log: HoleLog): Groups[];
  /** Takes the whole result. */
  gather?(result: StoredResult<Result>): Gather;
  /** A kind's own files, for other programs to read. Takes the whole result. */
  files?(result: StoredResult<Result>, units: Units): { name: string; text: string }[];
}

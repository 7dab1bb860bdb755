/** What a word in a heading or a title can stand for. A heading means the set of its words' terms. */
export type Term =
  // What is measured
  | ('depth' | 'elevation' | 'thickness' | 'height' | 'length' | 'distance' | 'offset' | 'spacing')
  | ('time' | 'clock' | 'pretrigger' | 'trigger' | 'velocity' | 'density' | 'error' | 'residual')
  // Of what
  | ('hole' | 'layer' | 'halfSpace' | 'ground' | 'water' | 'casing' | 'tip' | 'source' | 'receiver' | 'shot')
  | ('wave' | 'p' | 's' | 'component' | 'peak' | 'file' | 'number')
  // Where
  | ('top' | 'bottom' | 'middle' | 'from' | 'to' | 'above' | 'below' | 'near' | 'far' | 'left' | 'right')
  | ('horizontal' | 'vertical' | 'slant' | 'inclination' | 'dip' | 'twoWay')
  // How
  | (
      | 'measured'
      | 'corrected'
      | 'fitted'
      | 'interval'
      | 'mean'
      | 'final'
      | 'total'
      | 'relative'
      | 'included'
      | 'removed'
      | 'not'
    )
  | ('downhole' | 'crosshole' | 'suspension')
  // A word that adds nothing
  | 'filler';

/** One language. Lists are parted by commas. Case, accents and punctuation do not count; compounds are split. */
export interface Language {
  words: Partial<Record<Term, string>>;
  /** Words that stand for several terms at once, as "Vs" does. */
  compounds: [terms: Term[], words: string][];
  /** What is written in a cell that has no reading. */
  noReading: string;
  /** Words that show a length or a time in a title to have no bearing on the reading, as "sample rate" does. */
  asides: string;
}

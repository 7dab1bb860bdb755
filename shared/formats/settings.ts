/** What a user may say about a table, where the file itself does not tell. */
export interface TableSettings {
  /** The heading, or number from 1, of the column for each role. */
  columns?: Record<string, string | number>;
  /** The unit of the column for each role. It overrides the heading. */
  units?: Record<string, string>;
  encoding?: string;
  decimal?: 'point' | 'comma';
  worksheet?: string;
}

/** Each overrides the headers of a waveform file. */
export interface WaveformSettings {
  sampleInterval?: number;
  delay?: number;
  headerUnit?: 'm' | 'ft' | 'cm' | 'mm' | 'in';
}

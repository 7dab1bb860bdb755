import type { PlotOptions } from '@observablehq/plot';
import type { Quantity } from './units.ts';

export interface LegendEntry {
  label: string;
  colour: string;
  /** An area is see-through, like a band, and a block is solid. */
  symbol?: 'line' | 'dashed' | 'dot' | 'area' | 'block';
}

/** The room, in pixels, for a figure on a page of its own. It fits both A4 and Letter. */
export const OWN_PAGE = { width: 680, height: 860 } as const;

export interface Figure {
  /** Kebab-case and unique in a presentation: it names the exported file. */
  id: string;
  title: string;
  caption?: string;
  /** How much of a row the figure takes. Half by default. */
  span?: 'third' | 'half' | 'full';
  /**
   * Prints on a page of its own and is never shrunk, so a drawing to scale keeps it: a pixel is 1/96 inch.
   * It has `OWN_PAGE` of room, with its key. For a longer log, give one figure for each page.
   */
  ownPage?: boolean;
  legend?: LegendEntry[];
  /** A continuous scale, in display units. */
  colourBar?: { label: string; domain: readonly [number, number]; colour(fraction: number): string };
  /** No facets with their own legends, titles or tips: the figure has to be one static SVG. */
  plot(width: number): PlotOptions;
}

export type Cell = number | string | null;

export interface DataTable {
  /** Kebab-case and unique in a presentation: it names the exported file. */
  id: string;
  title: string;
  note?: string;
  /** A column with a quantity holds SI values, converted when shown or exported. */
  columns: { title: string; quantity?: Quantity; decimals?: number }[];
  rows: Cell[][];
  /** The column whose cells are hole names, which the site links to. */
  holeColumn?: number;
  /** Too long to read: it is exported, but neither shown nor printed. */
  exportOnly?: boolean;
}

/** A headline number or a line of geometry, already formatted. */
export interface Fact {
  label: string;
  value: string;
  detail?: string;
}

export interface Section {
  title: string;
  paragraphs?: string[];
  facts?: Fact[];
  figures?: Figure[];
  tables?: DataTable[];
  /** Cross-checks, which the PDF leaves to the HTML report and the exports. */
  workings?: boolean;
}

/** All that the site, the report and the exports show of a result. Every string is plain text. */
export interface Presentation {
  headline: Fact[];
  sections: Section[];
  methods: string[];
  limits: string[];
}

/** One property down a hole, in SI. A step curve has `bottom`, and its `depth` is each step's top. */
export interface DepthCurve {
  /** Curves with one mnemonic share a track: VS, VP, PR, G0, E, K, RHOB, VOID, PORO, RER, UCS, RADIUS, FFREQ. */
  mnemonic: string;
  title: string;
  quantity: Quantity;
  points: { depth: number; bottom?: number; value: number | null; low?: number | null; high?: number | null }[];
}

/** What a result says about one hole, for the borehole picture and the LAS and AGS exports. */
export interface HoleLog {
  hole: string;
  curves: DepthCurve[];
  fractures?: { depth: number; dip: number; dipDirection: number }[];
}

/** One wave's picks down a hole, with the traces where there are any, for the printed log. */
export interface Arrivals {
  /** Such as "S-wave". */
  wave: string;
  picks: { depth: number; time: number; used: boolean }[];
  traces?: {
    startTime: number;
    sampleInterval: number;
    /** The sample value that swings one row spacing. */
    fullScale: number;
    /** A depth's traces are overlaid, and the second, of the opposite blow, takes another colour. */
    rows: { depth: number; overlaid: (ArrayLike<number> | undefined)[] }[];
  };
}

import { extent } from '../../../core/statistics.ts';
import { evenly } from '../../../core/subsample.ts';
import type { Figure } from '../../../presentation/content.ts';
import type { Units } from '../../../presentation/units.ts';
import type { CaseResult } from '../result.ts';
import { trendFigure, type Series, type Trend } from './trends.ts';
import { covLabel, lengthLabel, settingsLabel, shiftQuantity } from './wording.ts';

export type MeasureName = 'shift' | 'amplitudeRatio';

/** Something that the cases differ in. */
interface Axis {
  id: string;
  name: string;
  title: string;
  logarithmic?: boolean;
  valueIn(result: CaseResult): number;
  shown(value: number): number;
  label(value: number): string;
}

const MOST_SERIES = 8;
const MOST_PANELS = 3;

/** The paper's plots: a measure against COV, correlation length, each other swept setting, and distance. */
export function sweepFigures(cases: readonly CaseResult[], name: MeasureName, units: Units): Figure[] {
  const measure: Trend['measure'] =
    name === 'shift'
      ? { title: 'Shift', quantity: shiftQuantity(cases), uniform: 0 }
      : { title: 'Amplitude ratio', quantity: 'ratio', uniform: 1 };
  const sweep = new Sweep(cases, name, measure, units);
  const varied = sweep.axes.filter((axis) => valuesOf(cases, axis).length > 1);
  return [...varied.map((axis) => sweep.against(axis)), ...sweep.againstDistance()];
}

class Sweep {
  /** COV, correlation length, then the other settings. */
  readonly axes: Axis[];
  private readonly id: string;

  constructor(
    private readonly cases: readonly CaseResult[],
    private readonly name: MeasureName,
    private readonly measure: Trend['measure'],
    private readonly units: Units,
  ) {
    this.axes = axesOf(cases, units);
    this.id = name === 'shift' ? 'shift' : 'amplitude';
  }

  /** At the middle receiver, as the paper has it. */
  against(axis: Axis): Figure {
    const [cov, length] = this.axes;
    const grouping = axis === cov ? length : cov;
    const { cases, held } = this.holdingAllBut(axis, grouping);
    const receiver = middleOf(
      [...cases[0].receivers.keys()].sort((a, b) => cases[0].receivers[a].distance - cases[0].receivers[b].distance),
    );
    const series = seriesOf(cases, grouping, (result) => [
      { at: axis.shown(axis.valueIn(result)), spread: result.receivers[receiver][this.name] },
    ]);
    const place = `Receiver ${receiver + 1}, ${this.units.format('length', cases[0].receivers[receiver].distance)} from the source`;
    const text = {
      id: `${this.id}-by-${axis.id}`,
      title: `${this.measure.title} against ${axis.name}`,
      caption: `${[place, ...held].join('; ')}.`,
    };
    return trendFigure(
      { ...text, xLabel: axis.title, logarithmic: axis.logarithmic, measure: this.measure, series },
      this.units,
    );
  }

  /** One panel for each correlation length, on one scale. */
  againstDistance(): Figure[] {
    const [cov, length] = this.axes;
    const { cases, held } = this.holdingAllBut(cov, length);
    const lengths = evenly(valuesOf(cases, length), MOST_PANELS);
    const spreads = cases.flatMap((result) => result.receivers.map((receiver) => receiver[this.name]));
    const range = extent([this.measure.uniform, ...spreads.flatMap(({ min, max }) => [min ?? NaN, max ?? NaN])]);
    return lengths.map((value, panel) => {
      const series = seriesOf(
        cases.filter((result) => result.correlationLength === value),
        cov,
        (result) =>
          result.receivers.map((receiver) => ({
            at: this.units.value('length', receiver.distance),
            spread: receiver[this.name],
          })),
      );
      const text = {
        id: `${this.id}-by-distance${lengths.length > 1 ? `-${panel + 1}` : ''}`,
        title: `${this.measure.title} against distance, ${length.label(value)}`,
        caption: held.length > 0 ? `With ${held.join('; ')}.` : undefined,
        span: lengths.length === 3 ? ('third' as const) : undefined,
      };
      const xLabel = this.units.label('Distance', 'length');
      return trendFigure(
        { ...text, xLabel, measure: this.measure, series, range: range[0] < range[1] ? range : undefined },
        this.units,
      );
    });
  }

  /** The cases in which every other axis has its middle value, with those values in words. */
  private holdingAllBut(...free: Axis[]): { cases: readonly CaseResult[]; held: string[] } {
    let { cases } = this;
    const held: string[] = [];
    for (const axis of this.axes.filter((each) => !free.includes(each))) {
      const value = middleOf(valuesOf(cases, axis));
      cases = cases.filter((result) => axis.valueIn(result) === value);
      held.push(axis.label(value));
    }
    return { cases, held };
  }
}

function axesOf(cases: readonly CaseResult[], units: Units): Axis[] {
  const cov: Axis = {
    ...{ id: 'cov', name: 'COV', title: units.label('COV', 'percent') },
    valueIn: (result) => result.cov,
    shown: (value) => units.value('percent', value),
    label: (value) => covLabel(value, units),
  };
  const length: Axis = {
    ...{
      id: 'length',
      name: 'correlation length',
      title: units.label('Correlation length a', 'length'),
      logarithmic: true,
    },
    valueIn: (result) => result.correlationLength,
    shown: (value) => units.value('length', value),
    label: (value) => lengthLabel(value, units),
  };
  const others = Object.keys(cases[0].settings).filter(
    (setting) => !/^heterogeneity\.(cov|correlationLength)\b/.test(setting),
  );
  const settings = others.map((setting, i): Axis => ({
    ...{ id: `setting-${i + 1}`, name: setting, title: `${setting} (SI units)` },
    valueIn: (result) => result.settings[setting],
    shown: (value) => value,
    label: (value) => settingsLabel({ [setting]: value }),
  }));
  return [cov, length, ...settings];
}

function seriesOf(
  cases: readonly CaseResult[],
  grouping: Axis,
  pointsOf: (result: CaseResult) => Series['points'],
): Series[] {
  return evenly(valuesOf(cases, grouping), MOST_SERIES).map((value) => ({
    label: grouping.label(value),
    points: cases.filter((result) => grouping.valueIn(result) === value).flatMap(pointsOf),
  }));
}

function valuesOf(cases: readonly CaseResult[], axis: Axis): number[] {
  return [...new Set(cases.map(axis.valueIn))].sort((a, b) => a - b);
}

function middleOf<Item>(items: readonly Item[]): Item {
  return items[items.length >> 1];
}

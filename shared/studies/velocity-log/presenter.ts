import type { DataTable, DepthCurve, Fact, Section } from '../../presentation/content.ts';
import type { Quantity, Units } from '../../presentation/units.ts';
import { wirelineGroups } from '../../study-kit/ags/wireline.ts';
import type { Presenter } from '../../study-kit/presenter.ts';
import { siteParts } from '../../study-kit/profile/stated/presentation.ts';
import type { StoredResult } from '../../study-kit/study.ts';
import { METHODS } from './equations.ts';
import { porosityOf } from './inversion.ts';
import { elasticHeadline, voidRatioLeads, zoneTable } from './presentation/elastic-summary.ts';
import { elasticFigures, voidRatioFigure } from './presentation/profile-figures.ts';
import { contributionFigure, errorNormFigures } from './presentation/sensitivity-figures.ts';
import {
  contributionTable,
  errorNormTables,
  laboratoryTables,
  moduliTable,
  soilTable,
  voidRatioTables,
} from './presentation/tables.ts';
import { INPUT_TITLES, METHOD_TITLES, type Band, type LogRow, type VelocityLogResult } from './result.ts';
import type { VelocityLogSurvey } from './survey.ts';

export const presenter: Presenter<VelocityLogResult> = {
  async present(result, { units }) {
    const ofSoil = (texts: string[]): string[] => (result.errorNorms ? texts : []);
    const site = siteParts(result.holes ?? [], units);
    return {
      headline: [...headline(result, units), ...site.headline],
      sections: [...sections(result, units), ...site.sections],
      methods: [
        'The moduli are dynamic: G = ρ·Vs², K = ρ·(Vp² − 4Vs²/3) and E = 2G(1 + ν), with Poisson’s ratio ν from Vp/Vs.',
        ...(result.zones
          ? [
              'Zones are the steps that best fit the logarithms of Vp and Vs, each paying for itself against the log’s noise.',
            ]
          : []),
        ...ofSoil([
          'Void ratio follows from Vp and Vs by the equations of Wood, Gassmann and Foti, as compared by Lee, Park, Yoon and Yoon (2013). They found Gassmann’s closest to their laboratory values.',
          'That paper’s form of Wood’s equation makes the grains rigid. The true mixture is given beside it, with and without shear.',
          'A measured density enters the shear modulus and Gassmann’s inertia. Otherwise the density is that of saturated soil at the void ratio sought.',
          'The band comes from independent random draws of the inputs. A draw with no root counts as beyond the band.',
        ]),
        ...site.methods,
      ],
      limits: [
        ...ofSoil([
          'The equations hold in fully saturated, uncemented soil. A trace of gas lowers Vp and makes the soil read looser.',
          'The band covers the inputs alone. The differences between the methods show how much the choice of equation adds.',
        ]),
        'The moduli are for small strains, and undrained below the water table. They assume isotropic ground, and a rock mass’s static moduli are lower.',
      ],
    };
  },

  // A table of velocities does not say which tool measured them, and the standard codes each name one.
  ags: (result, log) =>
    wirelineGroups(result, log, { code: 'VLOG', meaning: 'Velocity log, tool not stated', own: true }),

  logs({ rows, method, name, provenance }) {
    const curve = (
      mnemonic: string,
      title: string,
      quantity: Quantity,
      value: (row: LogRow) => number | null,
      band?: (row: LogRow) => Band | null | undefined,
    ): DepthCurve => ({
      mnemonic,
      title,
      quantity,
      points: rows.map((row) => ({
        depth: row.top ?? row.depth,
        ...(row.top !== undefined && { bottom: row.bottom }),
        value: value(row),
        ...band?.(row),
      })),
    });
    const asPorosity = (band?: Band | null): Band | undefined =>
      band ? { low: band.low && porosityOf(band.low), high: band.high && porosityOf(band.high) } : undefined;
    const curves = [
      curve('VP', 'Vp', 'velocity', (row) => row.vp),
      curve('VS', 'Vs', 'velocity', (row) => row.vs),
      curve('RHOB', 'Bulk density', 'density', (row) => row.density),
      curve('PR', 'Poisson’s ratio', 'ratio', (row) => row.poissonRatio),
      curve('G0', 'Shear modulus', 'modulus', (row) => row.shearModulus),
      curve('E', 'Young’s modulus', 'modulus', (row) => row.youngModulus),
      curve('K', 'Bulk modulus', 'modulus', (row) => row.bulkModulus),
      curve(
        'VOID',
        `Void ratio, ${METHOD_TITLES[method]}`,
        'ratio',
        (row) => row.voidRatio[method],
        (row) => row.band?.[method],
      ),
      curve(
        'PORO',
        `Porosity, ${METHOD_TITLES[method]}`,
        'ratio',
        (row) => row.porosity[method],
        (row) => asPorosity(row.band?.[method]),
      ),
    ];
    return [
      {
        hole: provenance.settings.hole ?? name,
        curves: curves.filter(({ points }) => points.some(({ value }) => value !== null)),
      },
    ];
  },
};

function headline(result: VelocityLogResult, units: Units): Fact[] {
  const { summary, method, contributions, laboratory, rows } = result;
  const band = rows.length === 1 ? rows[0].band?.[method] : undefined;
  const extent = band
    ? `90% from ${units.number('ratio', band.low, 2)} to ${band.high?.toFixed(2) ?? 'no limit'}`
    : `Median of ${summary.soilRows} of ${summary.rowCount} rows`;
  const voidRatio =
    summary.voidRatio === null
      ? []
      : [{ label: `Void ratio, ${METHOD_TITLES[method]}`, value: summary.voidRatio.toFixed(3), detail: extent }];
  if (!voidRatioLeads(result)) return [...elasticHeadline(result, units), ...voidRatio];
  const facts: Fact[] = [
    ...voidRatio,
    { label: 'Median Vp', value: units.format('velocity', summary.vp, 0) },
    { label: 'Median Vs', value: units.format('velocity', summary.vs, 0) },
  ];
  const leading = contributions?.[method].at(0);
  if (leading?.share) {
    facts.push({
      label: 'Worth measuring better',
      value: INPUT_TITLES[leading.input],
      detail: `${units.format('percent', leading.share, 0)} of the variance`,
    });
  }
  const errors = METHODS.flatMap((each) => (laboratory?.errors[each] ? { each, ...laboratory.errors[each] } : []));
  const closest = errors.sort((a, b) => b.count - a.count || a.rms - b.rms).at(0);
  if (closest) {
    facts.push({
      label: 'Closest to the laboratory',
      value: METHOD_TITLES[closest.each],
      detail: `RMS error ${closest.rms.toFixed(3)} on ${closest.count} specimens`,
    });
  }
  return facts;
}

function sections(result: StoredResult<VelocityLogResult>, units: Units): Section[] {
  const { rows, method, errorNorms, contributions, laboratory, summary, zones = [] } = result;
  const survey = result.provenance.settings as VelocityLogSurvey;
  const profile = { rows, units, waterTable: survey.waterTable, zones: voidRatioLeads(result) ? [] : zones };
  const thinned = rows.length < summary.rowCount;
  const paragraphs = thinned
    ? [`The figures show ${rows.length} of the ${summary.rowCount} rows. The downloads hold them all.`]
    : [];
  const unlessThinned = (tables: DataTable[]): DataTable[] => (thinned ? [] : tables);
  const voidRatios = unlessThinned(voidRatioTables(result));
  const elastic = {
    title: 'Velocities and moduli',
    paragraphs,
    figures: rows.length > 1 ? elasticFigures(profile) : [],
    tables: [
      ...(zones.length && zones.length < summary.rowCount ? [zoneTable(zones)] : []),
      ...unlessThinned([moduliTable(rows)]),
    ],
  };
  const tested = laboratory ? [{ title: 'Against the laboratory', tables: laboratoryTables(laboratory) }] : [];
  if (!errorNorms) return [{ ...elastic, tables: [...elastic.tables, ...voidRatios.slice(0, 1)] }, ...tested];
  const worth = contributions?.[method].length ? [contributionFigure(method, contributions[method])] : [];
  const [before, after] = voidRatioLeads(result) ? [[], [elastic]] : [[elastic], []];
  return [
    ...before,
    {
      title: 'Void ratio',
      figures: [voidRatioFigure(result, profile), ...worth],
      tables: [
        ...voidRatios,
        ...(contributions ? [contributionTable(contributions, survey.uncertainty)] : []),
        soilTable(survey),
      ],
    },
    ...tested,
    ...after,
    {
      title: 'Error norms',
      paragraphs: [
        `At ${units.format('length', errorNorms.depth, 2)}, each input alone is scaled from 0.01 to 2 times its value. The error norm is (reference − result) / result. A curve ends where the equation loses its root.`,
      ],
      figures: errorNormFigures(errorNorms),
      tables: errorNormTables(errorNorms),
    },
  ];
}

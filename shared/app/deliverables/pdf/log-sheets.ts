import type { Warning } from '../../../core/errors.ts';
import { formatNumber } from '../../../core/number-text.ts';
import type { Arrivals, Fact, HoleLog } from '../../../presentation/content.ts';
import type { LogSheet } from '../../../presentation/pdf/log/sheet.ts';
import { readLogo } from '../../../presentation/pdf/logo.ts';
import type { Units } from '../../../presentation/units.ts';
import type { HoleDetails, ProjectDetails } from '../../../study-kit/profile/details.ts';
import { headline } from '../../../study-kit/profile/headline.ts';
import { describeSoil } from '../../../study-kit/profile/soil-description.ts';
import type { ProfileHole } from '../../../study-kit/profile/types.ts';
import { groupWarnings } from '../../../study-kit/warnings/ranking.ts';
import { byName, holeFinder } from '../../project/names.ts';
import { kindOf } from '../../registry.ts';
import { logsOf, profilesOf, standardSentences, surveyWarnings, type Report, type Survey } from '../report-content.ts';
import { layerTable } from './layer-table.ts';

const MOST_LAYERS_LISTED = 16;
const MOST_ANSWERS = 6;
const FILL = /\b(fill|made ground)\b|매립/i;

/** A sheet for each hole, loaded only when it is drawn. Profiles come first, and so keep their holes' file names. */
export function logSheets(
  { surveys, details }: Pick<Report, 'surveys' | 'details'>,
  units: Units,
): { hole: string; load(): Promise<LogSheet> }[] {
  const logo = readLogo(details.logo ?? '');
  const detailsOf = holeFinder(details);
  const holes = surveys.flatMap((survey) => {
    const profiles = new Map(profilesOf(survey).map((profile) => [profile.id, profile]));
    const warnings = surveyWarnings(survey, details);
    return logsOf(survey)
      .filter(({ curves, fractures }) => curves.length > 0 || fractures?.length)
      .map((log) => ({
        survey,
        log,
        profile: profiles.get(log.hole),
        ground: detailsOf(log.hole),
        warnings: warnings.filter(({ hole = log.hole }) => hole === log.hole),
      }));
  });
  return holes
    .sort((a, b) => Number(!a.profile) - Number(!b.profile) || byName(a.log.hole, b.log.hole))
    .map((hole) => ({ hole: hole.log.hole, load: async () => ({ ...(await sheetOf(hole, details, units)), logo }) }));
}

interface Hole {
  survey: Survey;
  log: HoleLog;
  profile?: ProfileHole;
  ground: HoleDetails;
  warnings: Warning[];
}

async function sheetOf(hole: Hole, details: ProjectDetails, units: Units): Promise<LogSheet> {
  const { survey, log, profile, ground } = hole;
  const { result, presenter, loadPart, revision } = survey;
  const arrivals = (await presenter.arrivals?.(result, log.hole, loadPart)) ?? [];
  const layers = profile && layerTable(profile);
  const isListed = layers !== undefined && layers.rows.length <= MOST_LAYERS_LISTED;
  const answer = profile
    ? headline(profile, units, ground)
    : (await presenter.present(result, { units, loadPart, hole: survey.hole, whole: true })).headline;
  const groups = groupWarnings(hole.warnings, units);
  const strata = ground.strata?.map((stratum) => ({
    ...stratum,
    soil: FILL.test(stratum.description) ? ('fill' as const) : describeSoil(stratum.description).kind,
  }));
  return {
    title: presenter.logTitle ?? `${kindOf(result.kind).title.replace(/ log$/i, '')} log`,
    hole: log.hole,
    project: details.name ?? result.provenance.settings.project ?? result.name,
    firm: details.firm,
    revision,
    particulars: titleBlock(hole, details, units),
    answer: answer.slice(0, MOST_ANSWERS),
    log,
    arrivals,
    ground: { ...ground, strata },
    layers: isListed ? layers : undefined,
    warnings: groups
      .filter(({ severity }) => severity !== 'note')
      .flatMap(({ severity, items }) => items.map(({ text }) => ({ text, critical: severity === 'critical' }))),
    notes: [
      ...(groups.some(({ severity }) => severity === 'critical') ? ['▲ Could change the answer.'] : []),
      ...key(hole, arrivals),
      ...(layers && !isListed ? [`The ${layers.rows.length} layers are listed in the exported tables.`] : []),
      ...standardSentences([survey]),
    ],
  };
}

function titleBlock({ survey: { result, presenter }, ground }: Hole, { client }: ProjectDetails, units: Units): Fact[] {
  const { site, date, operator, equipment } = result.provenance.settings;
  const length = (metres?: number): string => (metres === undefined ? '' : units.format('length', metres, 2));
  const coordinate = (axis: string, metres?: number): string[] =>
    metres === undefined ? [] : [`${axis} ${formatNumber(units.value('length', metres), 1)}`];
  const position = [...coordinate('E', ground.east), ...coordinate('N', ground.north)];
  return Object.entries({
    Client: client,
    Site: site,
    'Survey date': date,
    Operator: operator,
    Equipment: equipment,
    [units.label('Coordinates', 'length')]: position.join('  '),
    'Ground level': length(ground.groundLevel),
    'Depth to water table': length(ground.waterTable),
    'Test method': presenter.standard && `After ${presenter.standard.name}`,
  }).map(([label, value = '']) => ({ label, value }));
}

/** Says what the marks on this sheet mean, and no others. */
function key({ log, ground, profile }: Hole, arrivals: readonly Arrivals[]): string[] {
  const hasBands = log.curves.some(({ points }) => points.some(({ low }) => typeof low === 'number'));
  const hasDensity = profile?.elastic.some(({ density }) => density !== null);
  return [
    hasBands && (profile ? 'Shading is the 90% interval.' : 'Shading is the interval given in the report.'),
    arrivals.length > 0 && 'Red dots are picks, with no correction for the ray’s path.',
    arrivals.some(({ picks }) => picks.some(({ used }) => !used)) && 'Crosses are picks left out.',
    arrivals.some(({ traces }) => traces) && 'Traces are scaled at each depth, with opposite blows overlaid.',
    ground.waterTable !== undefined && '▼ Water table.',
    ground.spt?.some(({ refusal }) => refusal) && 'R: SPT refusal.',
    profile?.s && (hasDensity ? 'Moduli are at small strain.' : 'No density was given, so there are no moduli.'),
  ].filter((sentence) => typeof sentence === 'string');
}

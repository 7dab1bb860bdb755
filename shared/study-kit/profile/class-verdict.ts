import type { Warning } from '../../core/errors.ts';
import { continuedGround, footOfLayers, stiffeningGround } from '../../science/site/extrapolation.ts';
import { byCode, SITE_CODE_NAMES, SITE_CODES, type SiteRule } from '../../science/site/site-class.ts';
import type { SiteClass, SiteCode } from '../../science/site/types.ts';
import { groundOf, type LayeredGround } from '../../science/travel-times/rays.ts';
import { listOf } from '../../science/travel-times/wording.ts';
import type { HoleDetails } from './details.ts';
import { soilFindings, type SoilFinding } from './soil-rules.ts';
import type { ProfileHole } from './types.ts';

export interface ClassVerdict {
  /** The class to print: that of the velocities, unless the soil log's tests overrule it. */
  class: string;
  byVelocity: string;
  /** How sure it is, in a few words and with no units, to print beside the class. */
  qualifier: string;
  /** Other classes that the site may well have. */
  alternatives: string[];
  /** Sentences on what could overrule it. Lengths and speeds are in SI, as in warnings. */
  notes: string[];
}

type Hole = Pick<ProfileHole, 'vs30' | 'siteClass' | 's'>;

/** Errors that no Monte Carlo of one survey covers, such as dispersion and dip, can move all its velocities this much. */
const NEAR_LIMIT = 0.03;
const LIMIT_STEP = 0.001;
/** A class with this share of the realizations is named as an alternative. */
const NOTABLE_SHARE = 0.05;

const ALWAYS: Record<SiteCode, string> = {
  'asce7-16': 'Soft clay (class E) and soils that can fail (class F) are told by soil data, not by Vs.',
  'asce7-22': 'Soft clay (class E) and soils that can fail (class F) are told by soil data, not by Vs.',
  eurocode8: 'Thick soft clay (type S1) and liquefiable or sensitive soil (type S2) are told by soil data, not by Vs.',
  kds17: 'Soils that can fail, peat and thick soft clay (class S6) are told by soil data, not by Vs.',
};

interface ClassEvidence {
  findings: SoilFinding[];
  limits: Record<SiteCode, NearLimit | undefined>;
}

/** The costly part of both the verdicts and the warnings, for a caller that wants both of many holes. */
export function classEvidence(hole: Hole, details: HoleDetails = {}): ClassEvidence {
  const { s, siteClass } = hole;
  return {
    findings: s?.layers.length ? soilFindings(s.layers, details) : [],
    limits: byCode((rule, code) => (siteClass ? nearestLimit(hole, rule, siteClass[code].class) : undefined)),
  };
}

/** For each code, the class to print and how far to trust it. Null where the hole has no class. */
export function classVerdicts(
  hole: Hole,
  details: HoleDetails = {},
  { findings, limits } = classEvidence(hole, details),
): Record<SiteCode, ClassVerdict> | null {
  const { siteClass } = hole;
  if (!siteClass) return null;
  return byCode((rule, code): ClassVerdict => {
    const byVelocity = siteClass[code].class;
    const own = findings.filter(({ classes }) => classes[code] && classes[code] !== byVelocity);
    const ruling = own.find(({ standing }) => standing === 'applies');
    const open = own.filter(({ standing }) => standing === 'may-apply');
    const near = ruling ? undefined : limits[code];
    const stiffer = ruling ? undefined : classIfStiffening(hole, rule, byVelocity);
    const shares = ruling ? [] : sharesOf(siteClass[code]);
    const bySoil = [...new Set(open.flatMap(({ classes }) => classes[code] ?? []))];
    const rivals = shares.flatMap(([name, share]) => (name !== byVelocity && share >= NOTABLE_SHARE ? name : []));
    const phrases = [
      ruling && `By ${ruling.condition}; ${byVelocity} from Vs alone`,
      !ruling && sureness(shares, Boolean(near ?? stiffer) || open.length > 0),
      near && `within ${near.percent} of ${near.class}`,
      stiffer && `${stiffer} if the ground stiffens as usual`,
      ...bySoil.map((name) => `${name} if ${open.find(({ classes }) => classes[code] === name)?.condition}`),
    ];
    return {
      class: ruling?.classes[code] ?? byVelocity,
      byVelocity,
      qualifier: phrases.filter(Boolean).join('; '),
      alternatives: [...new Set([...bySoil, ...rivals, near?.class ?? [], stiffer ?? []].flat())],
      notes: [
        ...own.map(({ sentence }) => sentence),
        ...(near ? [nearSentence([{ code, ...near }])] : []),
        ...(own.length === 0 ? [ALWAYS[code]] : []),
      ],
    };
  });
}

/** What could change a hole's class, each said once for all the codes. Each message is a whole sentence. */
export function classWarnings(
  hole: Hole,
  details: HoleDetails = {},
  { findings, limits } = classEvidence(hole, details),
): Warning[] {
  const { siteClass } = hole;
  if (!siteClass) return [];
  const bySoil = findings
    .filter(({ standing }) => standing !== 'ruled-out')
    .filter(({ classes }) => SITE_CODE_NAMES.some((code) => classes[code] && classes[code] !== siteClass[code].class))
    .map(({ standing, sentence, depth, classes }): Warning => {
      const code = standing === 'applies' ? 'class-set-by-soil' : 'class-needs-soil-data';
      return { code, message: sentence, severity: classes['asce7-16'] ? 'critical' : 'caution', depth };
    });
  const near = SITE_CODE_NAMES.flatMap((code) => {
    const limit = limits[code];
    return limit ? [{ code, ...limit }] : [];
  });
  if (near.length === 0) return bySoil;
  return [...bySoil, { code: 'class-near-limit', message: nearSentence(near), severity: 'critical' }];
}

function sharesOf({ probabilities }: SiteClass): [string, number][] {
  return Object.entries(probabilities ?? {})
    .filter(([, share]) => share >= 0.01)
    .sort((a, b) => b[1] - a[1]);
}

/** A Monte Carlo that never leaves one class is not quoted where something outside it could change the class. */
function sureness(shares: readonly [string, number][], isContested: boolean): string {
  if (shares.length === 0 || (shares.length === 1 && isContested)) return 'From Vs alone';
  const percent = (share: number): string => (share > 0.99 ? 'over 99%' : `${Math.round(100 * share)}%`);
  return `From Vs alone: ${shares.map(([name, share]) => `${name} ${percent(share)}`).join(', ')}`;
}

interface NearLimit {
  class: string;
  percent: string;
  direction: 'lower' | 'higher';
}

/** The least change of all the velocities that changes the class, which serves rules on rock depth as well as on Vs30. */
function nearestLimit({ s, vs30 }: Hole, rule: SiteRule, own: string): NearLimit | undefined {
  if (!s?.layers.length) return undefined;
  const foot = footOfLayers(s.layers, vs30.lastInterval);
  const { boundaries, slowness } = continuedGround(groundOf(s.layers), foot);
  for (let step = 1; step * LIMIT_STEP <= NEAR_LIMIT; step++) {
    for (const sign of [-1, 1]) {
      const factor = 1 + sign * step * LIMIT_STEP;
      const scaled: LayeredGround = { boundaries, slowness: slowness.map((value) => value / factor) };
      const other = rule.classify(scaled, foot.depth);
      if (other === own) continue;
      return {
        class: other,
        percent: `${(100 * step * LIMIT_STEP).toFixed(1)}%`,
        direction: sign < 0 ? 'lower' : 'higher',
      };
    }
  }
  return undefined;
}

function nearSentence(limits: readonly (NearLimit & { code: SiteCode })[]): string {
  const changes = limits.map(
    ({ code, percent, direction, class: name }) =>
      `${name} in ${SITE_CODES[code].title} if Vs were ${percent} ${direction}`,
  );
  return `The site is near a class limit: it would be ${listOf(changes)}. A second survey could differ by that much.`;
}

function classIfStiffening({ s, vs30 }: Hole, rule: SiteRule, own: string): string | undefined {
  if (!s?.layers.length || !vs30.extrapolated) return undefined;
  const foot = footOfLayers(s.layers, vs30.lastInterval);
  const other = rule.classify(stiffeningGround(groundOf(s.layers), foot), foot.depth);
  return other === own ? undefined : other;
}

// What the words of a boring log say of a stratum, in the terms of BS 5930, ASTM D2488 and Korean logs.

export type SoilKind = 'clay' | 'silt' | 'peat' | 'sand' | 'gravel' | 'rock';

export interface DescribedSoil {
  /** The principal soil. Undefined where the words name none. */
  kind?: SoilKind;
  /** The weakest consistency or density named: "soft to firm" is weak. */
  state?: 'weak' | 'strong';
  sensitive: boolean;
}

const NOUNS: [SoilKind, RegExp][] = [
  ['clay', /\b(clays?|mud)\b|점토(?!질)|점성토/gi],
  ['silt', /\b(silts?|loess)\b|실트(?!질)/gi],
  ['peat', /\b(peat|muck|gyttja)\b|이탄|유기질토/gi],
  ['sand', /\bsands?\b|모래(?!질)|사질토/gi],
  ['gravel', /\b(gravels?|cobbles|boulders)\b|자갈(?!질)/gi],
  ['rock', /\b(\w*rock|\w+stone|shale|chalk|granite|basalt|gneiss|schist|tuff|concrete)\b|[연경화통반]암|암반/gi],
];

const GROUP_SYMBOL = /\b(?:[CMO][LH]|[SG][WPMC]|P[Tt])\b/;
const SYMBOL_KINDS: Record<string, SoilKind> = { C: 'clay', O: 'clay', M: 'silt', S: 'sand', G: 'gravel', P: 'peat' };

/** What follows these words is a minor constituent. */
const MINOR = /\b(?:with|and occasional|trace|some|containing)\b|\.\s/i;

export function describeSoil(description: string): DescribedSoil {
  // Brackets hold the formation's name, such as (LONDON CLAY), whatever the stratum is made of.
  const text = description.replace(/\([^()]*\)|\[[^[\]]*\]/g, ' ');
  const [main] = text.split(MINOR);
  const symbol = GROUP_SYMBOL.exec(description)?.[0];
  const weak = /\b(soft|loose)\b|연약|느슨/i.test(text);
  const strong = /\b(firm|stiff|hard|dense)\b|견고|단단|조밀/i.test(main);
  return {
    kind: principalSoil(text, true) ?? principalSoil(main, false) ?? (symbol ? SYMBOL_KINDS[symbol[0]] : undefined),
    state: weak ? 'weak' : strong ? 'strong' : undefined,
    sensitive: /\b(quick|sensitive)\b/i.test(text),
  };
}

/** British logs put the principal soil in capitals. Otherwise it is the last noun, after its adjectives. */
function principalSoil(text: string, inCapitals: boolean): SoilKind | undefined {
  if (inCapitals && text === text.toUpperCase()) return undefined;
  const found = NOUNS.flatMap(([kind, pattern]) => [...text.matchAll(pattern)].map((match) => ({ kind, match })))
    .filter(({ match: [word] }) => !inCapitals || /^[A-Z]+$/.test(word))
    .sort((a, b) => a.match.index - b.match.index);
  return found.at(inCapitals ? 0 : -1)?.kind;
}

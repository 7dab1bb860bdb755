import { TRACES_PART, type DisplayTraces } from '../../science/picking/types.ts';
import { WAVES } from '../../science/travel-times/types.ts';
import type { Presenter } from '../../study-kit/presenter.ts';
import { headline } from '../../study-kit/profile/headline.ts';
import { logOf } from '../../study-kit/profile/logs.ts';
import { siteSection } from '../../study-kit/profile/tables.ts';
import { crossholeGroups } from './ags.ts';
import { arrivalsOf } from './presentation/arrivals.ts';
import { limitsOf, methodsOf } from './presentation/prose.ts';
import { recordsSection, waveSection } from './presentation/sections.ts';
import type { CrossholeProfileResult } from './result.ts';
import type { CrossholeProfileSurvey } from './survey.ts';

export const presenter: Presenter<CrossholeProfileResult> = {
  standard: { name: 'ASTM D4428', subject: 'crosshole seismic testing' },

  logTitle: 'Crosshole seismic log',

  async present(result, { units, loadPart }) {
    const [hole] = result.holes;
    const traces = result.picked ? await loadPart<DisplayTraces[]>(TRACES_PART) : [];
    const sections = [
      ...WAVES.flatMap((wave) => (hole[wave] ? waveSection(wave, hole[wave], hole, units) : [])),
      siteSection(hole),
      recordsSection(hole, traces, units),
    ];
    return {
      headline: headline(hole, units),
      sections: sections.filter(({ figures, tables }) => figures?.length || tables?.length),
      methods: methodsOf(result, result.provenance.settings as CrossholeProfileSurvey, units),
      limits: limitsOf(hole),
    };
  },

  holes: ({ holes }) => holes.map(({ id }) => id),
  logs: ({ holes }) => holes.map(logOf),
  arrivals: arrivalsOf,
  ags: crossholeGroups,
};

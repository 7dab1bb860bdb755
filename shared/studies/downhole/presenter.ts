import { TRACES_PART, type DisplayTraces } from '../../science/picking/types.ts';
import type { Presenter } from '../../study-kit/presenter.ts';
import { logOf } from '../../study-kit/profile/logs.ts';
import { presentHoles } from '../../study-kit/profile/many-holes.ts';
import { downholeGroups } from './ags.ts';
import { loadHole } from './holes.ts';
import { hasRecords } from './input/records/fields.ts';
import { arrivalsOf } from './presentation/arrivals.ts';
import { presentHole } from './presentation/one-hole.ts';
import { limitsOf, methodsOf } from './presentation/prose.ts';
import { allPicksTable } from './presentation/tables.ts';
import { FITTED_TRACES_PART, type DownholeResult, type FittedTraces } from './result.ts';
import type { DownholeSurvey } from './survey.ts';

export const presenter: Presenter<DownholeResult> = {
  async present(result, { units, loadPart, hole: id }) {
    const survey = result.provenance.settings as DownholeSurvey;
    const hole = await loadHole(result, loadPart, id);
    const holes = hole ? [hole] : result.holes;
    const traces = hole && hasRecords(survey) ? await loadPart<DisplayTraces>(TRACES_PART) : {};
    const fitted = hole?.waveformFit?.misfit && (await loadPart<FittedTraces>(FITTED_TRACES_PART));
    return {
      ...(hole
        ? presentHole(hole, { traces, fitted }, units)
        : presentHoles(result, units, result.abridged ? [] : [allPicksTable(holes)])),
      methods: methodsOf(result, holes, survey, units),
      limits: limitsOf(holes),
    };
  },

  holes: (result) => result.holes.map(({ id }) => id),

  standard: { name: 'ASTM D7400', subject: 'downhole seismic testing' },

  logTitle: 'Downhole seismic log',

  arrivals: arrivalsOf,

  ags: (result, { hole }) => downholeGroups(result, hole),

  logs: (result) => result.holes.map(logOf).filter(({ curves }) => curves.length > 0),
};

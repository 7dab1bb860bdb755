import type { Presenter } from '../presentation/presenter.ts';
import { loadHole } from './holes.ts';
import { TRACES_PART, type DisplayTraces } from './pickers/types.ts';
import { logOf } from './presentation/logs.ts';
import { presentHoles } from './presentation/many-holes.ts';
import { presentHole } from './presentation/one-hole.ts';
import { limitsOf, methodsOf } from './presentation/prose.ts';
import { hasRecords } from './records/fields.ts';
import type { DownholeResult } from './result.ts';
import type { DownholeSurvey } from './schema.ts';

export const presenter: Presenter<DownholeResult> = {
  async present(result, { units, loadPart, hole: id }) {
    const survey = result.provenance.settings as DownholeSurvey;
    const hole = await loadHole(result, loadPart, id);
    const holes = hole ? [hole] : result.holes;
    const traces = hole && hasRecords(survey) ? await loadPart<DisplayTraces>(TRACES_PART) : {};
    return {
      ...(hole ? presentHole(hole, traces, units) : presentHoles(result, units)),
      methods: methodsOf(result, holes, survey, units),
      limits: limitsOf(holes),
    };
  },

  holes: (result) => result.holes.map(({ id }) => id),

  logs: (result) => result.holes.map(logOf).filter(({ curves }) => curves.length > 0),
};

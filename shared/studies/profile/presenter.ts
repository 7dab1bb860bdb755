import type { Presenter } from '../../study-kit/presenter.ts';
import { headline } from '../../study-kit/profile/headline.ts';
import { logOf } from '../../study-kit/profile/logs.ts';
import { presentHoles } from '../../study-kit/profile/many-holes.ts';
import { STATED_LIMITS, STATED_METHODS, statedSection } from '../../study-kit/profile/stated/presentation.ts';
import { siteSection } from '../../study-kit/profile/tables.ts';
import { profileGroups } from './ags.ts';
import type { ProfileResult } from './result.ts';

export const presenter: Presenter<ProfileResult> = {
  logTitle: 'Velocity profile log',

  async present(result, { units, hole: id }) {
    const hole = result.holes.length === 1 ? result.holes[0] : result.holes.find((each) => each.id === id);
    const prose = { methods: STATED_METHODS, limits: STATED_LIMITS };
    if (!hole) return { ...presentHoles(result, units), ...prose };
    const sections = [statedSection(hole, units), siteSection(hole)];
    return { headline: headline(hole, units), sections: sections.filter(({ tables }) => tables?.length), ...prose };
  },

  holes: ({ holes }) => holes.map(({ id }) => id),
  logs: ({ holes }) => holes.map(logOf),
  ags: (result, { hole }) => profileGroups(result, hole),
};

import type { Groups } from '../../formats/ags/dictionary.ts';
import type { HoleLog } from '../../presentation/content.ts';
import { wirelineGroups } from '../../study-kit/ags/wireline.ts';
import type { StoredResult } from '../../study-kit/study.ts';
import { apparentPlane } from './orientation.ts';
import type { TeleviewerResult } from './result.ts';

/** Breakouts and induced fractures stay out of DISC, which is for the ground's own discontinuities. */
export function agsGroups(result: StoredResult<TeleviewerResult>, log: HoleLog): Groups[] {
  const isCorrected = Boolean(result.orientation?.stations.length);
  const DISC = result.fractures.map((fracture, index) => {
    const { depth, dip, dipDirection, set } = fracture;
    const seen = apparentPlane(fracture);
    return {
      LOCA_ID: log.hole,
      DISC_TOP: depth,
      DISC_BASE: depth,
      ...(set && { FRAC_SET: String(set) }),
      DISC_NUMB: String(index + 1),
      DISC_DIP: dip.toFixed(0),
      DISC_DIR: String(Math.round(dipDirection) % 360),
      DISC_REM: isCorrected
        ? `From the televiewer image, corrected for the hole deviation. Apparent ${seen.dip.toFixed(0)}/${Math.round(seen.dipDirection) % 360}`
        : 'From the televiewer image, with the hole assumed vertical',
    };
  });
  return [...wirelineGroups(result, log, { code: 'ABI', meaning: 'Acoustic Borehole Imager' }), { DISC }];
}

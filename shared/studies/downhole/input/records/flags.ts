import type { Warning } from '../../../../core/errors.ts';
import { extent } from '../../../../core/statistics.ts';
import { groups } from '../../../../science/picking/receivers.ts';
import type { RecordFlag, Wave } from '../../../../science/picking/types.ts';
import type { Shot } from './recording.ts';

export function waveOf({ blow }: Pick<Shot, 'blow'>): Wave {
  return blow === 'vertical' ? 'p' : 's';
}

export function flagOn(
  record: Pick<Shot, 'name' | 'depth' | 'blow'>,
  code: RecordFlag['code'],
  message: string,
): RecordFlag {
  return { code, wave: waveOf(record), depth: record.depth, record: record.name, message };
}

const SUMMARIES: Record<RecordFlag['code'], Pick<Warning, 'code' | 'severity'> & { text: string }> = {
  dead: { code: 'dead-record', severity: 'note', text: 'Dead records or channels were left out' },
  clipped: { code: 'clipped-record', severity: 'note', text: 'Clipped records had their peaks rebuilt' },
  noisy: { code: 'noisy-record', severity: 'note', text: 'Noisy records were left out or count for less' },
  swapped: { code: 'swapped-blows', severity: 'note', text: 'Swapped blows were turned round' },
  trigger: { code: 'trigger-error', severity: 'caution', text: 'Blows at one depth disagree on the trigger time' },
  rejected: { code: 'rejected-record', severity: 'note', text: 'Records were left out on request' },
  unpaired: { code: 'unpaired-blow', severity: 'note', text: 'Only one blow direction was usable' },
  unpicked: { code: 'no-arrival', severity: 'caution', text: 'No arrival could be picked' },
  'cycle-skip': {
    code: 'cycle-skip',
    severity: 'caution',
    text: 'The pick may be on the wrong cycle, and should be reviewed',
  },
  'tube-wave': { code: 'tube-wave', severity: 'caution', text: 'A tube wave hides the P-wave, which was not picked' },
};

const MOST_LISTED = 12;

/** One warning for each kind of flag, naming the depths and records. */
export function summarizeFlags(flags: readonly RecordFlag[]): Warning[] {
  return groups(flags, ({ code }) => code).map((alike) => {
    const { text, ...kind } = SUMMARIES[alike[0].code];
    const places = [
      ...new Set(alike.map(({ depth, record, wave }) => `${depth} m (${record ?? `${wave.toUpperCase()}-wave`})`)),
    ];
    const more = places.length > MOST_LISTED ? ` and ${places.length - MOST_LISTED} more` : '';
    const message = `${text}: ${places.slice(0, MOST_LISTED).join(', ')}${more}.`;
    return { ...kind, message, depth: extent(alike.map(({ depth }) => depth))[0] };
  });
}

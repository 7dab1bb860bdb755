import type { Warning } from '../../../../core/errors.ts';
import { groups } from '../../../../science/picking/receivers.ts';
import { listOf } from '../../../../science/travel-times/wording.ts';

/** Without letter case, spaces, or what a stray byte decodes to. */
const keyOf = (name: string): string => name.replace(/[\s\u0080-\u00ff\ufffd]/g, '').toLowerCase();

/**
 * Gives one name to a hole that a slip of typing or a damaged byte has split, as into BH-1 and bh-1. Names that share
 * a depth are left apart, since they may well be two holes.
 */
export function joinSpellings(
  holes: readonly (string | undefined)[],
  depths: Float64Array,
  file: string,
  warnings: Warning[],
): (string | undefined)[] {
  const named = holes.flatMap((name, row) => (name === undefined ? [] : [{ name, depth: depths[row] }]));
  const renamed = new Map<string | undefined, string>();
  for (const alike of groups(named, ({ name }) => keyOf(name))) {
    const [usual, ...others] = groups(alike, ({ name }) => name).sort((a, b) => b.length - a.length);
    const taken = new Set(usual.map(({ depth }) => depth));
    for (const rows of others) {
      if (!rows.some(({ depth }) => taken.has(depth))) renamed.set(rows[0].name, usual[0].name);
    }
  }
  if (renamed.size > 0) {
    const changes = listOf([...renamed].map(([from, to]) => `"${from}" as "${to}"`));
    const message = `In ${file}, hole names that differ only in spelling were joined: ${changes}. If they are separate holes, rename them.`;
    warnings.push({ code: 'holes-joined', message });
  }
  return holes.map((name) => renamed.get(name) ?? name);
}

import { readFileSync } from 'node:fs';

/** Linux carries a parent's peak over into `maxRSS`, so read this process's own where it is offered. */
export function peakBytes() {
  const own =
    process.platform === 'linux' ? /VmHWM:\s*(\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))?.[1] : undefined;
  return 1024 * Number(own ?? process.resourceUsage().maxRSS);
}

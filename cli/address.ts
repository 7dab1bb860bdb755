import { CommandError } from './terminal.ts';

export function isLoopback(host: string): boolean {
  return /^(127\.0\.0\.1|localhost|\[::1\])([:/]|$)/.test(host);
}

export function secureAddress(address: string): URL {
  const url = URL.canParse(address) ? new URL(address) : undefined;
  if (url && (url.protocol === 'https:' || (url.protocol === 'http:' && isLoopback(url.host)))) return url;
  throw new CommandError(2, `${address} must be an https address, or http on this machine.`);
}

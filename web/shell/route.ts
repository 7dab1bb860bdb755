import { createSubscriber } from 'svelte/reactivity';

export interface Route {
  path: string[];
  query: URLSearchParams;
}

const subscribe = createSubscriber((update) => {
  addEventListener('hashchange', update);
  return () => removeEventListener('hashchange', update);
});

/** All that a page shows is in the address, so any link can be shared. */
export function currentRoute(): Route {
  subscribe();
  return parse(location.hash);
}

function parse(hash: string): Route {
  const url = new URL(`/.${hash.slice(1) || '/'}`, location.origin);
  return { path: url.pathname.split('/').filter(Boolean), query: url.searchParams };
}

type Query = Record<string, string | readonly string[] | undefined>;

export function link(path: string, query: Query = {}): string {
  const pairs = Object.entries(query).flatMap(([key, value]) => [value ?? []].flat().map((item) => [key, item]));
  return `#/${path}${pairs.length ? `?${new URLSearchParams(pairs)}` : ''}`;
}

export function go(target: string, { replace = false } = {}): void {
  if (replace) location.replace(target);
  else location.assign(target);
}

/** The site's content security policy, in both homes. The cloud adds the origins of its bucket and its sign-in. */
export function contentPolicy(otherOrigins: readonly string[] = []): string {
  return [
    "default-src 'none'",
    // The wave solver is WebAssembly, and replays a realization in a worker.
    "script-src 'self' 'wasm-unsafe-eval'",
    "worker-src 'self'",
    "style-src 'self'",
    "font-src 'self'",
    "img-src 'self' data: blob:",
    ["connect-src 'self'", ...otherOrigins].join(' '),
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
  ].join('; ');
}

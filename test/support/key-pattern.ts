const compiled = new Map<string, RegExp>();

/** As IAM matches a resource: `*` stands for anything, slashes included. */
export function matchesPattern(pattern: string, text: string) {
  if (!compiled.has(pattern)) {
    compiled.set(pattern, new RegExp(`^${pattern.replace(/[^\w*]/g, '\\$&').replaceAll('*', '.*')}$`, 's'));
  }
  return compiled.get(pattern)!.test(text);
}

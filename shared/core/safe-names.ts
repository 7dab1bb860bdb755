/** A spreadsheet shows text after an apostrophe instead of running it. */
export function defuseFormula(text: string): string {
  return /^\s*[=+\-@]|^[\t\r]/.test(text) ? `'${text}` : text;
}

/** A file name that is safe on every system, whatever the user called the hole or survey. */
export function fileStem(text: string): string {
  const stem = [...text.replace(/[^\p{L}\p{N}_]+/gu, '-').replace(/^-|-$/g, '')].slice(0, 60).join('');
  return /^(con|prn|aux|nul|com\d|lpt\d|)$/i.test(stem) ? `${stem}_` : stem;
}

/** Numbers any repeats, ignoring letter case as Windows and Excel do. */
export function uniqueNames(names: readonly string[], separator = '-'): string[] {
  const taken = new Set<string>();
  return names.map((name) => {
    let unique = name;
    for (let n = 2; taken.has(unique.toLowerCase()); n++) unique = `${name}${separator}${n}`;
    taken.add(unique.toLowerCase());
    return unique;
  });
}

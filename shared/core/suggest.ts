const squash = (word: string): string =>
  word
    .slice(0, 100)
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');

/** The choice that a misspelt word most likely meant, if any is near. */
export function suggest(word: string, choices: Iterable<string>): string | undefined {
  const typed = squash(word);
  let best: string | undefined;
  let least = Math.max(1, Math.floor(typed.length / 3)) + 1;
  for (const choice of choices) {
    const known = squash(choice);
    const [shorter, longer] = typed.length < known.length ? [typed, known] : [known, typed];
    const isPart = shorter.length >= 4 && longer.includes(shorter);
    const distance = Math.min(editDistance(typed, known), isPart ? 1.5 : Infinity);
    if (distance < least && distance < longer.length) [best, least] = [choice, distance];
  }
  return best;
}

/** Insertions, deletions, substitutions and swaps of neighbours (the optimal string alignment distance). */
function editDistance(a: string, b: string): number {
  let twoBack: number[] = [];
  let previous = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      row[j] = Math.min(previous[j] + 1, row[j - 1] + 1, previous[j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1));
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1])
        row[j] = Math.min(row[j], twoBack[j - 2] + 1);
    }
    [twoBack, previous] = [previous, row];
  }
  return previous[b.length];
}

const LONGEST = 40;

/** A user's words on one line of a title or comment, short enough for SWMM's line buffer. */
export function oneLine(words: string): string {
  return [...words.replace(/[\p{C}\p{Z}]+/gu, ' ')].slice(0, 80).join('');
}

/**
 * Hands out SWMM names. It splits lines at spaces, gives meaning to ; " and [, and ignores case, so an id keeps
 * only its letters, digits and plain punctuation, and takes a number if it then meets another.
 */
export function nameGiver(): (id: string) => string {
  const taken = new Set<string>();
  const repeats = new Map<string, number>();
  return (id) => {
    const plain = [...id.replace(/[^\p{L}\p{N}_.()#+/-]/gu, '_')].slice(0, LONGEST).join('');
    const key = plain.toUpperCase();
    let name = plain;
    while (taken.has(name.toUpperCase())) {
      const count = (repeats.get(key) ?? 1) + 1;
      repeats.set(key, count);
      name = `${plain}~${count}`;
    }
    taken.add(name.toUpperCase());
    return name;
  };
}

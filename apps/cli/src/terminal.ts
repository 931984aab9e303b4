// Control characters, and the marks that reorder the text around them.
const UNPRINTABLE = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;

function escaped(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

/** One line that a terminal shows and does not obey. Applied to JSON, it leaves the same JSON value. */
export function printable(line: string): string {
  return line.replace(UNPRINTABLE, escaped);
}

/** The same, for text whose line breaks are meant. */
export function printableLines(lines: string): string {
  return lines.split(/\r?\n/).map(printable).join('\n');
}

/** Prints text that may hold a user's words. */
export function say(lines: string): void {
  process.stdout.write(`${printableLines(lines)}\n`);
}

export function sayJson(value: unknown): void {
  process.stdout.write(`${printable(JSON.stringify(value))}\n`);
}

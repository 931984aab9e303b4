// What XML cannot hold: control characters but tab and line feed, lone surrogates and non-characters.
const NOT_XML = /[^\P{Cc}\t\n]|[\p{Cs}\ufffe\uffff]/gu;
/** Nearly all text has none of these, which is much quicker to see. */
const UNUSUAL = /[^\t\n -~\u00a0-\ud7ff\ue000-\ufffd]/;
const LONGEST_CELL = 32_000;
const ENTITIES: Record<string, string> = { '<': '&lt;', '>': '&gt;', '&': '&amp;', '"': '&quot;' };

export const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';

export function escapeXml(text: string): string {
  return text.replace(/[<>&"]/g, (character) => ENTITIES[character]);
}

export function xmlSafe(text: string): string {
  if (!UNUSUAL.test(text)) return text;
  return text.replace(NOT_XML, (character) => (character === '\r' ? '' : '\ufffd'));
}

export function cellText(text: string): string {
  return xmlSafe(text.length > LONGEST_CELL ? `${text.slice(0, LONGEST_CELL)}…` : text);
}

/** Excel reads _x0041_ as the character of that code, unless the underscore is itself so written. */
export function storedText(text: string): string {
  return text.includes('_x') ? text.replace(/_(?=x[0-9a-fA-F]{4}_)/g, '_x005F_') : text;
}

/** Such a cell needs the Text format, or editing it would turn it into a formula. */
export function looksLikeFormula(text: string): boolean {
  return /^\s*[=+\-@＝＋－＠]/.test(text);
}

/** A page header or footer holds 255 characters, and takes & as the start of a code. */
export function footerText(text: string): string {
  return xmlSafe(text.replace(/\s/g, ' ').slice(0, 80)).replaceAll('&', '&&');
}

/** A legal sheet name that is not among `taken`, which holds lower-case names. */
export function sheetName(wanted: string, taken: ReadonlySet<string>): string {
  const legal = wanted.replace(/[\\/?*[\]:'\s]+/g, ' ').trim() || 'Sheet';
  for (let copy = 1; ; copy++) {
    const suffix = copy === 1 ? '' : ` (${copy})`;
    const name = xmlSafe(legal.slice(0, 31 - suffix.length)) + suffix;
    if (!taken.has(name.toLowerCase()) && name.toLowerCase() !== 'history') return name;
  }
}

import { linkedFile, sheetPrefix } from './links';

/** A text, a reference, a word, or a sign that Excel writes differently or not at all. */
const TOKEN =
  /"[^"]*"|\[(?:'[^']*'|[^[\]'])*\]?|#(?:REF|NUM|VALUE|NULL|DIV\/0)!|[\p{L}\p{N}_.$]+\(?|[;|~!']/gu;
const QUOTED = "(?:'[^']*')+";
const SHEET = String.raw`(\$?)(${QUOTED}|[^.':#$]*)`;
const CORNER = String.raw`\.([$A-Z\d]+)`;
const REFERENCE = new RegExp(String.raw`^\[(?:(${QUOTED})#)?${SHEET}${CORNER}(?::${SHEET}${CORNER})?\]$`);

/** How Excel spells a sign or a function. Empty where nothing in Excel means the same. */
const IN_EXCEL = new Map([
  [';', ','],
  ['|', ';'],
  ['FORMULA(', 'FORMULATEXT('],
  ...['~', '!', "'", 'FDIST(', 'FINV(', 'MULTIPLE.OPERATIONS('].map((token) => [token, ''] as const),
]);

const unquoted = (name: string): string =>
  name.startsWith("'") ? name.slice(1, -1).replaceAll("''", "'") : name;

function referenceOf(token: string, needsFixedSheet: boolean): string {
  if (token.replace(/'[^']*'/g, '').includes('#REF!')) return '#REF!';
  const [, path, fixed, first, from, , last, to] = REFERENCE.exec(token) ?? [];
  const file = path && linkedFile(unquoted(path));
  if (!from || (path && !file) || (!first && (last || path)) || (needsFixedSheet && !fixed)) return '';
  const sheets = last && last !== first ? [first, last] : [first];
  return `${first && sheetPrefix(sheets.map(unquoted), file)}${from}${to ? `:${to}` : ''}`;
}

function tokenOf(token: string, isName: boolean): string {
  if (token.startsWith('"')) return token;
  if (token.startsWith('[')) return referenceOf(token, isName);
  // $$Flow and $Sheet.Flow are names, in a form that we do not read.
  if (/^\$(\$|.*\.)/.test(token)) return '';
  return (
    IN_EXCEL.get(token) ?? (token.endsWith('(') ? token.replace(/^(COM\.MICROSOFT|LEGACY)\./, '') : token)
  );
}

/**
 * of:=SUM([.A1:.A3];[$B.C1]) as SUM(A1:A3,B!C1). Empty if a part has no spelling in Excel, or if the formula is that
 * of a name and its sheet depends on where the name is used.
 */
export function formulaOfOds(written: string, isName = false): string {
  const [prefix, dialect] = /^(?:(of|oooc|msoxl):)?=?/.exec(written)!;
  const body = written.slice(prefix.length);
  if (dialect === 'msoxl') return body;
  // OpenDocument's own CEILING and FLOOR round the other way than Excel's when their step is negative.
  let isRead = !(/(?<!\.)(CEILING|FLOOR)\(/.test(body) && /;\s*-/.test(body));
  const formula = body.replace(TOKEN, (token) => {
    const converted = tokenOf(token, isName);
    isRead &&= converted !== '';
    return converted;
  });
  return isRead ? formula : '';
}

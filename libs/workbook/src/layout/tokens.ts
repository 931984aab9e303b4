import { type Cell, shown } from '../bytes/grid';
import { parseNumber } from '../cells/number';
import { isBlank } from '../cells/reading';
import { isJapanese, plain } from '../words/fold';
import { isSymbol } from '../words/header';
import { type Lexicon } from '../words/lexicon';
import { withoutNumbering } from '../words/terms';

export interface Token {
  kind: 'words' | 'symbol' | 'unit' | 'number' | 'equals' | 'colon' | 'operator' | 'formula' | 'blank';
  text: string;
  cell: Cell;
  isQuoted?: boolean;
}

const LONGEST = 200;
/** The colon in a slope such as 1:0.5 is not a separator. */
const MARKS = /([=≒≈]|(?<!(?:^|[\s=:])1\s?):)/;
const OPERATOR = /^[×*/÷+^·・√(){}[\]-]+$/;
export const WATER_LEVEL = /^[HLF]\.?W\.?L\.?$/i;
const QUALIFIED = /\s*(以上|以下|程度|とする|とした|を確保|を採用).*$/;

/** A number at the start of a text, with its unit, and what follows them. */
function leadingNumber(piece: string, lexicon: Lexicon): [number: string, rest: string] | undefined {
  const [, digits, tail] =
    /^((?:(?:[EWGF]\.?L|T\.?P)\.?\s*|φ\s*)?[-+▲]?\s*\d[\d,]*(?:\.\d+)?(?:\s*×\s*10\^?[-⁻]?[\d⁰¹²³⁴⁵⁶⁷⁸⁹]+)?)([^]*)$/.exec(
      piece,
    ) ?? [];
  if (digits === undefined) return undefined;
  const after = tail.trimStart();
  for (let length = Math.min(after.length, 12); length >= 0; length--) {
    const [unit, rest] = [after.slice(0, length), after.slice(length)];
    if (length > 0 && (/\s$/.test(unit) || !lexicon.unit(unit.replace(/^\((.*)\)$/, '$1')))) continue;
    const isApart =
      rest === '' ||
      /^([\s、,。≦≧≤≥<>→]|\([^()]*\)$)/.test(length > 0 ? rest : tail) ||
      (QUALIFIED.test(rest) && rest.replace(QUALIFIED, '') === '');
    if (!isApart || /^\s*[×*/÷+^·・-]\s*[\d(\w]/.test(rest)) return undefined;
    return [digits.replace(/,$/, '') + unit, rest.replace(QUALIFIED, '').replace(/^[\s、,。]+/, '')];
  }
  return undefined;
}

function kindOf(text: string, lexicon: Lexicon): Token['kind'] {
  if (OPERATOR.test(text)) return 'operator';
  const inner = text.replace(/^[([]\s*(.*?)\s*[)\]]$/, '$1');
  if (lexicon.unit(inner) && !/^([A-Z][a-z]?|t)$/.test(text)) return 'unit';
  if (isJapanese(text.replace(/・/g, ''))) return 'words';
  if (isSymbol(text) || /^[ΔΣ][A-Za-z]\w?$/.test(text)) return WATER_LEVEL.test(text) ? 'words' : 'symbol';
  return lexicon.header(withoutNumbering(text)) || /^[A-Za-z][A-Za-z' _-]{3,}(\(.*\))?$/.test(text)
    ? 'words'
    : 'formula';
}

export function tokensOf(cell: Cell, lexicon: Lexicon): Token[] {
  if (typeof cell.value !== 'string') return [{ kind: 'number', text: shown(cell.value), cell }];
  if (isBlank(cell)) return [{ kind: 'blank', text: '', cell }];
  if (cell.value.length > LONGEST) return [{ kind: 'formula', text: '', cell }];
  // Normalising the text first would turn 10³ into 103.
  const whole = plain(cell.value.replace(/^\s*[①-⑳]/, '').replace(/(?<=10)[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+/, '^$&'));
  if (/^\(\d{1,2}\)$|^\d{1,2}[).]$|^[・●○■□◆◇※∴]?$/.test(whole)) return [];
  const tokens: Token[] = [];
  const add = (kind: Token['kind'], text: string): number =>
    tokens.push({ kind, text, cell: { ...cell, value: text } });
  const pieces = whole.split(MARKS).map((piece) => piece.trim());
  if (
    pieces.length === 1 &&
    parseNumber(whole)?.suffix === '' &&
    !isJapanese(whole) &&
    /^(|φ|EL=)$/.test(parseNumber(whole)!.prefix)
  )
    return [{ kind: 'number', text: whole, cell }];
  pieces.forEach((piece, at) => {
    if (at % 2 === 1) return add(piece === ':' ? 'colon' : 'equals', piece);
    const number =
      /^\d{1,2}([.-]\d{1,2})*[.)、]?\s+\D{2}/.test(piece) &&
      at === 0 &&
      (isJapanese(piece) || withoutNumbering(piece) !== piece)
        ? undefined
        : leadingNumber(piece, lexicon);
    if (number) add('number', number[0]);
    const rest = number ? number[1] : piece;
    if (rest === '' || (number && at === pieces.length - 1)) return;
    // A note may hold several sentences, each with its label and its number.
    for (const sentence of at === 0 && pieces.length === 1 ? rest.split(/[。、]/) : [rest]) {
      const [, name, tail] =
        /^(\D*[^\d\s.+-])(?:は|を|\s)*([\d.]+\s*[^\d\s][^]*)$/.exec(withoutNumbering(sentence)) ?? [];
      const value =
        name &&
        isJapanese(name) &&
        lexicon.header(name.replace(/[はを]$/, '')) &&
        leadingNumber(tail, lexicon);
      if (value) {
        add('words', name.replace(/[はを]$/, ''));
        tokens[add('number', value[0]) - 1].isQuoted =
          sentence !== rest || value[1] !== '' || /[はを]/.test(sentence);
      } else if (sentence === rest) add(kindOf(rest, lexicon), rest);
    }
    if (tokens.length === 0) add('words', rest);
    return undefined;
  });
  return tokens;
}

const AFTER_VALUE =
  /(?<=[:：=＝][^:：=＝]*[^\s:：=＝])(?:\s{2,}(?=[^\s=＝]{2})|\s+(?=[A-Za-zＡ-Ｚ]\w?\s*[=＝]\s*[\d０-９]))/;
const AFTER_UNIT = /(?<=\d ?[A-Za-z][\w/²³]{0,7})\s{2,}(?=[\u4e00-\u9fff]{2})/;
const BETWEEN_WORDS = /(?<=\S{2})\u3000+(?=[\u3040-\u30ff\u4e00-\u9fff]{2})/;

/** One cell may hold several statements, with a wide gap after each value. */
export function sentencesOf(cell: Cell): Cell[] {
  if (typeof cell.value !== 'string' || cell.value.length > LONGEST) return [cell];
  const gaps = /[=＝]/.test(cell.value) ? [AFTER_VALUE, BETWEEN_WORDS] : [AFTER_VALUE, AFTER_UNIT];
  return gaps
    .reduce((parts, gap) => parts.flatMap((part) => part.split(gap)), [cell.value])
    .map((value) => ({ ...cell, value }));
}

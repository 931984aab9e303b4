import { isQuantity } from '@pipeaudit/design';
import { terms as data } from './data';
import { fold, isJapanese, plain } from './fold';
import { type Header, isSymbol, type Lookup, partsOf } from './header';

/** No real name is longer. The limit also keeps the patterns fast on long text. */
const LONGEST = 40;

/** Japanese spreads a name out with a space after each letter. */
const SPACED =
  /(?<!\S)([\u3040-\u30ff\u4e00-\u9fff])[ \u3000]+(?=[\u3040-\u30ff\u4e00-\u9fff](?![\u3040-\u30ff\u4e00-\u9fff]))/g;

const tight = (pattern: string): string => pattern.replace(/\s/g, '');
/** A pattern without its wildcards, for searching inside a sentence. With them it would match at every position. */
const core = (pattern: string): string => tight(pattern).replace(/(?<!\?!)\.\*|\.\{0,\d+\}/g, '');
const NEUTRAL = `(?:${tight(data.neutral)})*`;
const [START, END] = [data.start, data.end].map((pattern) => new RegExp(tight(pattern)));

const TERMS = Object.entries(data.terms).map(([key, { words, symbols = [] }]) => ({
  key,
  whole: new RegExp(`^${NEUTRAL}(?:${tight(words)})${NEUTRAL}$`),
  tail: new RegExp(`(?:${core(words)})${NEUTRAL}$`),
  anywhere: new RegExp(core(words)),
  symbols: symbols.map(plain),
}));

/** What a quantity is called at the start of a pipe. With no word for an end, it is that at the pipe's end. */
const AT_START: Readonly<Record<string, string>> = {
  groundLevel: 'startGround',
  centreLevel: 'startCentre',
  head: 'startHead',
  lowWater: 'lowWater',
  highWater: 'highWater',
  cover: 'startCover',
  downstreamInvert: 'upstreamInvert',
};
const PLACES = new Set(['nodeId', 'station', 'section', 'anyId']);

/** Most text on a sheet is no name, and one pattern for all terms says so quickly. */
const ANY = new RegExp(
  `^${NEUTRAL}(?:${Object.values(data.terms)
    .map(({ words }) => tight(words))
    .join('|')})${NEUTRAL}$`,
);
const whole = (name: string): string[] =>
  ANY.test(name) ? TERMS.filter(({ whole }) => whole.test(name)).map(({ key }) => key) : [];

function keysOf(name: string): string[] {
  if (name === '' || name.length > LONGEST) return [];
  const named = whole(name).filter((key) => key !== 'aside');
  const end = START.test(name) ? START : END.test(name) ? END : undefined;
  if (!end || named.length > 0) return named.length > 0 ? named : whole(name);
  const rest = name.replace(end, '');
  const keys = whole(rest);
  if (rest === '' || keys.some((key) => PLACES.has(key))) return [end === START ? 'from' : 'to'];
  if (!keys.some((key) => isQuantity(key) || key === 'diameter')) return [];
  return end === END ? keys : [...new Set(keys.map((key) => AT_START[key] ?? 'aside'))];
}

/** The words of a header that say which end it means, or that carry on the header above them. */
export function isDependent(typed: string): boolean {
  const name = fold(partsOf(typed).words.join(''));
  return (
    (name !== '' && name.replace(START, '').replace(END, '') === '') ||
    /^(各線|追加|累[加計]|最長|[合小]?計|[度分秒]|計算値|経験則|採用値)$/.test(name)
  );
}

const NUMBERING =
  /^(?:[・●○■□◆◇*※§∴-]|\(?\d{1,2}(?:[.-]\d{1,2})*[.)、]|\d{1,2}(?:[.-]\d{1,2})+\s|\(?[a-zア-ン]\)|ここ[にで][、,]?|よって[、,]?)\s*/;

export const withoutNumbering = (typed: string): string =>
  plain(typed.replace(/^\s*[①-⑳]/, '')).replace(NUMBERING, '');

/** A formula under a name, as V²/2g is, says no more than a symbol does. */
const isFormula = (word: string): boolean =>
  /^[^\u3040-\u30ff\u4e00-\u9fff]+$/.test(word) && /[/×+·・*^√]|^Σ|^\d/.test(word);

/**
 * Reads a header or a label in a firm's own words. `keys` are the quantities that its whole name can mean, and
 * `hints` those that only a part of it, or its symbol, points to.
 */
export function parseTerm(typed: string, lookup: Lookup): Header {
  const { words, notes } = partsOf(
    typed
      .replace(SPACED, '$1')
      .replace(/m3_s$/i, 'm3/s')
      .replace(/_(?=[^_]*$)/, ' '),
  );
  const header: Header = { meanings: {}, units: [], remarks: [], keys: [], hints: [] };
  const [names, symbols, asides]: string[][] = [[], [], []];
  const isAngle = /角/.test(typed);
  words.forEach((word, at) => {
    const measure = at > 0 || words.length === 1 ? lookup.unit(word) : undefined;
    if (measure && !(isAngle && measure.dimension === 'time'))
      header.units.unshift({ measure, sure: !/^([A-Z][a-z]?|[ts])$/.test(word) });
    else names.push(word);
    if (isSymbol(word) || isFormula(word)) symbols.push(word);
  });
  for (const note of notes.toReversed()) {
    const measure = lookup.unit(note);
    if (measure && !(isAngle && measure.dimension === 'time'))
      header.units.unshift({ measure, sure: !/^[LNt]$/.test(note) });
    else if (isSymbol(note) || isFormula(note) || /^(\d*|-|無次元)$/.test(note)) symbols.push(note);
    else asides.unshift(note);
  }
  const bare = names.filter((word) => !symbols.includes(word));
  // 摩擦損失 over 損失 says one thing once.
  const distinct = bare.filter(
    (word, at) =>
      word.length < 2 ||
      !bare.some((other, to) => (to < at ? other.includes(word) : other !== word && other.includes(word))),
  );
  const inFull = [
    [...names, ...asides],
    [...bare, ...asides],
    [...asides, ...bare],
    [...distinct, ...asides],
  ];
  const spellings = [
    ...inFull,
    words.filter(isJapanese),
    names,
    symbols.includes(names.at(-1)!) ? names.slice(0, -1) : [],
    bare,
  ];
  const joined = spellings.map((spelling) => spelling.join(''));
  for (const [at, spelling] of spellings.entries()) {
    if (joined.indexOf(joined[at]) < at) continue;
    const name = fold(joined[at]).replace(/[.]/g, '');
    header.keys = keysOf(name);
    if (header.keys.length === 0 && /計画|設計/.test(name))
      header.keys = keysOf(name.replace(/計画|設計/g, ''));
    if (header.keys.length === 0) continue;
    if (at >= inFull.length) header.remarks = asides;
    // 時間 in 流達 時間 is no unit.
    if (at === inFull.length)
      header.units = header.units.filter(
        ({ measure }) => !spelling.some((word) => lookup.unit(word) === measure),
      );
    break;
  }
  // A column headed 係数 is a coefficient, even if the group above it has a unit of head.
  if (header.keys!.includes('lossPart') && typed.includes('係数'))
    Object.assign(header, { keys: ['lossPart'], units: [] });
  const name = fold([...bare, ...asides].join('')).slice(-LONGEST);
  header.symbols = TERMS.filter(({ symbols: known }) => symbols.some((one) => known.includes(one))).map(
    ({ key }) => key,
  );
  if (header.keys!.length === 0 && name.length > 1)
    header.hints = TERMS.filter(({ tail }) => (tail.exec(name)?.[0].length ?? 0) > 1).map(({ key }) => key);
  header.isNameless = bare.length + asides.length === 0;
  return header;
}

/** The quantities that a sentence speaks of, its subject first. */
export function termsIn(sentence: string): string[] {
  const folded = fold(sentence.slice(0, 4 * LONGEST));
  const found = TERMS.flatMap(({ key, anywhere }) => {
    const match = isQuantity(key) ? anywhere.exec(folded) : null;
    return match && match[0].length > 1 ? { key, from: match.index, to: match.index + match[0].length } : [];
  });
  const isWithin = (one: (typeof found)[number]): boolean =>
    found.some(({ from, to }) => from <= one.from && to >= one.to && to - from > one.to - one.from);
  return found
    .filter((one) => !isWithin(one))
    .sort((a, b) => a.from - b.from)
    .map(({ key }) => key);
}

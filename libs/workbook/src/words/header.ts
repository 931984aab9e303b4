import { type Correction } from '@pipeaudit/design';
import { fold, plain } from './fold';
import { type Measure } from './units';
import { type Meanings, meaningsOf, WORDS } from './vocabulary';

/** A header or a label, taken apart. */
export interface Header {
  meanings: Meanings;
  /** Units in brackets, or else after the name, where they may equally be symbols. */
  units: { measure: Measure; sure: boolean }[];
  /** Words in brackets that are neither a unit nor a symbol. */
  remarks: string[];
  /** The quantities that its words can mean in a calculation, the likeliest first. */
  keys?: string[];
  /** Those that a part of its name points to, and those that its symbol does. */
  hints?: string[];
  symbols?: string[];
  /** It is only a symbol or a unit. */
  isNameless?: boolean;
  /** A mapping file or a reviewer's correction gives its meaning. */
  isTaught?: boolean;
  correction?: Correction;
}

export interface Lookup {
  unit(typed: string): Measure | undefined;
  /** A firm's own header, by its folded name. */
  taught(folded: string): Header | undefined;
}

const BRACKETS = /[([〔【<〈{]([^()[\]〔〕【】<>〈〉{}]*)[)\]〕】>〉}]/g;
/** Splits at spaces, and between Japanese and a following symbol or unit, as in 管長L. */
const BREAKS = /[\s,:=]+|(?<=[\u3040-\u30fa\u30fc\u4e00-\u9fff])(?=[A-Za-z\u0370-\u03ff%‰°])/;
export const LONGEST = 120;

/** L, hf, Σhc, e′ and the like, or the number of a column in brackets. */
export function isSymbol(word: string): boolean {
  const folded = fold(word);
  if (WORDS.symbols.has(folded) || WORDS.filler.has(folded)) return true;
  return /^[a-zα-ω][a-zα-ω]{0,2}\d?['′]*$/.test(folded) && !WORDS.notSymbols.has(folded);
}

export function partsOf(typed: string): { words: string[]; notes: string[] } {
  const notes: string[] = [];
  const unspaced = typed.replace(/記\s+号|単\s+位/g, (word) => word.replace(/\s/g, ''));
  const rest = plain(unspaced.replace(/[①-⑳㉑-㉟]|※\d?/g, ' ')).replace(BRACKETS, (_, note: string) => {
    notes.push(note.replace(/^\s*(単位|units?)\s*:?/i, '').trim());
    return ' ';
  });
  return { words: rest.split(BREAKS).filter((word) => fold(word) !== ''), notes };
}

function annotate(base: Header, words: string[], notes: string[], lookup: Lookup): Header | undefined {
  const header: Header = { ...base, units: [], remarks: [] };
  const targets = Object.values(base.meanings).map(({ column }) => column);
  for (const note of notes) {
    const measure = lookup.unit(note);
    const alias = Object.values(meaningsOf(fold(note)) ?? {}).some(({ column }) => targets.includes(column));
    const isAside = WORDS.symbols.has(fold(note)) || /^(\d*|-|無次元)$/.test(note) || alias;
    if (measure) header.units.push({ measure, sure: !isAside });
    else if (!isAside) header.remarks.push(note);
  }
  for (const word of words.toReversed()) {
    const measure = lookup.unit(word);
    if (measure) header.units.push({ measure, sure: !isSymbol(word) });
    else if (word.includes('/')) header.remarks.push(word);
    else if (!isSymbol(word)) return undefined;
  }
  if (!header.units.some(({ sure }) => sure)) header.units.push(...base.units);
  return header;
}

/** Reads a name that the reader knows, followed by nothing but symbols and units. */
export function parseHeader(typed: string, lookup: Lookup): Header | undefined {
  if (typed.length > LONGEST) return undefined;
  const named = (folded: string): Header | undefined => {
    const meanings = meaningsOf(folded);
    return lookup.taught(folded) ?? (meanings && { meanings, units: [], remarks: [] });
  };
  const whole = named(fold(typed));
  if (whole) return whole;
  const { words, notes } = partsOf(typed);
  for (let count = words.length; count > 0; count--) {
    const name = fold(words.slice(0, count).join(''));
    // The name may go on in the first brackets: 節点番号(上流).
    const longer = notes.length > 0 && !lookup.unit(notes[0]) ? named(name + fold(notes[0])) : undefined;
    const base = longer ?? named(name);
    const header = base && annotate(base, words.slice(count), notes.slice(longer ? 1 : 0), lookup);
    if (header) return header;
  }
  return undefined;
}

/** The units of a cell that holds only symbols and units, as those under a header do. */
export function parseAnnotation(typed: string, lookup: Lookup): Header | undefined {
  if (typed.length > LONGEST) return undefined;
  const { words, notes } = partsOf(typed);
  return annotate({ meanings: {}, units: [], remarks: [] }, words, notes, lookup);
}

/** The name in a header, folded, without what stands in brackets. */
export function nameIn(typed: string): string {
  return fold(partsOf(typed.slice(0, LONGEST)).words.join(''));
}

import { fold, foldUnit, plain } from './fold';
import { type Header, LONGEST, type Lookup, parseHeader } from './header';
import { parseTerm } from './terms';
import { knownUnit, type Measure } from './units';
import { keysIn, type Kind, kindNamed } from './vocabulary';

/** A firm's own words, each with the template's word for it. */
export interface Mapping {
  headers: Record<string, string>;
  units: Record<string, string>;
  values: Record<string, string>;
  sheets: Record<string, string>;
  /** The conditions that the reviewer assumes where the submission states none, by the template's header. */
  conditions?: Record<string, string>;
}

/** In a mapping, the meaning of a header or a sheet that must not be read. */
export const IGNORE = 'ignore';

/** A unit, or a multiple of one: "L/s", "0.001 m3/s". */
export function definedUnit(definition: string): Measure | undefined {
  const [, times = '1', name] = /^(?:([\d.]+(?:e-?\d+)?)\s+)?([^]*)$/i.exec(plain(definition))!;
  const measure = knownUnit(name);
  if (!measure || !(Number(times) > 0 && Number.isFinite(Number(times)))) return undefined;
  return { name: plain(definition), dimension: measure.dimension, si: measure.si * Number(times) };
}

function folded(words: Record<string, string> = {}, by = fold): Map<string, string> {
  return new Map(Object.entries(words).map(([word, meaning]) => [by(word), meaning]));
}

const UNKNOWN: Header = { meanings: {}, units: [], remarks: [], keys: [] };

/** The words of one reading: those that the reader knows, and those that a mapping adds. */
export class Lexicon implements Lookup {
  private readonly parsed = new Map<string, Header>();
  private readonly headers = new Map<string, Header | undefined>();
  private readonly units: Map<string, string>;
  private readonly values: Map<string, string>;
  private readonly sheets: Map<string, string>;

  readonly conditions: Readonly<Record<string, string>>;

  constructor(mapping: Partial<Mapping> = {}) {
    this.conditions = mapping.conditions ?? {};
    this.units = folded(mapping.units, foldUnit);
    this.values = folded(mapping.values);
    this.sheets = folded(mapping.sheets);
    const untaught: Lookup = { unit: (typed) => this.unit(typed), taught: () => undefined };
    for (const [word, meaning] of folded(mapping.headers)) {
      const term = parseTerm(meaning, untaught);
      const header: Header | undefined =
        meaning === IGNORE
          ? { meanings: {}, units: [], remarks: [], keys: ['aside'] }
          : (parseHeader(meaning, untaught) ?? (term.keys!.length > 0 ? term : undefined));
      this.headers.set(word, header && { ...header, isTaught: true });
    }
  }

  unit(typed: string): Measure | undefined {
    const definition = this.units.size > 0 ? this.units.get(foldUnit(typed)) : undefined;
    return definition === undefined ? knownUnit(typed) : definedUnit(definition);
  }

  taught(name: string): Header | undefined {
    return this.headers.get(name);
  }

  /** A header whose name is known, as the template's or as a term of the trade. */
  header(typed: string): Header | undefined {
    const header = this.anyHeader(typed);
    return header.keys?.length === 0 && header.meanings === UNKNOWN.meanings ? undefined : header;
  }

  /** All that can be told from a header, known or not. */
  anyHeader(typed: string): Header {
    let header = this.parsed.get(typed);
    if (!header) this.parsed.set(typed, (header = this.parse(typed)));
    return header;
  }

  private parse(typed: string): Header {
    if (typed.length > LONGEST) return UNKNOWN;
    const exact = parseHeader(typed, this);
    // What a mapping teaches, or tells to be ignored, has no other meaning.
    if (exact?.isTaught) return { ...exact, keys: exact.keys ?? keysIn(exact.meanings) };
    const term = parseTerm(typed, this);
    if (!exact) return { ...term, meanings: UNKNOWN.meanings };
    return {
      ...exact,
      keys: [...new Set([...keysIn(exact.meanings), ...term.keys!])],
      symbols: term.symbols,
    };
  }

  value(typed: string): string {
    return (this.values.size > 0 ? this.values.get(fold(typed)) : undefined) ?? typed;
  }

  mapsSheet(name: string): boolean {
    return this.sheets.has(fold(name));
  }

  /** What a sheet's name, or the mapping, says that it holds. */
  sheet(name: string): Kind | typeof IGNORE | undefined {
    const meaning = this.sheets.get(fold(name));
    return meaning === IGNORE ? IGNORE : kindNamed(meaning ?? name);
  }
}

import { fold, foldUnit, plain } from './fold';
import { type Header, type Lookup, parseHeader } from './header';
import { knownUnit, type Measure } from './units';
import { type Kind, kindNamed } from './vocabulary';

/** A firm's own words, each with the template's word for it. */
export interface Mapping {
  headers: Record<string, string>;
  units: Record<string, string>;
  values: Record<string, string>;
  sheets: Record<string, string>;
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

/** The words of one reading: those that the reader knows, and those that a mapping adds. */
export class Lexicon implements Lookup {
  private readonly parsed = new Map<string, Header | undefined>();
  private readonly headers = new Map<string, Header | undefined>();
  private readonly units: Map<string, string>;
  private readonly values: Map<string, string>;
  private readonly sheets: Map<string, string>;

  constructor(mapping: Partial<Mapping> = {}) {
    this.units = folded(mapping.units, foldUnit);
    this.values = folded(mapping.values);
    this.sheets = folded(mapping.sheets);
    const untaught: Lookup = { unit: (typed) => this.unit(typed), taught: () => undefined };
    for (const [word, meaning] of folded(mapping.headers)) {
      const ignored: Header = { meanings: {}, units: [], remarks: [] };
      this.headers.set(word, meaning === IGNORE ? ignored : parseHeader(meaning, untaught));
    }
  }

  unit(typed: string): Measure | undefined {
    const definition = this.units.size > 0 ? this.units.get(foldUnit(typed)) : undefined;
    return definition === undefined ? knownUnit(typed) : definedUnit(definition);
  }

  taught(name: string): Header | undefined {
    return this.headers.get(name);
  }

  header(typed: string): Header | undefined {
    if (!this.parsed.has(typed)) this.parsed.set(typed, parseHeader(typed, this));
    return this.parsed.get(typed);
  }

  value(typed: string): string {
    return (this.values.size > 0 ? this.values.get(fold(typed)) : undefined) ?? typed;
  }

  /** What a sheet's name, or the mapping, says that it holds. */
  sheet(name: string): Kind | typeof IGNORE | undefined {
    const meaning = this.sheets.get(fold(name));
    return meaning === IGNORE ? IGNORE : kindNamed(meaning ?? name);
  }
}

import { type Text } from '@pipeaudit/design';
import { type Basis } from '../result';

/** A pack's value for one parameter, or its statement that a rule applies. */
export interface Entry {
  key: string;
  value: unknown;
  unit: string;
  clause: Text;
  basis: Basis;
  /** Where an office found it in its own copy of the standard. */
  page?: string;
}

export interface Amendment {
  id: string;
  /** The pack that makes it. */
  pack?: string;
  title?: Text;
  /** It says what the edition has always printed, and revises nothing. */
  correction?: boolean;
  clause: Text;
  before: Text;
  after: Text;
  /** What it sets, by key. Null withdraws the entry. Empty for a change of wording alone. */
  changes: ReadonlyMap<string, Entry | null>;
}

/** What rules read. Editions share the very same entry objects wherever they agree. */
export type Edition = ReadonlyMap<string, Entry>;

/** The day from which an edition applies. */
export interface Start {
  /** Such as 2027-04-01. */
  date: string;
  timeZone: string;
}

export interface Pack {
  id: string;
  title: Text;
  extends?: string;
  /** The pack that it is compared with by default. */
  baseline?: string;
  /** Its own start, or that of a pack that it extends, whichever is later. */
  from?: Start;
  /** SHA-256 of its content and that of the packs that it extends. */
  fingerprint: string;
  /** Its own amendments, to the pack that it extends. */
  amendments: readonly Amendment[];
  /** Every amendment since `origin`, oldest first. */
  history: readonly Amendment[];
  /** The entries of the first pack in its line. */
  origin: Edition;
  edition: Edition;
}

export function ruleKey(ruleId: string): string {
  return `rule:${ruleId}`;
}

/** The rule that a key switches on. Undefined for a parameter's key. */
export function ruleOfKey(key: string): string | undefined {
  return /^rule:(.*)/.exec(key)?.[1];
}

export function amend(edition: Edition, amendments: readonly Pick<Amendment, 'changes'>[]): Edition {
  const amended = new Map(edition);
  for (const { changes } of amendments) {
    for (const [key, entry] of changes) {
      if (entry) amended.set(key, entry);
      else amended.delete(key);
    }
  }
  return amended;
}

/** The amendments that the standard has and the baseline lacks. Unrelated packs differ by none. */
export function amendmentsBetween(baseline: Pack, standard: Pack): Amendment[] {
  if (baseline.origin !== standard.origin) return [];
  return standard.history.filter((amendment) => !baseline.history.includes(amendment));
}

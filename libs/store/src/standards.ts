import { type Pack } from '@pipeaudit/audit';
import { DEFAULT_STANDARD, PackLibrary } from '@pipeaudit/rules';
import { parseDocument } from 'yaml';
import { sha256 } from './documents';

export interface InstalledPack {
  id: string;
  text: string;
  adopted: boolean;
}

/** The office's packs at one revision, the last changed last. Plain data, which a processor is sent. */
export interface PackState {
  revision: number;
  packs: InstalledPack[];
}

/** What a design asks to be checked against. */
export interface Wish {
  named: string | null;
  baseline: string | null;
  pinned: boolean;
}

export interface Target {
  standard: string;
  baseline?: string;
}

export interface Versions {
  checker: string;
  reader: string;
}

/** The id that a pack's text claims. Whether the text is right is for the library to say. */
export function claimedId(text: string): string {
  const id = parseDocument(text, { logLevel: 'silent' }).get('id');
  return typeof id === 'string' && /^[\w.-]{1,100}$/.test(id) ? id : 'pack';
}

export function withPack({ revision, packs }: PackState, pack: InstalledPack): PackState {
  return { revision, packs: [...packs.filter(({ id }) => id !== pack.id), pack] };
}

const loaded = new Map<string, Standards>();

/** The built-in and the installed packs, and which of them now stands in for which. */
export class Standards {
  readonly library: PackLibrary;

  private constructor(readonly state: PackState) {
    this.library = PackLibrary.builtIn().with(
      state.packs.map(({ id, text }) => ({ name: `${id}.yaml`, text })),
    );
  }

  /** Throws a PackError when the packs do not load. */
  static of(state: PackState): Standards {
    const key = sha256(JSON.stringify(state));
    const standards = loaded.get(key) ?? new Standards(state);
    if (loaded.size > 20) loaded.clear();
    loaded.set(key, standards);
    return standards;
  }

  /** A pack, then the one that it extends, and so on. */
  lineOf(id: string): Pack[] {
    const pack = this.library.get(id);
    return [pack, ...(pack.extends ? this.lineOf(pack.extends) : [])];
  }

  /**
   * The pack last adopted in place of this one, or else itself. A pack replaces those that it extends, back to
   * the first built-in one: a design that names an older built-in edition means that edition.
   */
  successorOf(id: string): string {
    const replaces = (later: string, earlier: string): boolean => {
      const parent = PackLibrary.builtIn().has(later) ? undefined : this.library.get(later).extends;
      return parent !== undefined && (parent === earlier || replaces(parent, earlier));
    };
    const heirs = this.state.packs.filter((pack) => pack.adopted && replaces(pack.id, id));
    return heirs.findLast((pack) => !heirs.some((other) => replaces(other.id, pack.id)))?.id ?? id;
  }

  targetOf({ named, baseline, pinned }: Wish): Target {
    const id = named ?? DEFAULT_STANDARD;
    const standard = pinned ? id : this.successorOf(id);
    return { standard, baseline: baseline ?? this.library.get(standard).baseline };
  }

  /** Two checks of one design that have the same stamp give the same result. */
  stampOf({ standard, baseline }: Target, { checker, reader }: Versions): string {
    const fingerprints = [standard, baseline].map((id) => id && this.library.get(id).fingerprint);
    return sha256(JSON.stringify([checker, reader, fingerprints]));
  }
}

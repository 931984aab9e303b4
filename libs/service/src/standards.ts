import { type Pack } from '@pipeaudit/audit';
import { DEFAULT_STANDARD, PackLibrary } from '@pipeaudit/rules';
import { type InstalledPack, type PackState, sha256 } from '@pipeaudit/store/offline';
import { parseDocument } from 'yaml';

/** The packs that a submission asks for. Null means that it names none. */
export interface RequestedPacks {
  named: string | null;
  baseline: string | null;
  /** Keep the named standard, even when another pack has been adopted in its place. */
  pinned: boolean;
}

/** The packs that a check really uses. */
export interface Target {
  standard: string;
  baseline?: string;
}

export interface Versions {
  checker: string;
  reader: string;
}

/** The id written in a pack's text. The text is not validated here: the pack library does that when it loads it. */
export function claimedId(text: string): string {
  const id = parseDocument(text, { logLevel: 'silent' }).get('id');
  return typeof id === 'string' && /^[\w.-]{1,100}$/.test(id) ? id : 'pack';
}

export function withPack({ revision, packs }: PackState, pack: InstalledPack): PackState {
  return { revision, packs: [...packs.filter(({ id }) => id !== pack.id), pack] };
}

const calendars = new Map<string, Intl.DateTimeFormat>();

function hasStarted({ from }: Pack): boolean {
  if (!from) return true;
  // Swedish writes a date as 2027-04-01.
  const calendar = calendars.get(from.timeZone) ?? new Intl.DateTimeFormat('sv', { timeZone: from.timeZone });
  calendars.set(from.timeZone, calendar);
  return calendar.format(Date.now()) >= from.date;
}

const loaded = new Map<string, Standards>();

/** The built-in and the installed packs, and which adopted pack replaces which. */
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

  /** The packs as they would be if a pack with this text were adopted. Throws a PackError when they do not load. */
  static previewing(state: PackState, text: string): Standards {
    return Standards.of(withPack(state, { id: claimedId(text), text, adopted: true, previewed: true }));
  }

  /** A pack, then the one that it extends, and so on. */
  lineOf(id: string): Pack[] {
    const pack = this.library.get(id);
    return [pack, ...(pack.extends ? this.lineOf(pack.extends) : [])];
  }

  /** Undefined for a built-in pack. */
  textOf(id: string): string | undefined {
    return this.state.packs.find((pack) => pack.id === id)?.text;
  }

  /** The first built-in pack in its line, or else the pack that its line starts from. */
  rootOf(id: string): string {
    const parent = PackLibrary.builtIn().has(id) ? undefined : this.library.get(id).extends;
    return parent === undefined ? id : this.rootOf(parent);
  }

  /** Whether it is adopted, and its date has not come. */
  isWaiting(id: string): boolean {
    const pack = this.state.packs.find((one) => one.id === id);
    return pack !== undefined && pack.adopted && !pack.previewed && !hasStarted(this.library.get(id));
  }

  /** The pack last adopted in place of this one whose date has come, or else itself. */
  successorOf(id: string): string {
    return this.lastInPlaceOf(id, (later) => !this.isWaiting(later));
  }

  /**
   * The pack that holds a standard's values with all the office's changes so far, and that further changes build on.
   * Undefined for a pack that is neither in use nor waiting.
   */
  governing(id: string): Pack | undefined {
    const { library } = this;
    if (this.isWaiting(id)) {
      const { date } = library.get(id).from!;
      return library.get(this.lastInPlaceOf(id, (later) => library.get(later).from?.date === date));
    }
    const inUse = this.successorOf(this.rootOf(id));
    return inUse === id || this.replaces(inUse, id) ? library.get(inUse) : undefined;
  }

  /** The waiting packs that would take the place of this one: those that extend it, or a pack that it replaces. */
  waitingAfter(id: string): Pack[] {
    return this.library
      .list()
      .filter(
        ({ id: later, extends: parent = '' }) =>
          this.isWaiting(later) &&
          later !== id &&
          !this.replaces(id, later) &&
          (parent === id || this.replaces(id, parent)),
      );
  }

  targetOf({ named, baseline, pinned }: RequestedPacks): Target {
    const id = named ?? DEFAULT_STANDARD;
    const standard = pinned ? id : this.successorOf(id);
    return { standard, baseline: baseline ?? this.library.get(standard).baseline };
  }

  /** Two checks of one design that have the same stamp give the same result. */
  stampOf({ standard, baseline }: Target, { checker, reader }: Versions): string {
    const fingerprints = [standard, baseline].map((id) => id && this.library.get(id).fingerprint);
    return sha256(JSON.stringify([checker, reader, fingerprints]));
  }

  /**
   * A pack replaces those that it extends, back to the first built-in one: a design that names an older built-in pack
   * is checked against that pack.
   */
  private replaces(later: string, earlier: string): boolean {
    const parent = PackLibrary.builtIn().has(later) ? undefined : this.library.get(later).extends;
    return parent !== undefined && (parent === earlier || this.replaces(parent, earlier));
  }

  private lastInPlaceOf(id: string, counts: (later: string) => boolean): string {
    const later = this.state.packs.filter(
      (pack) => pack.adopted && this.replaces(pack.id, id) && counts(pack.id),
    );
    return later.findLast((pack) => !later.some((other) => this.replaces(other.id, pack.id)))?.id ?? id;
  }
}

import { createHash } from 'node:crypto';
import { type Entry } from '../packs/pack';

/**
 * Every key of a pack that a rule or an analysis asked for during an audit, for any subject and under any
 * edition. It includes what remedies and explanations read, so it decides whether a stored part can be reused.
 */
export class KeysRead {
  readonly keys = new Set<string>();
  readonly uses = new Set<KeysRead>();

  /** With the keys of all that it used. */
  allKeys(): string[] {
    const reached = new Set<KeysRead>([this]);
    const keys = new Set<string>();
    for (const keysRead of reached) {
      for (const key of keysRead.keys) keys.add(key);
      for (const used of keysRead.uses) reached.add(used);
    }
    return [...keys];
  }
}

const digests = new WeakMap<Entry, string>();

/** Equal for entries that say the same, whichever pack or process they come from. */
export function digestOf(entry: Entry | undefined): string {
  if (!entry) return '';
  let digest = digests.get(entry);
  if (digest === undefined) {
    // JSON would make null of a table's open end.
    const content = JSON.stringify(entry, (_, value: unknown) =>
      typeof value === 'number' && !Number.isFinite(value) ? String(value) : value,
    );
    digests.set(entry, (digest = createHash('sha256').update(content).digest('base64url').slice(0, 22)));
  }
  return digest;
}

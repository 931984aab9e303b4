import { type Dossier, type Part } from '@pipeaudit/audit';
import { sha256 } from './documents';

/** The keys of the pack that a run depends on. Many runs have the same, so they are counted by the digest. */
export interface RunKeys {
  keys_digest: string;
  keys_used: string[];
  /** Those that it asked for and the pack did not have. */
  keys_asked: string[];
}

export function runKeysOf({ parts, entries }: Dossier): RunKeys {
  // A part of an earlier release says only what it read.
  const usedBy = ({ restsOn, title, reads = [], unconfirmed }: Part): string[] =>
    restsOn ??
    (title === undefined
      ? []
      : [...reads.filter((key) => entries[key]), ...unconfirmed.map(({ key }) => key)]);
  const used = [...new Set(parts.flatMap(usedBy))].sort();
  const asked = Object.keys(entries)
    .filter((key) => !entries[key] && !key.startsWith('rule:'))
    .sort();
  return {
    keys_digest: sha256(JSON.stringify([used, asked])).slice(0, 24),
    keys_used: used,
    keys_asked: asked,
  };
}

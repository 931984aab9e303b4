import { createHash } from 'node:crypto';
import { digestOf } from '../context/keys-read';
import { oncePerPair } from './once-per-pair';
import { amendmentsBetween, type Pack } from './pack';

function digestsOf(baseline: Pack, standard: Pack): Map<string, string> {
  const between = amendmentsBetween(baseline, standard);
  const keys = new Set([
    ...baseline.edition.keys(),
    ...standard.edition.keys(),
    ...between.flatMap(({ changes }) => [...changes.keys()]),
  ]);
  const digests = new Map<string, string>();
  for (const key of keys) {
    const [before, after] = [baseline, standard].map(({ edition }) => digestOf(edition.get(key)));
    if (before === after && !between.some(({ changes }) => changes.has(key))) continue;
    const steps = standard.history
      .filter(({ changes }) => changes.has(key))
      .map((one) => [one.pack, one.id, between.includes(one), digestOf(one.changes.get(key) ?? undefined)]);
    const content = JSON.stringify([before, digestOf(standard.origin.get(key)), steps]);
    digests.set(key, createHash('sha256').update(content).digest('base64url').slice(0, 22));
  }
  return digests;
}

/**
 * For each key on which two packs differ, a digest of the baseline's entry and of the amendments that lead from it to
 * the standard's. While these stay the same, so do the revision's marks on the findings that read those keys.
 */
export const differencesBetween = oncePerPair(digestsOf);

import { oncePerPair } from './once-per-pair';
import { amend, amendmentsBetween, type Entry, type Pack } from './pack';

function corrected(baseline: Pack, standard: Pack): Pack {
  const between = amendmentsBetween(baseline, standard);
  const corrections = between.filter(({ correction }) => correction);
  // With no revision between them, the two packs can only be compared to see what the corrections do.
  if (corrections.length === 0 || corrections.length === between.length) return baseline;
  const revised = new Set<string>();
  const shared = new Map<string, Entry | null>();
  for (const { correction, changes } of between) {
    for (const [key, entry] of changes) {
      if (!correction) revised.add(key);
      else if (!revised.has(key)) shared.set(key, entry);
    }
  }
  return {
    ...baseline,
    history: [...baseline.history, ...corrections],
    edition: amend(baseline.edition, [{ changes: shared }]),
  };
}

/**
 * The baseline, with the standard's corrections of the entries that both editions share. A correction is no
 * revision, so it must not show as a difference between them. An entry that an amendment changed keeps its old value.
 */
export const correctedBaseline = oncePerPair(corrected);

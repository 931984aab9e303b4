import { type Pack } from './pack';

/** Works something out once for each pair of packs, and remembers it for as long as both packs are in use. */
export function oncePerPair<T extends object>(
  make: (baseline: Pack, standard: Pack) => T,
): (baseline: Pack, standard: Pack) => T {
  const known = new WeakMap<Pack, WeakMap<Pack, T>>();
  return (baseline, standard) => {
    const byBaseline = known.get(standard) ?? new WeakMap<Pack, T>();
    const made = byBaseline.get(baseline) ?? make(baseline, standard);
    known.set(standard, byBaseline.set(baseline, made));
    return made;
  };
}

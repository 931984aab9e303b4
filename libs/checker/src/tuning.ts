import { setFlagsFromString } from 'node:v8';

/**
 * Sets V8 up for one check after another. The settings hold for the whole process, so the programs call this and
 * the library never does.
 */
export function tuneForChecks(): void {
  // Under a large cap, garbage would grow to three times the live heap before it is collected.
  setFlagsFromString('--heap-growing-percent=200');
  // V8 would learn to put a check's objects straight into the old generation, though none outlives the check.
  setFlagsFromString('--no-allocation-site-pretenuring');
  // In a batch every core has a check of its own, and a collection would wait for helpers that find none free.
  setFlagsFromString('--no-parallel-scavenge');
  // Node 20 drops the optimised code of closures at each full collection, and would compile it again for every check.
  if (process.versions.v8.startsWith('11.')) setFlagsFromString('--interrupt-budget=1500000');
}

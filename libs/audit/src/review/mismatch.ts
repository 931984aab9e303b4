import { type Design, isSewer } from '@pipeaudit/design';
import { type DesignPair } from './correction';

export const MISMATCHES = ['project', 'kind', 'pipes'] as const;
export type Mismatch = (typeof MISMATCHES)[number];

const levelled = (words = ''): string => words.normalize('NFKC').replace(/\s/g, '').toLowerCase();
const pipeIds = ({ pipes }: Design): Set<string> => new Set(pipes.map(({ id }) => levelled(id)));

/** What suggests that a resubmission is another design. Empty when it can be the correction. */
export function mismatchesOf({ before, after }: DesignPair): Mismatch[] {
  const [name, newName] = [levelled(before.conditions.name), levelled(after.conditions.name)];
  const [ids, newIds] = [pipeIds(before), pipeIds(after)];
  const shared = [...ids].filter((id) => newIds.has(id)).length;
  const differs: Record<Mismatch, boolean> = {
    // A name may gain a word, such as （修正）, or be left out.
    project: !name.includes(newName) && !newName.includes(name),
    kind: isSewer(before) !== isSewer(after),
    pipes: shared < Math.min(ids.size, newIds.size) / 2,
  };
  return MISMATCHES.filter((mismatch) => differs[mismatch]);
}

import { type Design, designOf } from '@pipeaudit/design';
import { type Rule, ruleKey } from '@pipeaudit/audit';
import { PackLibrary } from '@pipeaudit/rules';
import { VARIED } from '../../examples/varied';
import { exampleOf } from './example-finding';
import { type Reads, recordReads } from './reads';

let shared: Design[] | undefined;
const surveyed = new Map<Rule, Reads>();

const isSewer = (standard = ''): boolean => standard.startsWith('sewer');

/** What a rule reads on its own example and on the shared designs, under every pack that has it. */
export async function readsOf(rule: Rule): Promise<Reads> {
  const known = surveyed.get(rule);
  if (known) return known;
  shared ??= VARIED.map((draft) => designOf(draft));
  const { design: own } = await exampleOf(rule, 'en');
  const reads: Reads = { columns: new Set(), keys: new Set() };
  for (const pack of PackLibrary.builtIn().list()) {
    if (!pack.edition.has(ruleKey(rule.id))) continue;
    const fitting = shared.filter(({ conditions }) => isSewer(conditions.standard) === isSewer(pack.id));
    for (const design of [own, ...fitting]) recordReads(rule, design, pack, reads);
  }
  surveyed.set(rule, reads);
  return reads;
}

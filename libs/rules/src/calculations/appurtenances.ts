import { type Finding, type Layout, reported, ruleKey } from '@pipeaudit/audit';
import { type Context } from '@pipeaudit/audit/kit';
import { NEEDED_KINDS, needsOf } from '../analyses/appurtenances/needs';
import { type Place, places } from '../analyses/appurtenances/places';

function idsOf({ node, pipe, offset }: Place): { node?: string; pipe?: string; offset?: number } {
  return { node: node?.id, pipe: pipe?.id, offset: reported(offset) };
}

/** What the long section draws: the appurtenances that are there and, if a finding says so, those that are missing. */
export function appurtenancesShown(c: Context, findings: readonly Finding[]): Layout['appurtenances'] {
  const isLacking = findings.some(({ status }) => status !== 'pass' && status !== 'not-applicable');
  const missing = NEEDED_KINDS.filter(
    (kind) => isLacking && c.clauseOf({ key: ruleKey(`appurtenance.${kind}`) }),
  ).flatMap((kind) =>
    (c.attempt(() => c.use(needsOf, kind)) ?? [])
      .filter(({ isMet }) => !isMet)
      .map(({ node, place = { node } }) => ({ kind, ...idsOf(place), missing: true })),
  );
  const present = c.use(places).placed.map((one) => ({ kind: one.kind, ...idsOf(one), size: one.size }));
  return present.length + missing.length > 0 ? [...present, ...missing] : undefined;
}

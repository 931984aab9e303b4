// The one answer for a design that says nothing of its appurtenances.
import { ruleKey } from '@pipeaudit/audit';
import { type Context, NotChecked, type Outcome, parameterSet, severity } from '@pipeaudit/audit/kit';
import { type Design, text } from '@pipeaudit/design';
import { type Need, type NeededKind } from '../analyses/appurtenances/need';
import { NEEDED_KINDS, needsOf } from '../analyses/appurtenances/needs';
import { appurtenancesOf } from '../analyses/appurtenances/places';
import { usualNeeds } from './wording';

export const SEVERITY = parameterSet(
  'appurtenance.severity',
  NEEDED_KINDS,
  text('附帯施設がないときの判定', 'What a missing appurtenance is'),
  '',
  severity,
);

export function isDemanded(c: Context, kind: NeededKind): boolean {
  return c.find(SEVERITY(kind)) === 'fail';
}

/** An empty list may be an omission, unless the design states that it has none. */
export function isUnlisted(design: Design): boolean {
  return appurtenancesOf(design).length === 0 && design.conditions.hasAppurtenances !== 'no';
}

const REMEDY = text(
  '空気弁・排泥工・制水弁を附帯施設の表又は測点の備考に記入するか、附帯施設の有無を「無」としてください。',
  "List the air valves, drains and section valves on the sheet of appurtenances or in the stations' remarks, or state that there are none.",
);

function unmet(c: Context, kind: NeededKind): Need[] {
  return c.use(needsOf, kind).filter(({ isMet }) => !isMet);
}

/** A question where the pack demands the kind. Otherwise the first rule that has anything to say advises for all. */
export function unlistedOutcome(c: Context, kind: NeededKind): Outcome | undefined {
  const { conditions } = c.design;
  if (unmet(c, kind).length === 0) return undefined;
  if (isDemanded(c, kind)) {
    if (c.given(conditions, 'hasAppurtenances')) throw c.missingTable('appurtenances', 'kind', 'node');
    throw new NotChecked({
      reason: text(
        '附帯施設の記載がないため照査できません。',
        'No appurtenances are listed, so they are not checked.',
      ),
      remedy: REMEDY,
      gaps: c.missing(conditions, 'hasAppurtenances').gaps,
    });
  }
  const advised = NEEDED_KINDS.filter(
    (each) => c.clauseOf({ key: ruleKey(`appurtenance.${each}`) }) && !isDemanded(c, each),
  ).map((each) => ({
    kind: each,
    needs: c.otherwise(
      () => unmet(c, each),
      () => [],
    ),
  }));
  if (advised.find(({ needs }) => needs.length > 0)?.kind !== kind) return undefined;
  const needs = advised.flatMap((one) => one.needs);
  return {
    status: 'advisory',
    cells: [
      conditions.source.cells.hasAppurtenances,
      ...needs.slice(0, 6).map(({ node }) => node.source.cells.id),
    ],
    explain: () => {
      const { ja, en } = usualNeeds(advised);
      return {
        message: text(
          `附帯施設の記載がありません。通常、${ja}が必要です。`,
          `No appurtenances are listed. The line usually needs ${en}.`,
        ),
        remedy: REMEDY,
      };
    },
  };
}

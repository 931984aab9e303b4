import { isDeepStrictEqual } from 'node:util';
import {
  amend,
  type Amendment,
  type ComparedFinding,
  type Finding,
  findingKey,
  PackError,
  type Result,
} from '@pipeaudit/audit';
import { type Design } from '@pipeaudit/design';
import { audit, compareResults, RULES } from '@pipeaudit/rules';
import { Standards } from '@pipeaudit/service/offline';
import { type ChangedFinding, type Movement, type PackState } from '@pipeaudit/store/offline';

const MOST_CHANGES = 200;

interface Side {
  result: Result;
  design?: Design;
  packs: PackState;
}

/** The amendments of a result's standard. Undefined when the packs that it used no longer load. */
function historyOf({ result, packs }: Side): readonly Amendment[] | undefined {
  try {
    return Standards.of(packs).library.get(result.standard).history;
  } catch (error) {
    if (error instanceof PackError) return undefined;
    throw error;
  }
}

/** The amendments that `side` has and `other` lacks, or has in another form. */
function amendmentsOnlyIn(side: Side, other: Side): string[] {
  const shared = historyOf(other) ?? [];
  return (historyOf(side) ?? [])
    .filter(
      ({ id, changes }) => !shared.some((one) => one.id === id && isDeepStrictEqual(one.changes, changes)),
    )
    .map(({ id }) => id);
}

/** The findings of that side's standard, compared with the same standard without these amendments. */
function comparedWithout(ids: string[], { result, packs }: Side, design: Design): Finding[] {
  const { file, lang, scope, amendments } = result;
  if (
    isDeepStrictEqual(
      amendments.map(({ id }) => id),
      ids,
    )
  )
    return result.findings;
  const standard = Standards.of(packs).library.get(result.standard);
  const history = standard.history.filter(({ id }) => !ids.includes(id));
  const baseline = { ...standard, history, edition: amend(standard.origin, history) };
  return audit(design, { file, lang, scope, standard, baseline, rules: RULES }).findings;
}

/** For each finding, which of these amendments move it under that side's standard. */
function attribution(ids: string[], side: Side, design: Design): Map<string, string[]> {
  if (ids.length === 0) return new Map();
  const findings = comparedWithout(ids, side, design);
  const moved = findings.filter(({ revision }) => revision?.amendments.length);
  return new Map(moved.map((one) => [findingKey(one), one.revision!.amendments]));
}

/** To the digits that a decision's digest keeps. */
function isAltered({ before, after }: ComparedFinding): boolean {
  return (['value', 'limit'] as const).some(
    (key) => before?.[key]?.toPrecision(7) !== after?.[key]?.toPrecision(7),
  );
}

/** What newly fails and newly passes since the last run, and by which amendments, adopted or withdrawn. */
export function movementOf(before: Side, after: Side): Movement {
  const {
    new: failing,
    fixed,
    unverified,
    stillOpen,
  } = compareResults(before.result, after.result, ['fail']);
  const { design } = after;
  const causes =
    design && failing.length + fixed.length + unverified.length > 0
      ? [
          attribution(amendmentsOnlyIn(after, before), after, design),
          attribution(amendmentsOnlyIn(before, after), before, design),
        ]
      : [];
  const as =
    (change: ChangedFinding['change']) =>
    (finding: ComparedFinding): ChangedFinding => ({
      ...finding,
      change,
      amendments: [...new Set(causes.flatMap((cause) => cause.get(findingKey(finding)) ?? []))],
    });
  const changes = [
    ...failing.map(as('newly-failing')),
    ...unverified.map(as('unverified')),
    ...fixed.map(as('newly-passing')),
  ];
  return {
    verdict: after.result.verdict,
    newlyFailing: failing.length,
    newlyPassing: fixed.length,
    unverified: unverified.length,
    altered: stillOpen.filter(isAltered).map(findingKey),
    amendments: [...new Set(changes.flatMap(({ amendments }) => amendments))],
    changes: changes.slice(0, MOST_CHANGES),
  };
}

import { ruleKey } from '@pipeaudit/audit';
import { type Context, type Outcome, type Rule, type Subject } from '@pipeaudit/audit/kit';
import { type Design, type Row, rowsOf, TABLE_NAMES } from '@pipeaudit/design';
import { type Disagreement } from './disagreement';

/** A rule that the other value would fail, or could not check, though the stated value does neither. */
export interface Worse {
  rule: Rule;
  subject: Subject<unknown>;
  /** Absent if it could not be checked. */
  failure?: Outcome;
}

/** These judge what the designer printed, which a changed input would no longer give. */
const JUDGES_THE_WORKBOOK = /^(calc|formula|input)\./;

function changedBy(design: Design, disagreements: readonly Disagreement[]): Design {
  const copies = new Map<Row, Row>();
  for (const { row, key, value } of disagreements.flatMap(({ changes }) => changes))
    copies.set(row, { ...(copies.get(row) ?? row), [key]: value });
  const copyOf = (row: Row): Row => copies.get(row) ?? row;
  const tables = TABLE_NAMES.map((name) => [name, rowsOf(design, name).map(copyOf)] as const);
  return { ...design, ...Object.fromEntries(tables), conditions: copyOf(design.conditions) };
}

/** Undefined for a subject that passes, gets an advisory or has no finding. */
function faultOf(c: Context, rule: Rule, subject: Subject<unknown>): Worse | undefined {
  let outcome: Outcome | undefined;
  const isChecked = c.supposing(undefined, (aside) => {
    outcome = rule.evaluate(subject.item, aside);
    return true;
  });
  if (outcome?.status === 'fail') return { rule, subject, failure: outcome };
  return isChecked ? undefined : { rule, subject };
}

const keyOf = ({ type, id, case: name }: Subject<unknown>): string => JSON.stringify([type, id, name]);

/** Audits the design again with the other values, and gives what comes out worse. */
export function worseWith(
  c: Context,
  rules: readonly Rule[],
  disagreements: readonly Disagreement[],
): Worse[] {
  const tried = rules.filter(({ id }) => !JUDGES_THE_WORKBOOK.test(id) && c.clauseOf({ key: ruleKey(id) }));
  const faults = c.whatIf(changedBy(c.design, disagreements), (other) =>
    tried.map((rule) =>
      rule.subjects(other.design).flatMap((subject) => faultOf(other, rule, subject) ?? []),
    ),
  );
  return tried.flatMap((rule, at) => {
    if (faults[at].length === 0) return [];
    const subjects = new Map(rule.subjects(c.design).map((subject) => [keyOf(subject), subject]));
    return faults[at].filter(({ subject, failure }) => {
      const own = subjects.get(keyOf(subject));
      const stated = own && faultOf(c, rule, own);
      return !stated || (failure && !stated.failure);
    });
  });
}

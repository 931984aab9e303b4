import { type Rule } from '../context/rule';
import { type Finding, type Result, type Status } from '../result';
import { isFormulaRule } from '../verdicts/scope';
import { byKey, type FindingIdentity } from './identity';

export type Standing = Pick<Finding, 'status' | 'value' | 'limit'>;

export interface ComparedFinding extends FindingIdentity {
  /** The rule's title. */
  title: string;
  unit?: string;
  /** Absent where that result has no such finding. */
  before?: Standing;
  after?: Standing;
}

export interface Comparison {
  /** Was open, was checked again, and is open no more. */
  fixed: ComparedFinding[];
  stillOpen: ComparedFinding[];
  new: ComparedFinding[];
  /** Was open, and is now not checked or not there. Deleting a column or renaming a pipe fixes nothing. */
  unverified: ComparedFinding[];
}

function standingOf(finding: Finding | undefined): Standing | undefined {
  return finding && { status: finding.status, value: finding.value, limit: finding.limit };
}

/** In the later result's language, though the rule may have a finding only in the earlier one. */
function titleOf(rule: string, previous: Result, current: Result, rules: readonly Rule[]): string {
  const inEarlier = previous.lang === current.lang ? previous.rules[rule] : undefined;
  return current.rules[rule] ?? inEarlier ?? rules.find(({ id }) => id === rule)?.title[current.lang] ?? rule;
}

/** Compares a resubmission or a re-check with the result before it. `open` names the statuses that count. */
export function compareResults(
  rules: readonly Rule[],
  previous: Result,
  current: Result,
  open: readonly Status[] = ['fail', 'advisory'],
): Comparison {
  const earlier = byKey(previous.findings);
  const later = byKey(current.findings);
  const isOpen = (finding?: Finding): boolean =>
    finding !== undefined && !finding.partOf && open.includes(finding.status);
  // These rules name only the cells at fault, so a cell that they ran over and no longer name is fixed.
  const swept = new Set(
    current.findings.map(({ rule }) => rule).filter((id) => isFormulaRule(id) || id === 'input.agreement'),
  );
  for (const { rule, status } of current.findings) if (status === 'not-checked') swept.delete(rule);
  const comparison: Comparison = { fixed: [], stillOpen: [], new: [], unverified: [] };

  for (const [key, finding] of new Map([...earlier, ...later])) {
    const before = earlier.get(key);
    const after = later.get(key);
    let outcome: keyof Comparison;
    if (isOpen(after)) outcome = isOpen(before) ? 'stillOpen' : 'new';
    else if (!isOpen(before)) continue;
    else if (after?.partOf && open.includes(after.status)) outcome = 'stillOpen';
    else
      outcome = (after ? after.status !== 'not-checked' : swept.has(finding.rule)) ? 'fixed' : 'unverified';

    const { rule, subjectType, subject } = finding;
    comparison[outcome].push({
      rule,
      subjectType,
      subject,
      case: finding.case,
      title: titleOf(rule, previous, current, rules),
      unit: finding.unit ?? before?.unit,
      before: standingOf(before),
      after: standingOf(after),
    });
  }
  return comparison;
}

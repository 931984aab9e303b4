import { type Rule } from '../context/rule';
import { type Finding, type Result, type Status } from '../result';
import { isFormulaRule } from '../verdicts/scope';
import { Corrections, type DesignPair } from './correction';
import { byKey, type FindingIdentity } from './identity';
import { mismatchesOf } from './mismatch';

export type Standing = Pick<Finding, 'status' | 'value' | 'limit'>;

export interface ComparedFinding extends FindingIdentity {
  /** The rule's title. */
  title: string;
  unit?: string;
  /** Absent where that result has no such finding. */
  before?: Standing;
  after?: Standing;
  /** These two come from a review: its number there, and whether it is still open with a reply. */
  number?: string;
  isAnswered?: boolean;
}

export interface Comparison {
  /** Was open, was checked again, and passes or is no longer subject to its rule. */
  fixed: ComparedFinding[];
  stillOpen: ComparedFinding[];
  new: ComparedFinding[];
  /** Was open, and was not seen to be corrected. Deleting a value, renaming a pipe or sending another design fixes nothing. */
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

/** Whether a finding that the later result lacks is one whose rule ran again, on a corrected design. */
function retiredBy(
  previous: Result,
  current: Result,
  corrections: Corrections,
): (finding: Finding) => boolean {
  const cases = new Set([undefined, ...current.findings.map((finding) => finding.case)]);
  const halted = current.findings.filter(
    (one) => one.status === 'not-checked' && one.subjectType === 'design',
  );
  const haltedRules = new Set(halted.map(({ rule }) => rule));
  return (finding) => {
    const { rule, discipline } = finding;
    const verdict = discipline && current.disciplines?.[discipline].verdict;
    const isInForce = rule in current.rules || previous.packs[0].fingerprint === current.packs[0].fingerprint;
    const hasRun =
      isInForce && !haltedRules.has(rule) && verdict !== 'out-of-scope' && verdict !== 'not-submitted';
    return hasRun && cases.has(finding.case) && corrections.isCorrected(finding);
  };
}

/**
 * Compares a resubmission or a re-check with the result before it. `open` names the statuses that count. Without
 * `designs`, a rule that no longer applies cannot be told from an input that was deleted.
 */
export function compareResults(
  rules: readonly Rule[],
  previous: Result,
  current: Result,
  open: readonly Status[] = ['fail', 'advisory'],
  designs?: DesignPair,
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
  const asked = current.findings.flatMap(({ status, cells }) => (status === 'not-checked' ? cells : []));
  const corrections = designs && new Corrections(designs, new Set(asked));
  const isRetired = corrections && retiredBy(previous, current, corrections);
  const isAnotherDesign = designs && mismatchesOf(designs).length > 0;
  const isFixed = (before: Finding, after?: Finding): boolean => {
    if (isAnotherDesign || after?.status === 'not-checked') return false;
    if (!after && !swept.has(before.rule)) return isRetired?.(before) === true;
    if (!corrections?.passesByDeletion(before)) return true;
    return after?.status === 'not-applicable' && corrections.isCorrected(before);
  };
  const comparison: Comparison = { fixed: [], stillOpen: [], new: [], unverified: [] };

  for (const [key, finding] of new Map([...earlier, ...later])) {
    const before = earlier.get(key);
    const after = later.get(key);
    let outcome: keyof Comparison;
    if (isOpen(after)) outcome = isOpen(before) ? 'stillOpen' : 'new';
    else if (!isOpen(before)) continue;
    else if (after?.partOf && open.includes(after.status)) outcome = 'stillOpen';
    else outcome = isFixed(before!, after) ? 'fixed' : 'unverified';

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

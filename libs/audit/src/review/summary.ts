import { type Dossier, type Part } from '../dossier';
import {
  type Change,
  type Finding,
  listedOnce,
  type Result,
  type Status,
  STATUSES,
  type Verdict,
} from '../result';

export interface RuleTally {
  fail: number;
  advisory: number;
  notChecked: number;
  newlyFailing: number;
  newlyPassing: number;
  /** The length of the pipes that fail the rule. */
  metres: number;
}

export interface AmendmentTally {
  newlyFailing: number;
  newlyPassing: number;
  changed: number;
  /** The length of the pipes that newly fail or newly pass by the amendment. */
  metres: number;
}

/**
 * What batches and the archive keep of a result. Its size does not grow with the design, and only `error`
 * is in a language. A length counts each pipe once, and only pipes that are themselves a finding's subject.
 */
export interface ResultSummary {
  format: 1;
  verdict: Verdict;
  scope?: Result['scope'];
  project?: string;
  standard: string;
  baseline?: string;
  error?: string;
  counts: Record<Status, number>;
  newlyFailing: number;
  newlyPassing: number;
  changed: number;
  /** `affected`: the pipes that newly fail or newly pass. */
  metres: { total: number; failing: number; newlyFailing: number; affected: number };
  /** The rules that have something to count. */
  rules: Record<string, RuleTally>;
  /** The amendments that move a finding. */
  amendments: Record<string, AmendmentTally>;
  /** What differs from the baseline by no amendment, as when the two are different guidelines. */
  unattributed?: AmendmentTally;
}

type Counted = Pick<Finding, 'rule' | 'subject' | 'status' | 'partOf' | 'revision'> & {
  subjectType?: string;
};
type Test = (finding: Counted) => boolean;

const is =
  (wanted: Status): Test =>
  ({ status }) =>
    status === wanted;
const became =
  (wanted: Change): Test =>
  ({ revision }) =>
    revision?.change === wanted;
const turned: Test = ({ revision }) =>
  revision?.change === 'newly-failing' || revision?.change === 'newly-passing';

function count(findings: readonly Counted[], test: Test): number {
  return findings.reduce((sum, finding) => sum + Number(test(finding)), 0);
}

function changesOf(findings: readonly Counted[]): Omit<AmendmentTally, 'metres'> {
  return {
    newlyFailing: count(findings, became('newly-failing')),
    newlyPassing: count(findings, became('newly-passing')),
    changed: count(findings, became('changed')),
  };
}

function tallyBy<Tally>(
  findings: readonly Counted[],
  keysOf: (finding: Counted) => readonly string[],
  tally: (group: Counted[]) => Tally,
): Record<string, Tally> {
  const groups = new Map<string, Counted[]>();
  for (const finding of findings) {
    for (const key of keysOf(finding)) {
      if (!groups.get(key)?.push(finding)) groups.set(key, [finding]);
    }
  }
  return Object.fromEntries([...groups].map(([key, group]) => [key, tally(group)]));
}

export function summarise(
  result: Omit<Result, 'findings'> & { findings: readonly Counted[] },
): ResultSummary {
  const { verdict, scope, project, standard, baseline, error } = result;
  const findings = listedOnce(result.findings);
  const lengths = new Map(result.layout?.pipes.map(({ id, length }) => [id, length ?? 0]));
  const lengthOf = (ids: Iterable<string>): number =>
    Math.round(1000 * [...ids].reduce((sum, id) => sum + (lengths.get(id) ?? 0), 0)) / 1000;
  const metres = (group: readonly Counted[], test: Test): number =>
    lengthOf(
      new Set(group.filter((one) => one.subjectType === 'pipe' && test(one)).map((one) => one.subject)),
    );
  const isNotable: Test = (one) => (one.status !== 'pass' && one.status !== 'not-applicable') || turned(one);
  const effectOf = (group: readonly Counted[]): AmendmentTally => ({
    ...changesOf(group),
    metres: metres(group, turned),
  });
  const unattributed = findings.filter(
    ({ revision }) => revision && revision.change !== 'unchanged' && revision.amendments.length === 0,
  );

  return {
    format: 1,
    verdict,
    scope,
    project,
    standard,
    baseline,
    error,
    counts: {
      fail: count(findings, is('fail')),
      advisory: count(findings, is('advisory')),
      'not-checked': count(findings, is('not-checked')),
      pass: count(findings, is('pass')),
      'not-applicable': count(findings, is('not-applicable')),
    },
    ...changesOf(findings),
    metres: {
      total: lengthOf(lengths.keys()),
      failing: metres(findings, is('fail')),
      newlyFailing: metres(findings, became('newly-failing')),
      affected: metres(findings, turned),
    },
    rules: tallyBy(
      findings.filter(isNotable),
      ({ rule }) => [rule],
      (group) => ({
        fail: count(group, is('fail')),
        advisory: count(group, is('advisory')),
        notChecked: count(group, is('not-checked')),
        newlyFailing: count(group, became('newly-failing')),
        newlyPassing: count(group, became('newly-passing')),
        metres: metres(group, is('fail')),
      }),
    ),
    amendments: tallyBy(findings, ({ revision }) => revision?.amendments ?? [], effectOf),
    ...(unattributed.length > 0 && { unattributed: effectOf(unattributed) }),
  };
}

/** A carried part's findings, as far as a summary counts them. None was moved by the revision. */
function countedIn({ id: rule, counts, failingPipes }: Part): Counted[] {
  return STATUSES.flatMap((status) =>
    Array.from({ length: counts[status] }, (_, index): Counted => {
      const pipe = status === 'fail' ? failingPipes.at(index) : undefined;
      return { rule, status, subject: pipe ?? '', subjectType: pipe === undefined ? undefined : 'pipe' };
    }),
  );
}

/** The summary of the result that a dossier stands for, without opening the parts that it carries over. */
export function summariseDossier({ head, parts }: Dossier): ResultSummary {
  return summarise({
    ...head,
    layout: parts.findLast(({ layout }) => layout)?.layout,
    findings: parts.flatMap((part) => (part.carried ? countedIn(part) : part.body().findings)),
  });
}

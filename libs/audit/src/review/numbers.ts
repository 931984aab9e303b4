import { findingKey } from '../findings/finding';
import { type Finding, listedOnce, type Question, type Result } from '../result';
import { questionsIn } from '../verdicts/questions';
import { distinctKeys, kindOfKey, ownKey, questionKey } from './identity';

/** A fault that a reviewer saw and the checker did not. */
export interface OwnFinding {
  id: string;
  message: string;
  subject?: string;
  /** Such as 管路!D5. */
  cell?: string;
  clause?: string;
  remedy?: string;
  by: string;
  /** An ISO 8601 time. */
  at: string;
}

/** A finding, a question or a reviewer's own finding: exactly one of the three is set. */
export interface Numbered {
  /** The same in every result of the design. */
  key: string;
  /** "1", "2" and so on for findings, and "Q1", "Q2" for questions. */
  number: string;
  finding?: Finding;
  question?: Question;
  own?: OwnFinding;
}

export function isDeficiency({ status }: Pick<Finding, 'status'>): boolean {
  return status === 'fail' || status === 'advisory';
}

/** How far the value is from its limit, from 0 to 1. A failed requirement that has no number counts as 1. */
function shortfall({ value, limit }: Finding): number {
  if (value === undefined || limit === undefined) return 1;
  return Math.min(1, Math.abs(value - limit) / Math.max(Math.abs(value), Math.abs(limit))) || 0;
}

function rank(finding: Finding): number {
  return (finding.status === 'fail' ? 0 : 2) + (finding.inheritedFrom === undefined ? 0 : 1);
}

/**
 * Failures, then advisories; of each, causes before the numbers that only inherit their error. Within those
 * the rule that is missed by most comes first, and its findings stay together.
 */
function worstFirst(deficiencies: readonly Finding[]): Finding[] {
  const groups = new Map<string, Finding[]>();
  for (const finding of deficiencies.toSorted((a, b) => rank(a) - rank(b) || shortfall(b) - shortfall(a))) {
    const group = `${rank(finding)} ${finding.rule}`;
    if (!groups.get(group)?.push(finding)) groups.set(group, [finding]);
  }
  return [...groups.values()].flat();
}

/** The number of each key. `keys` are in the order in which they were first numbered. */
export function numbersOf(keys: readonly string[]): Map<string, string> {
  let [findings, questions] = [0, 0];
  return new Map(
    keys.map((key) => [key, kindOfKey(key) === 'question' ? `Q${++questions}` : `${++findings}`]),
  );
}

function sectionOf({ finding, own }: Numbered): number {
  if (finding) return finding.status === 'fail' ? 0 : 2;
  return own ? 1 : 3;
}

/**
 * Orders and numbers what is open in a result: failures, the reviewers' own findings, advisories, then questions.
 * `known` holds the keys that the design has numbered so far. They keep their numbers, so that a number in a letter
 * still leads to its finding after a re-check or a resubmission. The rest take the next numbers, worst first.
 */
export function numberFindings(
  result: Result,
  known: readonly string[] = [],
  ownFindings: readonly OwnFinding[] = [],
): Numbered[] {
  const deficiencies = listedOnce(result.findings).filter(isDeficiency);
  const failuresFirst = deficiencies.toSorted(
    (a, b) => Number(b.status === 'fail') - Number(a.status === 'fail'),
  );
  const keys = distinctKeys(failuresFirst, findingKey);
  const open = [
    ...worstFirst(deficiencies).map((finding) => ({ key: keys.get(finding)!, finding })),
    ...ownFindings.map((own) => ({ key: ownKey(own), own })),
    ...[...distinctKeys(questionsIn(result), questionKey)].map(([question, key]) => ({ key, question })),
  ];
  const all = [...new Set([...known, ...open.map(({ key }) => key)])];
  const [numbers, items] = [numbersOf(all), new Map(open.map((item) => [item.key, item]))];
  return all
    .filter((key) => items.has(key))
    .map((key): Numbered => ({ ...items.get(key)!, number: numbers.get(key)! }))
    .sort((a, b) => sectionOf(a) - sectionOf(b));
}

import { compareResults } from '@pipeaudit/rules';
import { finding, result } from '../../../report/src/testing/results';
import { type Finding } from '../result';
import { awaitsDecision, type Decision, identityOf, isOutstanding, numberFindings, reviewItems } from '.';

const of = (...findings: Partial<Finding>[]) => result({ findings: findings.map(finding) });
const named = (items: ReturnType<typeof numberFindings>) =>
  items.map((one) => `${one.number} ${one.finding?.subject ?? one.own?.message ?? one.question?.rules}`);
const keysOf = (items: { key: string }[]) => items.map(({ key }) => key);
const UNASKED = {
  rule: 'hammer.x',
  status: 'not-checked',
  missing: [{ sheet: 'Pipes', column: 'C' }],
} as Finding;
const OWN = { id: '1', message: 'own', by: 'A', at: '2026-04-01T00:00:00.000Z' };

describe('numbers', () => {
  const first = of(
    { subject: 'advice', status: 'advisory' },
    { subject: 'near', value: 1.1 },
    { subject: 'inherited', value: 0, inheritedFrom: 'far' },
    { subject: 'other rule', rule: 'cover.other', value: 0.9 },
    { subject: 'far', value: 0.6 },
    { subject: 'passes', status: 'pass' },
    { subject: 'part', partOf: { rule: 'cover.minimum', subject: 'far' } },
    UNASKED,
  );

  it("go to the worst first, keep a rule's findings together, and give questions their own series", () => {
    expect(named(numberFindings(first))).toEqual([
      '1 far',
      '2 near',
      '3 other rule',
      '4 inherited',
      '5 advice',
      'Q1 hammer.x',
    ]);
  });

  it('stay with their findings in a later result, and are never given again', () => {
    const later = of(
      { subject: 'new', value: 0 },
      { subject: 'advice' },
      { subject: 'near' },
      { ...UNASKED, rule: 'hammer.y', missing: [] },
    );
    expect(named(numberFindings(later, keysOf(numberFindings(first)), [OWN]))).toEqual([
      '2 near',
      '5 advice',
      '6 new',
      '7 own',
      'Q2 hammer.y',
    ]);
  });

  it('tell apart two findings whose rows repeat an id', () => {
    const items = numberFindings(of({ status: 'advisory' }, {}));
    expect(items.map(({ number, finding }) => [number, finding?.status])).toEqual([
      ['1', 'fail'],
      ['2', 'advisory'],
    ]);
    expect(items.map(({ key }) => identityOf(key)?.subject)).toEqual(['P1', 'P1']);
  });
});

describe('the items of a review', () => {
  const subjects = ['fixed', 'answered', 'open', 'gone'];
  const before = of(...subjects.map((subject) => ({ subject })));
  const after = of(
    { subject: 'fixed', status: 'pass' },
    { subject: 'answered' },
    { subject: 'open' },
    { subject: 'new', status: 'advisory' },
  );
  const numbered = keysOf(numberFindings(before));
  const log = { numbered, decisions: [], notes: [], own: [] };
  const decision = (at: number, kind: Decision['kind']): Decision => ({
    ...OWN,
    key: numbered[at],
    kind,
    digest: 'other values',
    reason: '',
  });

  it('say what became of each finding', () => {
    const notes = [{ ...OWN, key: numbered[1], kind: 'reply' as const, text: 'Agreed on site' }];
    const items = reviewItems(after, { ...log, notes }, undefined, {
      result: before,
      comparison: compareResults(before, after),
    });
    expect(items.map(({ number, progress, isOpen }) => [number, progress, isOpen])).toEqual([
      ['2', 'answered', true],
      ['3', 'still-open', true],
      ['5', 'new', true],
      ['1', 'fixed', false],
      ['4', 'unverified', false],
    ]);
  });

  it('keep "must fix" when the values change, and lose a waiver', () => {
    const items = reviewItems(after, { ...log, decisions: [decision(1, 'must-fix'), decision(2, 'waived')] });
    expect(
      items.map((item) => [
        item.decision?.kind,
        item.lapsed?.kind,
        awaitsDecision(item),
        isOutstanding(item),
      ]),
    ).toEqual([
      ['must-fix', undefined, false, true],
      [undefined, 'waived', true, true],
      [undefined, undefined, false, true],
    ]);
  });
});

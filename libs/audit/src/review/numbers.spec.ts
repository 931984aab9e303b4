import { designOf } from '@pipeaudit/design';
import { finding, result } from '../../../report/src/testing/results';
import { type Finding, type Result } from '../result';
import {
  awaitsDecision,
  type Decision,
  followSubmissions,
  identityOf,
  isOutstanding,
  itemDigester,
  numberFindings,
  reviewItems,
} from '.';

const of = (...findings: Partial<Finding>[]) => result({ findings: findings.map(finding) });
const named = (items: ReturnType<typeof numberFindings>) =>
  items.map((one) => `${one.number} ${one.finding?.subject ?? one.own?.message ?? one.question?.rules}`);
const follow = (...results: Result[]) =>
  followSubmissions(
    [],
    results.map((one) => ({ result: one })),
  );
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
    const items = reviewItems(after, { ...log, notes }, undefined, follow(before, after));
    expect(items.map(({ number, progress, isOpen }) => [number, progress, isOpen])).toEqual([
      ['2', 'answered', true],
      ['3', 'still-open', true],
      ['5', 'new', true],
      ['4', 'unverified', true],
      ['1', 'fixed', false],
    ]);
  });

  const gone = (decisions: Decision[], ...later: Result[]) =>
    reviewItems(later.at(-1)!, { ...log, decisions }, undefined, follow(before, ...later)).find(
      ({ number }) => number === '4',
    )!;

  it('keep what is not verified open through any number of resubmissions, until it is seen to pass', () => {
    expect(awaitsDecision(gone([], after, after, after))).toBe(true);
    expect(isOutstanding(gone([decision(3, 'must-fix')], after, after))).toBe(true);
    expect(gone([decision(3, 'must-fix')], after, after).decision?.kind).toBe('must-fix');
    expect(awaitsDecision(gone([decision(3, 'waived')], after))).toBe(true);
    const settled = { ...decision(3, 'settled'), digest: itemDigester(undefined)(gone([], after)) };
    expect(isOutstanding(gone([settled], after, after))).toBe(false);
    expect(gone([], after, of({ subject: 'gone', status: 'pass' }))).toMatchObject({
      progress: 'fixed',
      isOpen: false,
    });
    expect(gone([], after, before).progress).toBe('still-open');
    expect(follow(before, after, before)!.comparison.new.map(({ subject }) => subject)).toEqual(['fixed']);
  });

  const asking = of({ ...UNASKED, discipline: 'hydraulics' });
  const asked = { ...log, numbered: keysOf(numberFindings(asking)) };

  it('keep a question open when its discipline is left out', () => {
    const later = (scope?: Result['scope']) => result({ findings: [], scope });
    const progress = (next: Result) => reviewItems(next, asked, undefined, follow(asking, next))[0].progress;
    expect([progress(later()), progress(later(['ground']))]).toEqual(['fixed', 'unverified']);
  });

  it('do not count a settled question as fixed', () => {
    const digest = itemDigester(undefined)(numberFindings(asking)[0]);
    const decisions = [{ ...decision(0, 'settled'), key: asked.numbered[0], digest }];
    expect(reviewItems(asking, { ...asked, decisions })).toMatchObject([
      { decision: { kind: 'settled' }, progress: undefined },
    ]);
  });

  it.each([
    [[], 'East (revised)', [{ id: 'P1' }, { id: 'P2' }, { id: 'P3' }]],
    [[], undefined, [{ id: 'P1' }, { id: 'P9' }]],
    [['project'], 'West', [{ id: 'P1' }, { id: 'P2' }]],
    [['pipes'], 'East', [{ id: 'A' }, { id: 'B' }]],
    [['kind'], 'East', [{ id: 'P1', upstreamInvert: 10 }, { id: 'P2' }]],
  ])('are not fixed by a design that differs in %j', (mismatches, name, pipes) => {
    const first = designOf({ conditions: { name: 'East' }, pipes: [{ id: 'P1' }, { id: 'P2' }] }, 'en');
    const followed = followSubmissions(
      [],
      [
        { result: of({}, UNASKED), design: first },
        { result: of({ status: 'pass' }), design: designOf({ conditions: { name }, pipes }, 'en') },
      ],
    )!;
    expect([followed.mismatches, followed.unverified.size]).toEqual([mismatches, mismatches.length * 2]);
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

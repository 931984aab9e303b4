import { designOf, type Lang } from '@pipeaudit/design';
import { compareResults } from '@pipeaudit/rules';
import { finding, result } from '../../../report/src/testing/results';
import { type Change, type Finding, type Status } from '../result';
import { findingDigester, judgeAcceptances, summarise } from '.';

describe('a summary', () => {
  const moved = (change: Change, ...amendments: string[]) => ({
    change,
    baselineStatus: 'pass' as const,
    amendments,
  });
  const summary = summarise(
    result({
      layout: {
        nodes: [],
        pipes: [
          { id: '1', from: 'a', to: 'b', length: 100.1 },
          { id: '2', from: 'b', to: 'c', length: 20.2 },
          { id: '3', from: 'c', to: 'd', length: 3 },
          { id: '4', from: 'd', to: 'e' },
        ],
      },
      findings: [
        finding({ rule: 'a', subject: '1', revision: moved('newly-failing', 'x', 'y') }),
        finding({ rule: 'b', subject: '1', revision: moved('newly-failing', 'x') }),
        finding({ rule: 'b', subject: '2' }),
        finding({ rule: 'b', subject: '3', subjectType: 'node' }),
        finding({ rule: 'c', subject: '3', status: 'pass', revision: moved('newly-passing', 'y') }),
        finding({ rule: 'd', subject: '2', status: 'pass', revision: moved('changed', 'z') }),
        finding({ rule: 'e', subject: '4', status: 'not-checked' }),
      ],
    }),
  );

  it('counts by status, rule and amendment', () => {
    expect(summary).toMatchObject({
      counts: { fail: 4, advisory: 0, 'not-checked': 1, pass: 2, 'not-applicable': 0 },
      newlyFailing: 2,
      newlyPassing: 1,
      changed: 1,
      rules: { b: { fail: 3, newlyFailing: 1 }, c: { newlyPassing: 1 }, e: { notChecked: 1 } },
      amendments: { x: { newlyFailing: 2 }, y: { newlyFailing: 1, newlyPassing: 1 }, z: { changed: 1 } },
    });
    expect(summary.rules).not.toHaveProperty('d');
  });

  it('measures each pipe once, and takes no node for the pipe of the same id', () => {
    expect(summary.metres).toEqual({ total: 123.3, failing: 120.3, newlyFailing: 100.1, affected: 103.1 });
    expect(summary.amendments).toMatchObject({
      x: { metres: 100.1 },
      y: { metres: 103.1 },
      z: { metres: 0 },
    });
    expect(summary.rules.b.metres).toBe(120.3);
  });
});

describe('a comparison', () => {
  const having = (status?: Status) => result({ findings: status ? [finding({ status })] : [] });
  const outcomes = (...args: Parameters<typeof compareResults>) =>
    Object.entries(compareResults(...args)).flatMap(([outcome, list]) => list.map(() => outcome));

  it.each<[Status | undefined, Status | undefined, string[]]>([
    ['fail', 'pass', ['fixed']],
    ['fail', 'not-applicable', ['fixed']],
    ['advisory', 'pass', ['fixed']],
    ['fail', 'fail', ['stillOpen']],
    ['fail', 'advisory', ['stillOpen']],
    ['fail', 'not-checked', ['unverified']],
    ['fail', undefined, ['unverified']],
    ['pass', 'fail', ['new']],
    ['not-checked', 'fail', ['new']],
    [undefined, 'advisory', ['new']],
    ['pass', 'not-checked', []],
  ])('of %s with %s gives %j', (before, after, expected) => {
    expect(outcomes(having(before), having(after))).toEqual(expected);
  });

  it('can count failures alone', () => {
    expect(outcomes(having('advisory'), having('fail'), ['fail'])).toEqual(['new']);
  });

  it('does not let a passing pipe of the same id hide a failure', () => {
    const twice = result({ findings: [finding(), finding({ status: 'pass' })] });
    expect(outcomes(having('fail'), twice)).toEqual(['stillOpen']);
  });
});

describe('an acceptance', () => {
  function submission(
    pipe: object = {},
    changes: Partial<Finding> = {},
    lang: Lang = 'en',
    above: string[] = [],
  ) {
    const pipes = [...above.map((id) => ({ id })), { id: 'P1', length: 100, nominalSize: 200, ...pipe }];
    const design = designOf({ pipes }, lang);
    const cells = [design.pipes[above.length].source.cells.length];
    return { design, result: result({ lang, findings: [finding({ cells, message: lang, ...changes })] }) };
  }
  const first = submission();
  const digest = findingDigester(first.design)(first.result.findings[0]);
  const accepted = {
    ...first.result.findings[0],
    digest,
    by: 'reviewer',
    at: '2026-04-01T00:00:00Z',
    reason: 'slab',
  };

  it.each([
    ['in-force', 'nothing changes', submission()],
    ['in-force', 'the language and the row change', submission({}, {}, 'ja', ['P0'])],
    ['in-force', 'a cell that it does not rest on changes', submission({ nominalSize: 250 })],
    ['in-force', 'only rounding error changes', submission({}, { value: 0.9 + 1e-12 })],
    ['lapsed', 'its value changes', submission({}, { value: 0.89 })],
    ['lapsed', 'its limit changes', submission({}, { limit: 1.3 })],
    ['lapsed', 'a cell that it rests on changes', submission({ length: 101 })],
    ['lapsed', 'it can no longer be checked', submission({}, { status: 'not-checked' })],
    ['lapsed', 'the finding is gone', submission({}, { subject: 'P2' })],
    ['resolved', 'the finding passes', submission({}, { status: 'pass' })],
  ])('is %s when %s', (state, _, next) => {
    expect(judgeAcceptances([accepted], next.result, next.design)).toEqual([{ ...accepted, state }]);
  });

  it('keeps the recipe of stored digests', () => {
    // SHA-256 of ["fail",0.9,1.2,["length=100"]]
    expect(digest).toBe('7bbc75f7ca046b7f25d3770dd219ae020ccd281d6f765c13f6d0693325450e09');
  });
});

it("names a rule that has gone in the later result's language", () => {
  const before = result({
    lang: 'en',
    findings: [finding({ rule: 'cover.minimum', status: 'fail' })],
    rules: { 'cover.minimum': 'Least cover' },
  });
  expect(compareResults(before, result({ lang: 'ja', findings: [], rules: {} })).unverified).toMatchObject([
    { title: '最小土かぶり' },
  ]);
});

import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { checkWorkbook, type Result } from '@pipeaudit/checker';

async function check(file: string): Promise<Result> {
  const onRuleError = (error: unknown) => {
    throw error;
  };
  return (await checkWorkbook(await readFile(join(__dirname, '../cases', file)), { file, onRuleError }))
    .result;
}

const failures = ({ findings }: Result) =>
  findings.filter(({ status }) => status === 'fail').map(({ rule, subject }) => `${rule} ${subject}`);

describe.each([
  ['loop-network.xlsx', []],
  ['loop-network-as-printed.xlsx', ['input.static-level design']],
])('%s', (file, alsoFailing) => {
  // As the sample calculation report prints them.
  const HEADS = [40, 39.893, 39.756, 39.304, 39.021, 38.966, 38.721, 38.478, 37.271, 37.216, 38.584, 37.65];

  it('gives the 12 printed heads within 3 mm', async () => {
    const { nodes } = (await check(file)).hydraulics.asSubmitted;
    expect(nodes).toHaveLength(12);
    for (const { id, head } of nodes)
      expect(Math.abs(head - HEADS[Number(id) - 1])).toBeLessThanOrEqual(0.003);
  });

  it('fails the four C values, raises no false alarm, and leaves burial unchecked', async () => {
    const result = await check(file);
    expect(failures(result)).toEqual([
      ...alsoFailing,
      ...[6, 10, 11, 12].map((pipe) => `hydraulics.c-value ${pipe}`),
    ]);
    expect(
      new Set(result.findings.filter(({ rule }) => rule === 'cover.minimum').map(({ status }) => status)),
    ).toEqual(new Set(['not-checked']));
  });
});

describe('revision.xlsx', () => {
  let result: Result;
  beforeAll(async () => {
    result = await check('revision.xlsx');
  });

  it.each([
    ['P1', 'foundation.bed-thickness', 'fail', 300, 150, 'newly-failing', ['rock-bed-small-pipe']],
    ['P2', 'foundation.bed-thickness', 'pass', 100, 100, 'unchanged', []],
    ['P3', 'foundation.bed-thickness', 'fail', 300, 300, 'unchanged', []],
    ['P4', 'hydraulics.c-value', 'pass', 150, 130, 'newly-passing', ['c-epoxy-large']],
    [
      'P5',
      'foundation.solidified-strength',
      'fail',
      200,
      undefined,
      'newly-failing',
      ['solidified-strength'],
    ],
    ['P6', 'structure.design-deflection', 'pass', 4, 3, 'newly-passing', ['solidified-deflection']],
    ['P7', 'foundation.reaction-modulus', 'fail', 3000, 5400, 'newly-failing', ['small-pipe-modulus']],
    ['P8', 'cover.minimum', 'fail', 1.2, 1.2, 'unchanged', []],
    ['P9', 'foundation.liquefaction', 'fail', undefined, undefined, 'newly-failing', ['liquefaction']],
    ['P10', 'foundation.bed-thickness', 'not-checked', undefined, undefined, 'unchanged', []],
  ])('%s: %s is %s', (subject, rule, status, limit, baselineLimit, change, amendments) => {
    const found = result.findings.find((finding) => finding.rule === rule && finding.subject === subject);
    expect([found?.status, found?.limit]).toEqual([status, limit]);
    expect(found?.revision).toMatchObject({ change, baselineLimit, amendments });
  });
});

describe('station-form.xlsx', () => {
  it('fails the three planted slips, and marks the levels that inherit one', async () => {
    const result = await check('station-form.xlsx');
    expect(failures(result)).toEqual(['input.geometry IP.3', 'calc.loss No.7', 'hammer.pressure IP.5']);
    const inherited = result.findings.filter(({ inheritedFrom }) => inheritedFrom);
    expect(inherited.map(({ rule, subject, inheritedFrom }) => [rule, subject, inheritedFrom])).toEqual(
      ['No.7', 'IP.5', 'EP'].map((station) => ['calc.head', station, 'No.7']),
    );
  });
});

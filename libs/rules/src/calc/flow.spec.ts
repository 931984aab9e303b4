import { chain, findingOf, findingsOf, line } from '../testing/check';

const RULE = 'calc.flow';

describe(RULE, () => {
  // 0.07 × 2% = 0.0014, and half of the last digit.
  it.each([
    [0.0713, 'pass'],
    [0.0714, 'pass'],
    [0.0715, 'fail'],
    [0.0685, 'fail'],
    [0.071, 'pass'],
    [0.072, 'fail'],
    [-0.07, 'pass'],
  ])('%s m³/s against 0.07: %s', (flow, status) => {
    expect(findingOf(RULE, 'P', line({ flow }))).toMatchObject({ status, limit: 0.07, bound: 'equal' });
  });

  it('points to the pipe where a wrong sum begins, and marks those that feed it', () => {
    const findings = findingsOf(RULE, chain([{ flow: 0.091 }, { flow: 0.091 }, { flow: 0.07 }]));
    expect(findings.map(({ status, inheritedFrom }) => [status, inheritedFrom])).toEqual([
      ['advisory', 'P2'],
      ['fail', undefined],
      ['pass', undefined],
    ]);
  });

  it('has nothing to audit without numbers, and cannot audit without the network', () => {
    expect(findingOf(RULE, 'design', line()).status).toBe('not-applicable');
    expect(findingOf(RULE, 'P', line({ flow: 0.07, length: undefined })).missing).toEqual([
      { sheet: 'Pipes', column: 'Length (m)' },
    ]);
  });

  it('follows a designer who took a delivery tank for an outlet', () => {
    expect(findingOf(RULE, 'P', line({ flow: 0.07 }, { outlet: { fixedHead: 80 } })).status).toBe('pass');
  });
});

import { designOf, type Draft } from '@pipeaudit/design';
import { findingOf, handFriction, line, resultOf } from '../testing/check';
import { PVC_SECTIONS } from '../testing/partial';

function beside(draft: Draft): Draft {
  return { ...draft, pipes: [PVC_SECTIONS[0], ...draft.pipes!] };
}

describe('a pipe with no ends', () => {
  const draft = beside(line({ innerDiameter: 300, c: 130 }));

  it('leaves the network to be solved without it', () => {
    expect(findingOf('input.topology', 'design', draft).status).toBe('pass');
    expect(findingOf('hydraulics.required-head', 'N', draft).value).toBeCloseTo(
      100 - handFriction(130, 0.3, 0.07, 1000) - 52,
      3,
    );
    expect(resultOf(draft).hydraulics.byStandard.pipes.map(({ id }) => id)).toEqual(['P']);
  });

  it('is asked for its ends by the rules of the network', () => {
    const { status, missing } = findingOf('hydraulics.velocity-max', 'S1', draft);
    expect([status, missing?.map(({ column }) => column)]).toEqual(['not-checked', ['From', 'To']]);
  });

  it('takes no part in a simulation', () => {
    const transients: Draft['transients'] = [
      { name: 'Shut', node: 'N', operation: 'valve-closure', operatingTime: 30 },
    ];
    const [withIt, without] = [draft, line({ innerDiameter: 300, c: 130 })].map(
      (each) => resultOf({ ...each, transients }).transients,
    );
    expect(without).toHaveLength(1);
    expect(withIt).toEqual(without);
  });

  it('stops the solution when its table has the columns for them', () => {
    const design = designOf(draft);
    design.pipes[0].source.cells.from = 'Pipes!B2';
    expect(findingOf('hydraulics.required-head', 'N', design).status).toBe('not-checked');
  });

  it('passes no default against itself, and lacks no other losses', () => {
    const { findings } = resultOf({ pipes: PVC_SECTIONS });
    const ruled = findings.filter(({ rule }) => /c-value|diameter|other-losses/.test(rule));
    expect(new Set(ruled.map(({ status }) => status))).toEqual(new Set(['not-checked']));
  });
});

describe('with no network to solve', () => {
  // A bore of 200 mm has 0.031416 m².
  const pipe = { id: 'P', material: 'pvc', innerDiameter: 200, length: 100 } as const;
  const carrying = (...flows: number[]): Draft => ({
    conditions: { supply: 'gravity' },
    pipes: flows.map((flow, i) => ({ ...pipe, id: `P${i + 1}`, flow })),
  });

  it('judges the velocity on the stated flow', () => {
    const draft = carrying(0.16, 0.009);
    expect(findingOf('hydraulics.velocity-max', 'P1', draft)).toMatchObject({
      status: 'fail',
      value: expect.closeTo(5.093, 3) as number,
    });
    expect(findingOf('hydraulics.velocity-min', 'P2', draft).status).toBe('fail');
    expect(findingOf('input.topology', 'design', draft).status).toBe('not-applicable');
  });

  it('lets no slow pipe hide a fast one in the mean, since they may be of different lines', () => {
    const statusOf = (draft: Draft) => findingOf('hydraulics.velocity-mean', 'design', draft).status;
    expect([carrying(0.06, 0.03), carrying(0.07, 0.03), carrying(0.07, 0.07)].map(statusOf)).toEqual([
      'pass',
      'not-checked',
      'fail',
    ]);
  });
});

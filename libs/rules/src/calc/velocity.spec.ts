import { findingOf, flowAt, line } from '../testing/check';

const RULE = 'calc.velocity';
const outlet = { demand: flowAt(1, 0.3) };

describe(RULE, () => {
  it.each([
    [1.019, 'pass'],
    [1.02, 'pass'],
    [1.021, 'fail'],
    [0.979, 'fail'],
  ])('%s m/s against 1: %s', (velocity, status) => {
    expect(findingOf(RULE, 'P', line({ innerDiameter: 300, velocity }, { outlet })).status).toBe(status);
  });

  it('marks a velocity that is only wrong because the flow is', () => {
    const draft = line({ innerDiameter: 300, flow: 0.141, velocity: 1.995 }, { outlet });
    expect(findingOf(RULE, 'P', draft)).toMatchObject({ status: 'advisory', inheritedFrom: 'P' });
  });

  it('takes the nominal size for a blank diameter when the numbers show that the designer did', () => {
    // PVC VP 150 has a bore of 147.2 mm, which would make the velocity 1.038.
    const draft = line(
      { material: 'pvc', pipeClass: 'VP', size: 150, velocity: 1.001 },
      { outlet: { demand: flowAt(1, 0.15) } },
    );
    expect(findingOf(RULE, 'P', draft).status).toBe('pass');
  });

  it('cannot audit without a diameter', () => {
    expect(findingOf(RULE, 'P', line({ velocity: 1, size: undefined, c: 130 })).status).toBe('not-checked');
  });
});

import { onPipe, wanting } from '../testing/on-pipe';

describe('foundation.structure-joint', () => {
  const evaluate = onPipe('foundation.structure-joint');

  it.each([
    ['flexible', 'pass'],
    ['rigid', 'fail'],
    ['none', 'not-applicable'],
  ] as const)('a joint of %s is %s', (structureJoint, status) => {
    expect(evaluate({ structureJoint }).status).toBe(status);
  });

  it('does not take silence for "none"', () => {
    expect(evaluate()).toMatchObject(wanting('Joint to structure'));
  });

  it.each([
    [{ kind: 'valve' }, 'not-checked'],
    [{ kind: 'tee', blockHeight: 1 }, 'not-checked'],
    [{ kind: 'tee' }, 'not-applicable'],
  ] as const)('holds "none" against a fitting of %o', (fitting, status) => {
    expect(
      evaluate({ structureJoint: 'none' }, { fittings: [{ id: 'F', pipe: 'P', ...fitting }] }).status,
    ).toBe(status);
  });
});

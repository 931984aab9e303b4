import { onFitting } from '../testing/on-fitting';

// By hand, friction is 12.4254 kN/m and the thrust 68.744 kN: 8.3 m is needed, and 6 m gives 1.08.
const cap = onFitting('thrust.sliding', { kind: 'cap', effectiveLength: 10 });

describe('a bare length of more than one pipe', () => {
  it.each([undefined, 'K', 'T', 'other'] as const)('is in doubt with the joint %s', (joint) => {
    const { status, message, cells } = cap({}, { joint });
    expect(status).toBe('not-checked');
    expect(message).toContain('With one pipe (6 m), the safety factor is 1.08');
    expect(cells).toHaveLength(2);
  });

  it('counts with restrained joints on the pipe, on the fitting or as the countermeasure', () => {
    expect(cap({}, { joint: 'GX' }).status).toBe('pass');
    expect(cap({ joint: 'restrained' }, { joint: 'K' }).status).toBe('pass');
    expect(cap({ countermeasure: '離脱防止金具' }, { joint: 'K' }).status).toBe('pass');
    expect(cap({ countermeasure: '離脱防止金具は不要' }, { joint: 'K' }).status).toBe('not-checked');
  });

  it('passes where one pipe is enough, and fails where the whole length is not', () => {
    expect(cap({}, { joint: 'K', unitLength: 9 }).status).toBe('pass');
    expect(cap({ effectiveLength: 8 }, { joint: 'K' }).status).toBe('fail');
  });
});

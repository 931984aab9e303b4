import { onPipe, wanting } from '../testing/on-pipe';

const evaluate = onPipe('pipe.coating', 'irrigation-r3', {
  material: 'steel',
  pipeClass: 'SGP',
  lining: 'epoxy',
});

describe('pipe.coating', () => {
  it('needs both sides of buried steel coated, in both editions', () => {
    expect(evaluate({ coating: 'other' }).status).toBe('pass');
    expect(evaluate({ coating: 'none' })).toMatchObject({
      status: 'fail',
      revision: { change: 'unchanged' },
    });
    expect(evaluate({ coating: 'plastic', lining: 'none' }).message).toContain('not coated on the inside');
    expect(evaluate()).toMatchObject(wanting('Outer coating'));
  });

  it('takes coated water pipe as coated, unless it is said to be bare', () => {
    expect(evaluate({ pipeClass: 'STW400', lining: undefined }).status).toBe('pass');
    expect(evaluate({ pipeClass: 'STW400', lining: 'none' }).status).toBe('fail');
  });

  it.each([{ location: 'bridge' }, { pipeClass: 'SGPW' }, { material: 'ductile-iron' }] as const)(
    'does not concern %j',
    (pipe) => {
      expect(evaluate({ coating: 'none', ...pipe })).toBeUndefined();
    },
  );
});

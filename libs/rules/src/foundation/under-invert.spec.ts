import { onPipe, wanting } from '../testing/on-pipe';

describe.each(['irrigation-r3', 'irrigation-h21'])('the bed under the invert in %s', (standard) => {
  const evaluate = onPipe('foundation.under-invert', standard, { bedding: 'clay' });

  it.each([
    ['sand', 'pass'],
    ['gravel', 'pass'],
    ['crushed-stone', 'pass'],
    ['clay', 'fail'],
  ] as const)('%s is a %s', (underInvert, status) => {
    expect(evaluate({ underInvert }).status).toBe(status);
  });

  it('is asked for only with clay bedding', () => {
    expect(evaluate()).toMatchObject(wanting('Material under invert'));
    expect(evaluate({ bedding: 'sand' })).toBeUndefined();
  });
});

import { onPipe, PROVED, wanting } from '../testing/on-pipe';

describe('cover.clearance', () => {
  const evaluate = onPipe('cover.clearance', 'farm-water');

  it('needs 0.3 m', () => {
    expect(evaluate({ clearance: 0.31 }).status).toBe('pass');
    expect(evaluate({ clearance: 0.3 }).status).toBe('pass');
    expect(evaluate({ clearance: 0.29 })).toMatchObject({ status: 'fail', limit: 0.3 });
    expect(evaluate({ clearance: 0 }).remedy).toContain(PROVED);
  });

  it('takes "none nearby" for an answer, but not silence', () => {
    expect(evaluate({ servicesNearby: 'no' }).status).toBe('not-applicable');
    expect(evaluate({ servicesNearby: 'yes' })).toMatchObject(wanting('Clearance (m)'));
    expect(evaluate()).toMatchObject(wanting('Other services nearby', 'Clearance (m)'));
  });

  it('checks a stated gap whatever is said for the whole design', () => {
    expect(evaluate({ servicesNearby: 'no', clearance: 0.1 }).status).toBe('fail');
  });
});

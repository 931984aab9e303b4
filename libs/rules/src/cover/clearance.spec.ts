import { onPipe, PROVED, wanting } from '../testing/on-pipe';

describe('cover.clearance', () => {
  const check = onPipe('cover.clearance', 'farm-water');

  it('needs 0.3 m', () => {
    expect(check({ clearance: 0.31 }).status).toBe('pass');
    expect(check({ clearance: 0.3 }).status).toBe('pass');
    expect(check({ clearance: 0.29 })).toMatchObject({ status: 'fail', limit: 0.3 });
    expect(check({ clearance: 0 }).remedy).toContain(PROVED);
  });

  it('takes "none nearby" for an answer, but not silence', () => {
    expect(check({ servicesNearby: 'no' }).status).toBe('not-applicable');
    expect(check({ servicesNearby: 'yes' })).toMatchObject(wanting('Clearance (m)'));
    expect(check()).toMatchObject(wanting('Other services nearby', 'Clearance (m)'));
  });

  it('checks a stated gap whatever is said for the whole design', () => {
    expect(check({ servicesNearby: 'no', clearance: 0.1 }).status).toBe('fail');
  });
});

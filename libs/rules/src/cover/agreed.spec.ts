import { findingsOf, line } from '../testing/check';
import { onPipe, PROVED, wanting } from '../testing/on-pipe';

const RULE = 'cover.agreed';
const evaluate = onPipe(RULE, 'irrigation-r3', { cover: 2 });

describe(RULE, () => {
  it.each(['footway', 'railway', 'river', 'siphon'] as const)('holds a %s to the agreement', (location) => {
    expect(evaluate({ location, agreedCover: 2 })).toMatchObject({ status: 'pass', limit: 2 });
    expect(evaluate({ location, agreedCover: 2.01 })).toMatchObject({
      status: 'fail',
      remedy: `Make the cover at least 2.01 m. ${PROVED}`,
      revision: { change: 'unchanged' },
    });
    expect(evaluate({ location })).toMatchObject({ subject: 'design', ...wanting('Agreed cover (m)') });
    expect(evaluate({ location, coverAgreed: 'no' }).status).toBe('fail');
  });

  it('checks any other location only against a stated agreement', () => {
    expect(evaluate({ location: 'public-road' })).toBeUndefined();
    expect(evaluate({ location: 'public-road', agreedCover: 2.5 }).status).toBe('fail');
  });

  it('takes the cover that the levels leave, if that is less', () => {
    // 52 − 50 − 0.3228/2 = 1.839 m
    expect(findingsOf(RULE, line({ location: 'river', cover: 2.5, agreedCover: 2 }))).toMatchObject([
      { status: 'fail', value: expect.closeTo(1.839, 3) },
    ]);
  });

  it('takes a pipe bridge as above ground', () => {
    expect(evaluate({ location: 'bridge', agreedCover: 3 })).toBeUndefined();
    expect(onPipe('cover.minimum')({ location: 'bridge' }).status).toBe('not-applicable');
  });

  it('counts as the agreement that lets a farm water pipe lie shallower', () => {
    expect(onPipe('cover.minimum', 'farm-water')({ cover: 0.8, agreedCover: 0.8 }).status).toBe('pass');
  });
});

describe('the loads of these locations', () => {
  it('has no vehicle in a river or on a footway, and cannot calculate a train', () => {
    const locations = ['river', 'siphon', 'footway', 'railway'] as const;
    expect(
      locations.map((location) => onPipe('loads.vehicle')({ location, vehicle: 'T-25' }).status),
    ).toEqual([...Array(3).fill('not-applicable'), 'not-checked']);
  });
});

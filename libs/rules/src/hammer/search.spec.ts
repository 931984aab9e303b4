import fc from 'fast-check';
import { leastEnough } from './search';

describe('leastEnough', () => {
  it('finds the next number of two digits above any threshold', () => {
    fc.assert(
      fc.property(fc.integer({ min: 10, max: 99 }), fc.integer({ min: -2, max: 1 }), (digits, power) => {
        const number = Number(`${digits}e${power}`);
        expect(leastEnough(0.09, 5000, (tried) => tried >= 0.999 * number)).toBe(number);
      }),
      { seed: 1 },
    );
  });

  it('does not settle on a lucky window', () => {
    expect(leastEnough(1, 100, (tried) => (tried > 2.8 && tried < 3.2) || tried >= 7)).toBe(7);
  });

  it('tries the very largest number before it gives up', () => {
    expect(leastEnough(1, 100, (tried) => tried >= 95)).toBe(95);
    expect(leastEnough(1, 100, () => false)).toBeUndefined();
  });
});

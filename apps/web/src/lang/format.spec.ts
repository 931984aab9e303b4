import fc from 'fast-check';
import { formatNumber, formatLimit, formatSubject, formatValue } from './format';

describe('numbers', () => {
  it.each([
    [1.2, '1.2'],
    [39.89149, '39.891'],
    [0.00012345, '0.000123'],
    [5400.04, '5,400'],
    [-0, '0'],
  ])('shows %d as %s', (number, shown) => expect(formatNumber(number)).toBe(shown));

  it('shows a narrow miss as a miss, and which side of the limit passes', () => {
    const finding = { value: 1.19996, limit: 1.2, bound: 'min', unit: 'm' } as const;
    expect([formatValue(finding), formatLimit(finding)]).toEqual(['1.19996 m', '≥ 1.2 m']);
  });

  it('shows a zero, and nothing for a number that is absent', () => {
    expect([formatValue({ value: 0 }), formatLimit({ value: 0, unit: 'm' })]).toEqual(['0', '']);
  });

  it('never shows a value and a different limit alike, or in the wrong order', () => {
    const read = (shown: string) => Number(shown.replaceAll(',', ''));
    fc.assert(
      fc.property(
        fc.double({ min: 0.1, max: 1e5, noNaN: true }),
        fc.integer({ min: 1, max: 7 }),
        (limit, digits) => {
          const value = limit * (1 - 10 ** -digits);
          expect(read(formatNumber(value, limit))).toBeLessThan(read(formatNumber(limit, value)));
        },
      ),
      { seed: 1, numRuns: 2000 },
    );
  });
});

it('names a subject with its kind and its flow case', () => {
  expect(formatSubject({ subjectType: 'node', subject: '12', case: '消火時' }, 'ja')).toBe(
    '節点 12 (消火時)',
  );
  expect(formatSubject({ subjectType: 'design', subject: 'design' }, 'en')).toBe('Whole design');
});

import { resultOf } from '../testing/check';
import { BLOCK, withFitting } from '../testing/on-fitting';

describe('the thrust tables', () => {
  const { calculations } = resultOf(
    withFitting({ kind: 'crest-bend', angle: 30, approachSlope: 0, allowableBearing: 30, ...BLOCK }),
  );

  it.each([
    [
      'thrust-sliding',
      'pass',
      { 'Friction Rf': 39.86, 'Passive Rp': 110.27, 'Level part Ph': 9.22, 'Safety factor': 16.28 },
    ],
    [
      'thrust-uplift',
      'pass',
      { 'Thrust P': 35.62, 'Weight W': 114.13, 'Flanks Rv': 16.34, 'Upward Pv': 34.41 },
    ],
    ['thrust-settlement', 'fail', { 'Downward Pv': 0, 'Base A': 3, 'Safety factor': 0.92 }],
  ])('%s shows the terms of the hand calculation', (id, status, terms) => {
    const { columns, rows } = calculations.find((each) => each.id === id)!;
    expect(rows.map((row) => row.status)).toEqual([status]);
    for (const [header, term] of Object.entries(terms)) {
      expect(rows[0].cells[columns.findIndex((column) => column.header === header)]).toBeCloseTo(term, 2);
    }
  });
});

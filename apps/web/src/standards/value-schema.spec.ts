import { isSame, numberFrom, optionOf } from './value-schema';

it.each([
  ['1.3', 1.3],
  ['１．３', 1.3],
  [' 160,000 ', 160000],
  ['−0.1', -0.1],
  ['7.6e-5', 0.000076],
  ['', undefined],
  ['1,3', '1,3'],
  ['0,300', '0,300'],
  ['1.3 m', '1.3 m'],
  ['0x10', '0x10'],
  ['.', '.'],
])('reads "%s" as %s', (typed, value) => expect(numberFrom(typed)).toBe(value));

it('tells which of two shapes a value has', () => {
  const options = [{ type: 'array', prefixItems: [{ type: 'number' }] }, { const: 'any' }];
  expect([[75], 'any', undefined].map((value) => optionOf(options, value))).toEqual([0, 1, 0]);
});

it('takes a table as unchanged whatever the order of its fields', () => {
  expect(isSame([{ c: 1, upTo: 2 }], [{ upTo: 2, c: 1, below: undefined }])).toBe(true);
  expect(isSame([{ c: 1 }], [{ c: 1 }, { c: 2 }])).toBe(false);
});

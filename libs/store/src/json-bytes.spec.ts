import fc from 'fast-check';
import { jsonBytes } from './json-bytes';

it('writes what JSON.stringify writes', () => {
  const value = fc.oneof(
    fc.jsonValue({ maxDepth: 2, stringUnit: 'binary' }),
    fc.constantFrom(undefined, NaN, '\ud800'),
  );
  const field = fc.oneof(value, fc.array(value, { maxLength: 100, size: 'max' }));
  const same = (record) => expect(jsonBytes(record).toString()).toBe(JSON.stringify(record));
  fc.assert(fc.property(fc.dictionary(fc.string(), field, { maxKeys: 4 }), same), { seed: 3, numRuns: 100 });
});

it('keeps the start of a list that outgrows the buffer', () => {
  const record = { lines: Array.from({ length: 20_000 }, (_, n) => `${n}${'管'.repeat(200)}`) };
  expect(jsonBytes(record).equals(Buffer.from(JSON.stringify(record)))).toBe(true);
});

import { brotliDecompressSync } from 'node:zlib';
import { encodeDocument } from './documents';

it.each([0, 5_000_000])('stores a document of %i Japanese characters whole', (count) => {
  const words = '管'.repeat(count);
  const stored = encodeDocument({ words });
  encodeDocument({ words: 'the next document' });
  expect(brotliDecompressSync(stored).equals(Buffer.from(`{"words":"${words}"}`))).toBe(true);
});

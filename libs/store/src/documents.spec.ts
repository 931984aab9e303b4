import { brotliDecompressSync } from 'node:zlib';
import { encodeDocument } from './documents';

// 4 MB hold 1,398,101 characters of three bytes each.
it.each([0, 1_398_080, 1_398_110, 5_000_000])(
  'stores a document of %i Japanese characters whole',
  (count) => {
    const words = '管'.repeat(count);
    const stored = encodeDocument({ words });
    encodeDocument({ words: 'the next document' });
    expect(brotliDecompressSync(stored).equals(Buffer.from(`{"words":"${words}"}`))).toBe(true);
  },
);

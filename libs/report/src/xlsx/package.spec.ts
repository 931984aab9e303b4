import { crc32 } from 'node:zlib';
import fc from 'fast-check';
import { unzipSync } from 'fflate';
import { Package } from './package';

const words = fc
  .tuple(fc.string({ unit: 'grapheme', maxLength: 6 }), fc.constantFrom(0, 1, 7, 30_000))
  .map(([word, times]) => word.repeat(times));
const writes = fc.array(fc.oneof(words, fc.uint8Array({ maxLength: 200 })), { maxLength: 6 });

it('packs any mix of text and bytes, so that another reader gets them back with the right checksum', () => {
  fc.assert(
    fc.property(writes, (pieces) => {
      const files = new Package();
      const part = files.open('/xl/part.xml');
      for (const piece of pieces) part.write(piece);
      const zip = files.finish();

      const expected = Buffer.concat(pieces.map((piece) => Buffer.from(piece)));
      expect(expected.equals(unzipSync(zip)['xl/part.xml'])).toBe(true);
      // The end record points to the central directory, whose entry has the CRC at byte 16 and the size at 24.
      const entry = zip.readUInt32LE(zip.length - 6);
      expect(zip.readUInt32LE(entry + 16)).toBe(crc32(expected));
      expect(zip.readUInt32LE(entry + 24)).toBe(expected.length);
    }),
    { seed: 9, numRuns: 60 },
  );
});

import { type Readable } from 'node:stream';
import { crc32 } from 'node:zlib';
import * as yauzl from 'yauzl';
import { overLimit, passwordProtected } from '../errors';
import { LIMITS } from '../limits';
import { asBuffer, decodeUnmarked } from './text';

export interface ZipEntry {
  name: string;
  /** Unpacked. Reading fails as soon as the entry turns out to be larger. */
  size: number;
  chunks(): AsyncGenerator<Buffer>;
}

export function isZip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] < 8;
}

/** Whether a zip is one document, such as a workbook, and not a collection of files. */
export function isOfficeFile(entries: ZipEntry[]): boolean {
  return entries.some(({ name }) => /^\/?(\[content_types\]\.xml|xl\/workbook\.xml|mimetype)$/i.test(name));
}

async function* chunksOf(zip: yauzl.ZipFile, entry: yauzl.Entry): AsyncGenerator<Buffer> {
  if (entry.isEncrypted()) throw passwordProtected();
  const stream = await new Promise<Readable>((resolve, reject) =>
    zip.openReadStream(entry, (error, opened) => (error ? reject(error) : resolve(opened))),
  );
  let checksum = 0;
  for await (const chunk of stream as AsyncIterable<Buffer>) {
    checksum = crc32(chunk, checksum);
    yield chunk;
  }
  if (checksum !== entry.crc32) throw new Error('wrong checksum');
}

/** Lists a zip's files without unpacking any. */
export function listZip(bytes: Uint8Array): Promise<ZipEntry[]> {
  return new Promise((resolve, reject) => {
    yauzl.fromBuffer(asBuffer(bytes), { lazyEntries: true, decodeStrings: false }, (error, zip) => {
      if (error) return reject(error);
      if (zip.entryCount > LIMITS.zipEntries) return reject(overLimit('zipEntries'));
      const entries: ZipEntry[] = [];
      zip.on('error', reject);
      zip.on('end', () => resolve(entries));
      zip.on('entry', (entry: yauzl.Entry) => {
        const name = decodeUnmarked(entry.fileNameRaw).normalize('NFC').replaceAll('\\', '/');
        if (!name.endsWith('/')) {
          entries.push({ name, size: entry.uncompressedSize, chunks: () => chunksOf(zip, entry) });
        }
        zip.readEntry();
      });
      zip.readEntry();
    });
  });
}

export async function unpack(entry: ZipEntry): Promise<Buffer> {
  const chunks: Buffer[] = [];
  for await (const chunk of entry.chunks()) chunks.push(chunk);
  return Buffer.concat(chunks);
}

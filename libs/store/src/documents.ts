import { createHash } from 'node:crypto';
import { brotliCompressSync, brotliDecompressSync, constants } from 'node:zlib';

/** A Design or a Result as it is stored: JSON, compressed with Brotli at a quick setting. */
export function encodeDocument(document: object): Buffer {
  const params = { [constants.BROTLI_PARAM_QUALITY]: 1 };
  return brotliCompressSync(JSON.stringify(document), { params, chunkSize: 2 ** 18 });
}

export function decodeDocument<Document>(bytes: Uint8Array): Document {
  return JSON.parse(brotliDecompressSync(bytes, { chunkSize: 2 ** 18 }).toString()) as Document;
}

export function sha256(content: Uint8Array | string): string {
  return createHash('sha256').update(content).digest('hex');
}

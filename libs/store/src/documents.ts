import { createHash } from 'node:crypto';
import { brotliCompressSync, brotliDecompressSync, constants } from 'node:zlib';
import { assemble, type Body, type Dossier, type Part, type Result } from '@pipeaudit/audit';

/** A document as it is stored: JSON, compressed with Brotli at a quick setting. */
export function encodeDocument(document: object): Buffer {
  return brotliCompressSync(JSON.stringify(document), {
    params: { [constants.BROTLI_PARAM_QUALITY]: 1 },
  });
}

export function decodeDocument<Document>(bytes: Uint8Array): Document {
  return JSON.parse(brotliDecompressSync(bytes, { chunkSize: 2 ** 16 }).toString()) as Document;
}

/** Each body is a document of its own, in Base64, so that a re-check can copy an unchanged one without decoding it. */
type StoredDossier = Omit<Dossier, 'parts'> & { parts: (Omit<Part, 'body'> & { body: string })[] };

const stored = new WeakMap<Part['body'], string>();

export function encodeDossier(dossier: Dossier): Buffer {
  const parts = dossier.parts.map((part) => ({
    ...part,
    body: stored.get(part.body) ?? encodeDocument(part.body()).toString('base64'),
  }));
  return encodeDocument({ ...dossier, parts } satisfies StoredDossier);
}

export function decodeDossier(bytes: Uint8Array): Dossier {
  const dossier = decodeDocument<StoredDossier>(bytes);
  const parts = dossier.parts.map((part): Part => {
    const body = (): Body => decodeDocument<Body>(Buffer.from(part.body, 'base64'));
    stored.set(body, part.body);
    return { ...part, body };
  });
  return { ...dossier, parts };
}

export function decodeResult(bytes: Uint8Array): Result {
  return assemble(decodeDossier(bytes));
}

export function sha256(content: Uint8Array | string): string {
  return createHash('sha256').update(content).digest('hex');
}

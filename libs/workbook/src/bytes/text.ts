import { isUtf8 } from 'node:buffer';
import * as iconv from 'iconv-lite';

/** The same memory, which may begin anywhere in a larger buffer. */
export function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

/** Japanese Windows writes Shift_JIS without saying so, and such text is almost never valid UTF-8. */
export function decodeUnmarked(bytes: Buffer): string {
  return iconv.decode(bytes, isUtf8(bytes) ? 'utf8' : 'cp932');
}

/** The text of a file in UTF-8, Shift_JIS, or UTF-16 with a byte order mark. */
export function decodeText(bytes: Uint8Array): string {
  const buffer = asBuffer(bytes);
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return iconv.decode(buffer, 'utf16le');
  return bytes[0] === 0xfe && bytes[1] === 0xff ? iconv.decode(buffer, 'utf16be') : decodeUnmarked(buffer);
}

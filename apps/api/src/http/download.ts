import { type Readable } from 'node:stream';
import { StreamableFile } from '@nestjs/common';

export const XLSX = 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet';
export const XLSM = 'application/vnd.ms-excel.sheet.macroEnabled.12';
export const ZIP = 'application/zip';
export const ANY_FILE = 'application/octet-stream';

/** The last part of an untrusted name, without the characters that are special in a header or a file system. */
export function baseName(name: string): string {
  const last = name.split(/[\\/]/).at(-1) ?? '';
  const plain = last.replace(/[<>:"|?*\p{C}\u2028\u2029]/gu, '_').replace(/^[.\s]+/, '');
  return [...plain].slice(-120).join('') || 'workbook';
}

export function download(content: Uint8Array | Readable, name: string, type = XLSX): StreamableFile {
  const safe = baseName(name);
  const encoded = encodeURIComponent(safe).replace(/['()]/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`);
  const disposition = `attachment; filename="${safe.replace(/[^\w.-]/g, '_')}"; filename*=UTF-8''${encoded}`;
  // The constructor takes either, but declares them apart.
  return new StreamableFile(content as Uint8Array, { type, disposition });
}

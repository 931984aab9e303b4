import { foldersOf, stemOf } from '@pipeaudit/checker';
import { Zip, ZipDeflate } from 'fflate';

/** Windows allows 260 characters in a path, and the user's own folders take some of them. */
const LONGEST_PATH = 140;

/**
 * The path of each file's report, as `check` would write it: a name that collides keeps its folders, and gets a number
 * if that is not enough. Windows ignores letter case, and a folder's name there cannot end in a dot or a space.
 */
export function reportPaths(names: readonly string[]): string[] {
  const mirrored = foldersOf(names);
  const copies = new Map<string, number>();
  return names.map((name) => {
    const folders = (mirrored.get(name) ?? []).map((folder) => folder.replace(/[.\s]$/, '_'));
    const parts = [...folders, stemOf(name)];
    while (parts.join('/').length > LONGEST_PATH) parts.shift();
    const path = parts.join('/');
    const copy = (copies.get(path.toUpperCase()) ?? 0) + 1;
    copies.set(path.toUpperCase(), copy);
    return `${path}.report${copy > 1 ? `-${copy}` : ''}.xlsx`;
  });
}

/** Zips files as they arrive, so that only one is in memory. Names are in UTF-8, with the flag that tells Windows so. */
export async function* zipOf(
  files: AsyncIterable<{ name: string; bytes: Uint8Array }>,
): AsyncGenerator<Uint8Array> {
  const chunks: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    chunks.push(chunk);
  });
  for await (const { name, bytes } of files) {
    // A workbook is compressed already.
    const entry = new ZipDeflate(name, { level: 0 });
    zip.add(entry);
    entry.push(bytes, true);
    yield* chunks.splice(0);
  }
  zip.end();
  yield* chunks;
}

import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { UsageError } from './exit-codes';
import { causeOf, codeOf } from './file-errors';

export async function readNamedFile(path: string): Promise<Buffer> {
  try {
    return await readFile(path);
  } catch (error) {
    throw new UsageError(`cannot read ${path}: ${causeOf(error)}`);
  }
}

export async function writeNamedFile(
  path: string,
  content: string | Uint8Array,
  force = false,
): Promise<void> {
  try {
    await mkdir(dirname(path), { recursive: true });
    await writeFile(path, content, { flag: force ? 'w' : 'wx' });
  } catch (error) {
    const hint = codeOf(error) === 'EEXIST' && !force ? '; --force replaces it' : '';
    throw new UsageError(`cannot write ${path}: ${causeOf(error)}${hint}`);
  }
}

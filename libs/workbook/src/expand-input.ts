import { type Text, text } from '@pipeaudit/design';
import { isBundle } from './bytes/bundle';
import { isOfficeFile, isZip, listZip, unpack, type ZipEntry } from './bytes/zip';
import { damaged, overLimit } from './errors';
import { LIMITS } from './limits';

/** One file to check. The name of a zip's member, such as a.zip/b.xlsx, is a label and never a path. */
export type Input = { name: string; bytes: Uint8Array } | { name: string; error: Text };

/** Whether a file met in a folder or a zip is one to check. Lock files and macOS's own files are not. */
export function isInputName(name: string): boolean {
  const parts = name.split(/[\\/]/);
  const base = parts[parts.length - 1];
  return (
    /\.(xls[xmb]?|ods|[ct]sv|inp|zip)$/i.test(base) &&
    !/^(~\$|\._|\.~)/.test(base) &&
    !parts.includes('__MACOSX')
  );
}

/** What one zip, with the zips inside it, may still use. */
interface Allowance {
  entries: number;
  bytes: number;
}

/** The files to check in a zip, or nothing if the bytes are not a zip of files. */
async function membersOf(
  name: string,
  bytes: Uint8Array,
  depth: number,
  left: Allowance,
): Promise<ZipEntry[] | undefined> {
  if (bytes.length > LIMITS.fileBytes) throw overLimit('fileBytes');
  if (!isZip(bytes) || isBundle(bytes) || /\.(xls[xm]|ods)$/i.test(name)) return undefined;
  const entries = await listZip(bytes);
  if (isOfficeFile(entries)) return undefined;
  if (depth >= LIMITS.zipDepth) throw overLimit('zipDepth');
  if (entries.length > left.entries) throw overLimit('zipEntries');
  const members = entries.filter((entry) => isInputName(entry.name));
  const size = members.reduce((sum, { size }) => sum + (size > LIMITS.fileBytes ? 0 : size), 0);
  if (size > left.bytes) throw overLimit('zipBytes');
  left.entries -= entries.length;
  left.bytes -= size;
  return members;
}

async function* expand(
  name: string,
  bytes: Uint8Array,
  depth: number,
  left: Allowance,
): AsyncGenerator<Input, void, void> {
  let members: ZipEntry[] | undefined;
  try {
    members = await membersOf(name, bytes, depth, left);
  } catch (error) {
    return yield { name, error: damaged(error).reason };
  }
  if (!members) return yield { name, bytes };
  if (members.length === 0) {
    yield { name, error: text('zip の中に Excel ブックがありません。', 'The zip holds no workbook.') };
  }
  for (const member of members) {
    const label = `${name}/${member.name}`;
    let content: Buffer;
    try {
      if (member.size > LIMITS.fileBytes) throw overLimit('fileBytes');
      content = await unpack(member);
    } catch (error) {
      yield { name: label, error: damaged(error).reason };
      continue;
    }
    yield* expand(label, content, depth + 1, left);
  }
}

/** Yields the file itself, or each workbook of a zip, unpacking one at a time. A bad member loses no other. */
export function expandInput(name: string, bytes: Uint8Array): AsyncGenerator<Input, void, void> {
  return expand(name, bytes, 0, { entries: LIMITS.zipEntries, bytes: LIMITS.zipBytes });
}

import { Zip, ZipPassThrough } from 'fflate';
import { asBuffer } from './text';
import { isZip, listZip, unpack, type ZipEntry } from './zip';

/** The first entry of a bundle: a zip whose files are one submission, and not one submission each. */
const MARKER = '.pipeaudit-submission';
const MARKER_TEXT = 'pipeaudit checks the files of this zip together, as one submission.\n';
/** Where the header of a zip's first entry holds the length of its name, and the name. */
const NAME_LENGTH_AT = 26;
const NAME_AT = 30;
const LONGEST_LABEL = 200;

/** The folders and the name of a file, without what would leave a folder or break a cell's [file] prefix. */
function partsOf(name: string): string[] {
  const plain = Buffer.from(name.slice(-LONGEST_LABEL)).toString().normalize('NFC');
  const parts = plain
    .replaceAll('[', '(')
    .replaceAll(']', ')')
    .replace(/\p{Cc}/gu, '')
    .split(/[\\/:]/)
    .filter((part) => !/^[. ]*$/.test(part));
  return parts.length > 0 ? parts : ['file'];
}

/** Base names, with as many folders as tell them apart. Names that are still equal get a number. */
function labelsOf(names: string[]): string[] {
  const paths = names.map(partsOf);
  const ending = (parts: string[], count: number): string => parts.slice(-count).join('/');
  const key = (parts: string[], count = parts.length): string => ending(parts, count).toLowerCase();
  const pathsEndingIn = new Map<string, Set<string>>();
  for (const parts of paths) {
    for (let count = 1; count <= parts.length; count++) {
      const others = pathsEndingIn.get(key(parts, count)) ?? new Set();
      pathsEndingIn.set(key(parts, count), others.add(key(parts)));
    }
  }
  const taken = new Set([MARKER]);
  return paths.map((parts) => {
    let count = 1;
    while (count < parts.length && pathsEndingIn.get(key(parts, count))!.size > 1) count++;
    const wanted = ending(parts, count);
    let label = wanted;
    for (let copy = 2; taken.has(label.toLowerCase()); copy++)
      label = wanted.replace(/(\.\w+)?$/, ` (${copy})$&`);
    taken.add(label.toLowerCase());
    return label;
  });
}

/** Several files as the bytes of one submission. The same files in the same order give the same bytes. */
export function bundleFiles(files: readonly { name: string; bytes: Uint8Array }[]): Uint8Array {
  const chunks: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    chunks.push(chunk);
  });
  const add = (name: string, bytes: Uint8Array): void => {
    // A zip holds local times, so this date is the same in every time zone.
    const entry = Object.assign(new ZipPassThrough(name), { mtime: new Date(2000, 0, 1, 12) });
    zip.add(entry);
    entry.push(bytes, true);
  };
  add(MARKER, Buffer.from(MARKER_TEXT));
  labelsOf(files.map(({ name }) => name)).forEach((label, index) => add(label, files[index].bytes));
  zip.end();
  return Buffer.concat(chunks);
}

export function isBundle(bytes: Uint8Array): boolean {
  const firstName = asBuffer(bytes).toString('latin1', NAME_AT, NAME_AT + bytes[NAME_LENGTH_AT]);
  return isZip(bytes) && firstName === MARKER;
}

/** The files of a bundle, in order and still packed. */
export async function listBundle(bytes: Uint8Array): Promise<ZipEntry[]> {
  return (await listZip(bytes)).filter(({ name }) => name !== MARKER);
}

/** The files of a bundle whose size is known to be within the limits. */
export async function unbundle(bytes: Uint8Array): Promise<{ name: string; bytes: Uint8Array }[]> {
  const members = await listBundle(bytes);
  return Promise.all(members.map(async (member) => ({ name: member.name, bytes: await unpack(member) })));
}

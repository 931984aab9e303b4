import type { Selection } from './selection';

export function pickedFiles(files: readonly File[]): Selection {
  return { chosen: files.map((file) => ({ name: file.webkitRelativePath || file.name, file })), leftOut: [] };
}

async function* childrenOf(folder: FileSystemDirectoryEntry): AsyncGenerator<FileSystemEntry> {
  const reader = folder.createReader();
  // Chromium hands over 100 entries at a time.
  for (;;) {
    const entries = await new Promise<FileSystemEntry[]>((done, fail) => reader.readEntries(done, fail));
    if (entries.length === 0) return;
    yield* entries;
  }
}

async function collect(entry: FileSystemEntry, into: Selection): Promise<void> {
  const name = entry.fullPath.replace(/^\//, '');
  try {
    if (entry.isDirectory) {
      for await (const child of childrenOf(entry as FileSystemDirectoryEntry)) await collect(child, into);
    } else {
      const file = await new Promise<File>((done, fail) => (entry as FileSystemFileEntry).file(done, fail));
      into.chosen.push({ name, file });
    }
  } catch {
    into.leftOut.push({ name, cause: 'access' });
  }
}

/** The dropped files, and those at any depth in the dropped folders. */
export async function droppedFiles({ items }: DataTransfer): Promise<Selection> {
  // The items can be read only until the drop's handler returns.
  const dropped = [...items].map((item) => item.webkitGetAsEntry() ?? item.getAsFile());
  const selection = pickedFiles(dropped.filter((one) => one instanceof File));
  for (const one of dropped) if (one && !(one instanceof File)) await collect(one, selection);
  return selection;
}

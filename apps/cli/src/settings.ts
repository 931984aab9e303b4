import { PackLibrary } from '@pipeaudit/rules';
import { type Mapping, parseMapping } from '@pipeaudit/workbook';
import { readNamedFile } from './named-files';

/** The built-in packs, and those in the folder that --standards names. */
export function loadPacks(folder: string | undefined): PackLibrary {
  return folder === undefined ? PackLibrary.builtIn() : PackLibrary.builtIn().withFolder(folder);
}

export async function loadMapping(path: string | undefined): Promise<Mapping | undefined> {
  return path === undefined ? undefined : parseMapping((await readNamedFile(path)).toString('utf8'), path);
}

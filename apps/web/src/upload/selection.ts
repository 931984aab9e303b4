import type { UserView } from '@pipeaudit/service/answers';

type Limits = UserView['limits'];

export interface Chosen {
  /** Its name, or its path within the chosen folder. */
  name: string;
  file: File;
}

export interface LeftOut {
  name: string;
  cause: 'type' | 'size' | 'access';
}

export interface Selection {
  chosen: Chosen[];
  leftOut: LeftOut[];
}

export const NOTHING: Selection = { chosen: [], leftOut: [] };
export const READ_TYPES = '.xlsx,.xlsm,.xls,.ods,.csv,.tsv,.inp';
/** An .xlsb file is sent only to be listed as unreadable, so that no design in a folder is skipped silently. */
export const INPUT_TYPES = `${READ_TYPES},.xlsb,.zip`;
export const YAML_TYPES = '.yaml,.yml';

/** Room for the form's other fields, and for each file's headers. */
const FORM_BYTES = 2 ** 18;
const HEADER_BYTES = 2 ** 11;

/** Excel's lock files and macOS's resource forks have a workbook's extension, but are not workbooks. */
export function isInputName(name: string): boolean {
  const isLitter = /(^|\/)(__MACOSX\/|(~\$|\._|\.~)[^/]*$)/.test(name);
  return !isLitter && INPUT_TYPES.split(',').some((type) => name.toLowerCase().endsWith(type));
}

/** Adds files to a selection. Choosing one again replaces it, but another file of the same name does not. */
export function withFiles(selection: Selection, added: Selection, { fileBytes }: Limits): Selection {
  const identity = ({ name, file }: Chosen): string => `${file.size} ${file.lastModified} ${name}`;
  const chosen = new Map(selection.chosen.map((one) => [identity(one), one]));
  const leftOut = new Map([...selection.leftOut, ...added.leftOut].map((one) => [one.name, one]));
  for (const one of added.chosen) {
    const { name, file } = one;
    if (!isInputName(name)) leftOut.set(name, { name, cause: 'type' });
    else if (file.size > fileBytes) leftOut.set(name, { name, cause: 'size' });
    else chosen.set(identity(one), one);
  }
  return { chosen: [...chosen.values()], leftOut: [...leftOut.values()] };
}

export function bytesOf(files: readonly Chosen[]): number {
  return files.reduce((sum, { file }) => sum + file.size, 0);
}

/** Splits files, in order, into parts that each fit one request. */
export function partsOf(files: readonly Chosen[], limits: Limits): Chosen[][] {
  const parts: Chosen[][] = [];
  let room = 0;
  for (const one of files) {
    const bytes = one.file.size + HEADER_BYTES;
    if (bytes > room || parts[parts.length - 1].length === limits.files) {
      parts.push([]);
      room = limits.requestBytes - FORM_BYTES;
    }
    parts[parts.length - 1].push(one);
    room -= bytes;
  }
  return parts;
}

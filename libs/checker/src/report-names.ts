import { grouped } from '@pipeaudit/design';
import { bareName } from './together';

/** With the suffix, this stays under 255 bytes in any script. */
const LONGEST_STEM = 56;
const DEEPEST = 8;

/** The last part of a name from anywhere, as a file name that is legal and harmless on every system. */
export function stemOf(inputName: string): string {
  const last = inputName.split(/[\\/]/).at(-1) ?? '';
  const legal = bareName(last)
    .normalize('NFC')
    .replace(/[<>:"|?*\p{C}\u2028\u2029]/gu, '_')
    .replace(/^(?:[.\s-]|~\$)+/, '')
    .replace(/^(con|prn|aux|nul|com\d|lpt\d)(?=\s*(\.|$))/i, '$1_');
  return [...legal].slice(0, LONGEST_STEM).join('') || 'workbook';
}

/**
 * The folders to mirror, for each input whose report would have another's name. They start at the first folder in which
 * such inputs differ. Names are compared without case, as on Windows.
 */
export function foldersOf(inputNames: readonly string[]): Map<string, string[]> {
  const alike = grouped(inputNames, (name) => stemOf(name).toLowerCase());
  const colliding = [...alike.values()].filter(({ length }) => length > 1).flat();
  const paths = colliding.map((name) =>
    name
      .split(/[\\/]/)
      .slice(0, -1)
      .filter((part) => !/^\.*$/.test(part)),
  );
  let shared = 0;
  while (paths[0]?.[shared] !== undefined && paths.every((path) => path[shared] === paths[0][shared]))
    shared++;
  return new Map(
    colliding.map((name, index) => [name, paths[index].slice(shared, shared + DEEPEST).map(stemOf)]),
  );
}

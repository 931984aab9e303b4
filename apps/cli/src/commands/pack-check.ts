import { readdir, realpath } from 'node:fs/promises';
import { join } from 'node:path';
import { type Entry, type Pack, type PackSource } from '@pipeaudit/audit';
import { type Lang, text } from '@pipeaudit/design';
import { PackLibrary } from '@pipeaudit/rules';
import { UsageError } from '../exit-codes';
import { causeOf } from '../file-errors';
import { readNamedFile } from '../named-files';
import { terminalLang } from '../options';
import { say } from '../terminal';
import { amendmentLines } from './rules';

export interface PackCheckFlags {
  standards?: string;
  lang?: Lang;
}

const LONGEST_VALUE = 60;

function shown(entry: Entry | null | undefined, lang: Lang): string {
  if (!entry) return text('なし', 'none')[lang];
  const json = JSON.stringify(entry.value) ?? '';
  return `${json.length > LONGEST_VALUE ? text('（表）', '(table)')[lang] : json} ${entry.unit}`.trim();
}

/** Each value that the pack changes, beside the one that it replaces. */
function describe(pack: Pack, lang: Lang): string[] {
  return [
    `${pack.id}: ${text('誤りはありません', 'valid')[lang]} (${pack.fingerprint.slice(0, 12)})`,
    `  ${pack.title[lang]}${pack.extends ? ` <- ${pack.extends}` : ''}`,
    ...pack.amendments.flatMap((amendment) => {
      const earlier = pack.history.slice(0, pack.history.indexOf(amendment));
      const before = (key: string): Entry | null | undefined =>
        (earlier.findLast(({ changes }) => changes.has(key))?.changes ?? pack.origin).get(key);
      return [
        ...amendmentLines(amendment, lang),
        ...[...amendment.changes].map(
          ([key, entry]) => `      ${key}: ${shown(before(key), lang)} -> ${shown(entry, lang)}`,
        ),
      ];
    }),
  ];
}

async function yamlPathsIn(folder: string): Promise<string[]> {
  try {
    return (await readdir(folder)).filter((name) => /\.ya?ml$/i.test(name)).map((name) => join(folder, name));
  } catch (error) {
    throw new UsageError(`cannot read ${folder}: ${causeOf(error)}`);
  }
}

/** Throws a PackError that names each wrong key, unit or value. A file may also lie in --standards. */
export async function packCheck(paths: readonly string[], flags: PackCheckFlags): Promise<void> {
  const sources = new Map<string, PackSource>();
  for (const name of [
    ...(flags.standards === undefined ? [] : await yamlPathsIn(flags.standards)),
    ...paths,
  ]) {
    const yaml = (await readNamedFile(name)).toString('utf8');
    sources.set(await realpath(name), { name, text: yaml });
  }
  const builtIn = PackLibrary.builtIn();
  const added = builtIn
    .with([...sources.values()])
    .list()
    .filter(({ id }) => !builtIn.has(id));
  say(added.flatMap((pack) => describe(pack, terminalLang(flags.lang))).join('\n'));
}

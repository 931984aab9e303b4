import { basename } from 'node:path';
import { checkWorkbook, exportSwmm, stemOf } from '@pipeaudit/checker';
import { type Lang } from '@pipeaudit/design';
import { UsageError } from '../exit-codes';
import { readNamedFile, writeNamedFile } from '../named-files';
import { terminalLang } from '../options';
import { loadMapping, loadPacks } from '../settings';
import { say } from '../terminal';

export interface SwmmFlags {
  standard?: string;
  standards?: string;
  mapping?: string;
  out?: string;
  lang?: Lang;
  force?: boolean;
}

/** Writes a sewer as EPA SWMM input, with the losses of the pack that `check` would use. */
export async function swmm(path: string, flags: SwmmFlags): Promise<void> {
  const packs = loadPacks(flags.standards);
  const lang = terminalLang(flags.lang);
  const mapping = await loadMapping(flags.mapping);
  const options = { file: basename(path), standard: flags.standard, packs, mapping, lang };
  const { design, result } = await checkWorkbook(await readNamedFile(path), options);
  if (!design) throw new UsageError(`${path}: ${result.error}`);
  const out = flags.out ?? `${stemOf(path)}.inp`;
  await writeNamedFile(out, exportSwmm(design, { standard: packs.get(result.standard), lang }), flags.force);
  say(out);
}

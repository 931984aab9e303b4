import { readdir, readFile, realpath, stat } from 'node:fs/promises';
import { basename, dirname, join, sep } from 'node:path';
import { text } from '@pipeaudit/design';
import { isReport, isUneditedMarkedCopy } from '@pipeaudit/report';
import { isInputName, LIMITS } from '@pipeaudit/workbook';
import { UsageError } from './exit-codes';
import { causeOf } from './file-errors';
import { terminalLang } from './options';
import { printable } from './terminal';

export interface InputFile {
  path: string;
  /** What results call it: its name, or its path within the folder given. No two inputs share one. */
  name: string;
  /** Why it cannot be read. */
  problem?: string;
}

export function cannotRead(files: readonly InputFile[]): UsageError {
  return new UsageError(files.map(({ path, problem }) => `cannot read ${path}: ${problem}`).join('\n'));
}

const NO_DESIGN = text(
  'pipeaudit が作成した指摘事項一覧または照査報告書であり、設計ではないため照査しません。回答は、設計の画面の「回答を取り込む」から取り込めます。',
  `skipped: it is a letter or a report that pipeaudit wrote, not a design. To attach its replies, use "Take in replies" on the design's page.`,
);

const byName = new Intl.Collator('en', { numeric: true }).compare;

/** Windows shells leave * and ? in the last part of a path to the program. */
async function expandWildcards(path: string): Promise<string[]> {
  if (!/[*?]/.test(basename(path)) || (await stat(path).catch(() => undefined))) return [path];
  const source = basename(path)
    .replace(/[.+^${}()|[\]\\]/g, '\\$&')
    .replace(/\*+/g, '.*')
    .replaceAll('?', '.');
  const pattern = new RegExp(`^${source}$`, 'iu');
  const names = await readdir(dirname(path)).catch(() => []);
  const matches = names.filter((name) => pattern.test(name) && isInputName(name)).sort(byName);
  return matches.length > 0 ? matches.map((name) => join(dirname(path), name)) : [path];
}

interface Search {
  /** Real paths, so that links cannot loop. */
  seen: Set<string>;
  /** The real path of the folder that this run writes to. */
  out?: string;
}

/** A report is never a design. A marked copy is one, unless it still lies unedited where an earlier run wrote it. */
async function isOwnOutput(path: string, isFoundInOut: boolean): Promise<boolean> {
  if (!/\.xls[xm]$/i.test(path)) return false;
  const bytes = await readFile(path);
  return isReport(bytes) || (isFoundInOut && isUneditedMarkedCopy(bytes));
}

/** `name` is undefined for a path that the user gave. */
async function* walk(path: string, name: string | undefined, search: Search): AsyncGenerator<InputFile> {
  const { seen, out } = search;
  const file = { path, name: name ?? basename(path) };
  const isWanted = name === undefined || isInputName(name);
  let isFolder = false;
  try {
    const stats = await stat(path);
    isFolder = stats.isDirectory();
    if (!isFolder && !isWanted) return;
    const real = await realpath(path);
    if (seen.has(real)) return;
    seen.add(real);
    if (isFolder) {
      for (const entry of (await readdir(path)).sort(byName)) {
        yield* walk(join(path, entry), name === undefined ? entry : `${name}/${entry}`, search);
      }
    } else if (!stats.isFile()) {
      yield { ...file, problem: 'not a regular file' };
    } else if (stats.size > LIMITS.fileBytes) {
      yield { ...file, problem: `over the limit of ${LIMITS.fileBytes / 2 ** 20} MB` };
    } else if (
      !(await isOwnOutput(path, name !== undefined && out !== undefined && real.startsWith(out + sep)))
    ) {
      yield file;
    } else if (name === undefined) {
      process.stderr.write(`${printable(`pipeaudit: ${path}: ${NO_DESIGN[terminalLang(undefined)]}`)}\n`);
    }
  } catch (error) {
    if (isWanted || isFolder) yield { ...file, problem: causeOf(error) };
  }
}

/** The workbooks and zips at or under the paths, each once, without earlier output. Zips stay unopened. */
export async function findInputs(paths: readonly string[], out?: string): Promise<InputFile[]> {
  const search: Search = { seen: new Set(), out: out && (await realpath(out).catch(() => undefined)) };
  const files: InputFile[] = [];
  for (const given of paths) {
    for (const path of await expandWildcards(given)) {
      for await (const file of walk(path, undefined, search)) files.push(file);
    }
  }
  if (files.length === 0) {
    throw new UsageError(
      `no design workbook in ${paths.join(', ')} (pipeaudit's own reports are skipped, and so are the marked copies in --out)`,
    );
  }
  const uses = new Map<string, number>();
  for (const { name } of files) uses.set(name, (uses.get(name) ?? 0) + 1);
  return files.map((file) => (uses.get(file.name) === 1 ? file : { ...file, name: file.path }));
}

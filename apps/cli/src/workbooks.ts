import { readFile, stat } from 'node:fs/promises';
import { basename, resolve } from 'node:path';
import { joinInputs } from '@pipeaudit/checker';
import { text } from '@pipeaudit/design';
import { isReport } from '@pipeaudit/report';
import { expandInput, type Input } from '@pipeaudit/workbook';
import { UsageError } from './exit-codes';
import { causeOf } from './file-errors';
import { cannotRead, findInputs, type InputFile } from './inputs';

function unopened(name: string, cause: string): Input {
  return { name, error: text(`ファイルを開けません（${cause}）。`, `The file cannot be opened (${cause}).`) };
}

/** The file, or one at a time the workbooks in it. */
export async function* workbooksOf({ path, name, problem }: InputFile): AsyncGenerator<Input, void, void> {
  if (problem !== undefined) return yield unopened(name, problem);
  let bytes: Buffer;
  try {
    bytes = await readFile(path);
  } catch (error) {
    return yield unopened(name, causeOf(error));
  }
  for await (const input of expandInput(name, bytes)) {
    if (input.name === name || 'error' in input || !isReport(input.bytes)) yield input;
  }
}

/** All the workbooks at or under the paths, as one submission. */
export async function workbooksTogether(paths: readonly string[], out?: string): Promise<Input> {
  const files = await findInputs(paths, out);
  const lost = files.filter(({ problem }) => problem);
  if (lost.length > 0) throw cannotRead(lost);
  const isFolder = paths.length === 1 && (await stat(paths[0]).catch(() => undefined))?.isDirectory();
  const folder = isFolder ? `${basename(resolve(paths[0]))}/` : '';
  async function* all(): AsyncGenerator<Input, void, void> {
    for (const file of files) yield* workbooksOf({ ...file, name: folder + file.name });
  }
  const joined = await joinInputs(all());
  if (!joined) throw new UsageError(`no design workbook in ${paths.join(', ')}`);
  return joined;
}

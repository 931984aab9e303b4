import { basename } from 'node:path';
import { checkFormulas } from '@pipeaudit/checker';
import { type Lang } from '@pipeaudit/design';
import {
  expandInput,
  formatInspection,
  type Input,
  inspectWorkbook,
  UnreadableError,
} from '@pipeaudit/workbook';
import { exitCodeOf } from '../exit-codes';
import { readNamedFile } from '../named-files';
import { terminalLang } from '../options';
import { loadMapping } from '../settings';
import { printable, say, sayJson } from '../terminal';
import { workbooksTogether } from '../workbooks';
import { formulaLines } from './formula-lines';

export interface InspectFlags {
  together?: boolean;
  formulas?: boolean;
  mapping?: string;
  lang?: Lang;
  json?: boolean;
}

async function* inputsOf(paths: readonly string[], together = false): AsyncGenerator<Input, void, void> {
  if (together) return yield await workbooksTogether(paths);
  for (const path of paths) yield* expandInput(basename(path), await readNamedFile(path));
}

/** Shows how each workbook, or all of them as one, was understood, and returns the exit code. */
export async function inspect(paths: readonly string[], flags: InspectFlags): Promise<number> {
  const mapping = await loadMapping(flags.mapping);
  const lang = terminalLang(flags.lang);
  let exitCode = 0;
  for await (const input of inputsOf(paths, flags.together)) {
    try {
      if ('error' in input) throw new UnreadableError(input.error);
      if (flags.formulas) {
        const checked = await checkFormulas(input.bytes, { file: input.name, lang, mapping });
        if (flags.json) sayJson(checked);
        else say(formulaLines(checked).map(printable).join('\n'));
        continue;
      }
      const inspection = await inspectWorkbook(input.bytes, { fileName: input.name, mapping });
      if (inspection.error) exitCode = exitCodeOf(['unreadable']);
      if (flags.json) sayJson({ file: input.name, ...inspection });
      else say(`${printable(input.name)}\n${formatInspection(inspection, lang)}`);
    } catch (error) {
      if (!(error instanceof UnreadableError)) throw error;
      process.stderr.write(`${printable(`pipeaudit: ${input.name}: ${error.reason[lang]}`)}\n`);
      exitCode = exitCodeOf(['unreadable']);
    }
  }
  return exitCode;
}

import { type MarkedCopy } from '@pipeaudit/checker';
import { type Lang, text } from '@pipeaudit/design';
import { UnreadableError } from '@pipeaudit/workbook';
import { causeOf } from './file-errors';

/** A submission's marked copies. If none can be made it warns, and the run goes on. */
export function markedOrNone(
  file: string,
  making: Promise<MarkedCopy[]>,
  lang: Lang,
  warn: (line: string) => void,
): Promise<MarkedCopy[]> {
  return making.catch((error: unknown) => {
    const cause = error instanceof UnreadableError ? error.reason[lang] : causeOf(error);
    warn(`${file}: ${text('朱書きなし', 'no marked copy')[lang]}: ${cause}`);
    return [];
  });
}

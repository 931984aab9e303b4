import { type MarkedCopy } from '@pipeaudit/checker';
import { type Lang, text } from '@pipeaudit/design';
import { UnreadableError } from '@pipeaudit/workbook';
import { causeOf } from './file-errors';
import { type ReportFolder } from './report-files';

/** Saves a submission's marked copies, and returns their paths. If none can be made it warns, and the run goes on. */
export async function saveMarked(
  file: string,
  making: Promise<MarkedCopy[]>,
  { folder, lang, warn }: { folder: ReportFolder; lang: Lang; warn: (line: string) => void },
): Promise<string[]> {
  const copies = await making.catch((error: unknown) => {
    const cause = error instanceof UnreadableError ? error.reason[lang] : causeOf(error);
    warn(`${file}: ${text('朱書きなし', 'no marked copy')[lang]}: ${cause}`);
    return [];
  });
  const paths: string[] = [];
  for (const copy of copies) paths.push(await folder.saveMarked(copy));
  return paths;
}

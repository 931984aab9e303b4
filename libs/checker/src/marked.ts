import { type Result } from '@pipeaudit/audit';
import { text } from '@pipeaudit/design';
import { markFiles, type Review } from '@pipeaudit/report';
import { openFiles, UnreadableError } from '@pipeaudit/workbook';
import { bareName } from './together';

export interface MarkedCopy {
  /** Such as line-3.marked.xlsx, or line-3.marked.xlsm for a workbook with macros. */
  name: string;
  bytes: Uint8Array;
}

export const NOTHING_TO_MARK = text(
  '設計書として読み取れなかったため、朱書きは作成できません。',
  'The file could not be read as a design, so there is nothing to mark.',
);

/** A file's name without its folders and extension, and without the ending that an earlier marking gave it. */
export function unmarkedName(file: string): string {
  return bareName(file.split(/[\\/]/).at(-1)!).replace(/\.marked(-\d+)?$/i, '');
}

/**
 * The marked copy (朱書き) of each file of a submission. `bytes` are those that gave `result`, and are not changed.
 * Throws UnreadableError for a file that is unreadable or has no cells.
 */
export async function renderMarked(
  bytes: Uint8Array,
  result: Result,
  review: Review = {},
): Promise<MarkedCopy[]> {
  if (result.verdict === 'unreadable') throw new UnreadableError(NOTHING_TO_MARK);
  const files = await openFiles(bytes, result.file);
  const books = await markFiles(files, result, review);
  return books.map((book, at) => ({
    name: `${unmarkedName(files[at].name)}.marked.${book.extension}`,
    bytes: book.bytes,
  }));
}

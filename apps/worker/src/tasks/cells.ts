import { type Lang } from '@pipeaudit/design';
import { encodeDocument } from '@pipeaudit/store/offline';
import { cellsAround, UnreadableError } from '@pipeaudit/workbook';

interface CellsInput {
  bytes: Uint8Array;
  file: string;
  at: string;
  lang: Lang;
}

export async function cells({ bytes, file, at, lang }: CellsInput): Promise<Buffer | { error: string }> {
  try {
    return encodeDocument(await cellsAround(bytes, file, at));
  } catch (error) {
    if (error instanceof UnreadableError) return { error: error.reason[lang] };
    throw error;
  }
}

import { encodeDocument } from '@pipeaudit/store/offline';
import { type Reading, showReading } from '@pipeaudit/workbook';
import { readOptionsOf, type Uploaded } from './run-check';

/** How each sheet of a file is read, as an encoded Reading. */
export async function reading({ file, source }: { file: string; source: Uploaded }): Promise<Buffer> {
  return encodeDocument(
    'refusal' in source
      ? ({ sheets: [], supplied: [], error: source.refusal } satisfies Reading)
      : await showReading(source.bytes, { fileName: file, ...readOptionsOf(source) }),
  );
}

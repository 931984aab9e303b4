import { readFile } from 'node:fs/promises';
import { basename } from 'node:path';
import type { BatchView, UploadView, UserView } from '@pipeaudit/service/answers';
import { causeOf } from '../file-errors';
import { type InputFile } from '../inputs';
import { type Client } from './client';

/** Small enough that the workers can start early, and that the command uses little memory. */
const PART = { files: 100, bytes: 32 * 2 ** 20 };
/** Room for the form's own fields and boundaries. */
const FORM_BYTES = 2 ** 17;

/** A file to read when its turn comes, or several files that are already joined. */
export type Outgoing = InputFile | { name: string; bytes: Uint8Array };

/** Sends files as one batch, in as many requests as they need, and returns the batch's id. */
export async function upload(
  client: Client,
  files: readonly Outgoing[],
  { name, fields }: { name: string; fields: Record<string, string | undefined> },
  onSent: (count: number) => void,
): Promise<string> {
  const { limits } = await client.get<UserView>('me');
  const room = limits.requestBytes - FORM_BYTES;
  const unsent: { file: string; cause: string }[] = [];
  let batchId: string | undefined;
  const part: { name: string; bytes: Buffer<ArrayBuffer> }[] = [];

  const open = async (): Promise<string> =>
    (batchId ??= (await client.send<BatchView>('batches', { name: basename(name) })).id);
  const send = async (): Promise<UploadView> => {
    const form = new FormData();
    for (const [key, value] of Object.entries({ ...fields, batchId }))
      if (value !== undefined) form.append(key, value);
    for (const file of part.splice(0)) form.append('file', new Blob([file.bytes]), file.name);
    return client.send<UploadView>('submissions', form);
  };

  for (const [index, source] of files.entries()) {
    const file = source.name;
    const bytes =
      'bytes' in source
        ? Buffer.from(source.bytes)
        : (source.problem ?? (await readFile(source.path).catch(causeOf)));
    if (typeof bytes === 'string' || bytes.length > Math.min(limits.fileBytes, room)) {
      unsent.push({ file, cause: typeof bytes === 'string' ? bytes : "over the service's limit on size" });
      continue;
    }
    const size = part.reduce((sum, one) => sum + one.bytes.length, bytes.length);
    if (
      part.length >= Math.min(PART.files, limits.files) ||
      (part.length > 0 && size > Math.min(PART.bytes, room))
    ) {
      await open();
      await send();
      onSent(index);
    }
    part.push({ name: file, bytes });
  }
  if (!batchId && unsent.length === 0) return (await send()).batchId;
  const id = await open();
  if (part.length > 0) await send();
  await client.send(`batches/${id}/close`, { unsent });
  return id;
}

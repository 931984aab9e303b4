import type { BatchView, UploadView, UserView } from '@pipeaudit/service/answers';
import { api, post, refusalOf } from '../api/client';
import { text } from '../lang/text';
import { announceReplies } from '../letter/received';
import { bytesOf, type Chosen, partsOf } from './selection';

/** The form's fields besides its files. Blank ones are left out. */
export type Fields = Partial<
  Record<
    | 'standard'
    | 'baseline'
    | 'pin'
    | 'lang'
    | 'together'
    | 'scope'
    | 'mapping'
    | 'previous'
    | 'batchId'
    | 'name',
    string
  >
>;

/** A browser refuses to send a file that was saved again after it was chosen, and calls that a network error. */
async function causeOfBreak(files: readonly Chosen[]): Promise<Error> {
  for (const { name, file } of files) {
    const isReadable = await file
      .slice(0, 1)
      .arrayBuffer()
      .then(Boolean, () => false);
    if (isReadable) continue;
    const cause = text(
      `${name} は、選択した後に変更または移動されました。選び直してください。`,
      `${name} was changed or moved after it was chosen. Choose it again.`,
    );
    return refusalOf(400, JSON.stringify({ text: cause }));
  }
  return refusalOf(0);
}

/** One request. It uses XMLHttpRequest because fetch cannot tell how much has been sent. */
export function sendFiles(
  files: readonly Chosen[],
  fields: Fields,
  onShare?: (share: number) => void,
): Promise<UploadView> {
  const form = new FormData();
  for (const [name, value] of Object.entries(fields)) if (value) form.append(name, value);
  for (const { name, file } of files) form.append('file', file, name);
  return new Promise<UploadView>((resolve, reject) => {
    const request = new XMLHttpRequest();
    request.open('POST', api('submissions'));
    request.upload.onprogress = ({ loaded, total }) => onShare?.(loaded / total);
    request.onerror = () => void causeOfBreak(files).then(reject);
    request.onload = () => {
      if (request.status !== 202) return reject(refusalOf(request.status, request.responseText));
      const upload = JSON.parse(request.responseText) as UploadView;
      announceReplies(upload.replies);
      resolve(upload);
    };
    request.send(form);
  });
}

interface Watcher {
  onBytes: (sent: number) => void;
  /** These files are stored, whatever becomes of the rest. */
  onStored: (files: Chosen[], batchId: string) => void;
}

/** Sends any number of files as one batch, and gives the path of the screen that shows what became of them. */
export async function sendBatch(
  files: readonly Chosen[],
  fields: Fields,
  limits: UserView['limits'],
  { onBytes, onStored }: Watcher,
): Promise<string> {
  // Each request makes submissions of its own, so files that belong together cannot be split.
  const parts = fields.together === 'true' ? [[...files]] : partsOf(files, limits);
  const name = fields.name || files[0].name.split('/')[0];
  const opened = parts.length > 1 ? await post<BatchView>(api('batches'), { name }) : undefined;
  let batchId = opened?.id;
  let sent = 0;
  try {
    for (const part of parts) {
      const bytes = bytesOf(part);
      const upload = await sendFiles(part, { ...fields, batchId }, (share) => onBytes(sent + share * bytes));
      // An upload of nothing but replies makes no batch of its own.
      if (!opened && upload.submissions[0].state !== 'queued') return `/designs/${upload.submissions[0].id}`;
      batchId = upload.batchId;
      sent += bytes;
      onStored(part, batchId);
    }
  } finally {
    // Should this fail, the batch closes itself when it has been idle for a while.
    if (opened) await post(api('batches', opened.id, 'close')).catch(() => undefined);
  }
  return `/batches/${batchId}`;
}

import { type Row, type Store } from '@pipeaudit/store';
import { type AuditInput } from './tasks/audit';

export async function uploadedSource(
  store: Store,
  { refusal, sha256, mapping }: Row<'submissions'>,
): Promise<AuditInput['source']> {
  return refusal ? { refusal } : { bytes: await store.archive.workbook(sha256), mapping };
}

/** The stored Design, which needs no parsing, unless there is none or another reader made it. */
export async function storedSource(
  store: Store,
  submission: Row<'submissions'>,
): Promise<AuditInput['source']> {
  const stored = await store.archive.design(submission.id);
  return stored?.reader_version === store.versions.reader
    ? { design: stored.design }
    : uploadedSource(store, submission);
}

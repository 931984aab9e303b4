import { type Text } from '@pipeaudit/design';
import { UnreadableError } from '../errors';
import { readDesign } from '../read-design';
import { readReturned, type Returned } from './read-returned';

/** A returned letter or report, or the reason why one cannot be read, or else the project that a design names. */
export interface OpenedFile {
  returned?: Returned;
  error?: Text;
  project?: string;
}

/** Says what a file is that came back from a consultant. */
export async function openReturnedFile(bytes: Uint8Array): Promise<OpenedFile> {
  try {
    const returned = await readReturned(bytes);
    if (returned) return { returned };
  } catch (error) {
    if (error instanceof UnreadableError) return { error: error.reason };
    throw error;
  }
  // If it is no design either, its check will say so.
  return { project: (await readDesign(bytes).catch(() => undefined))?.conditions.name };
}

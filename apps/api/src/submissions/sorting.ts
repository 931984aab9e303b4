import { glanceAt, type Input } from '@pipeaudit/workbook';
import { type UploadedInput } from '../http/uploads';
import { refusalOf, type RepliesService, type ReturnedFile } from '../letters/replies.service';

/** Takes the returned letters and reports out of an upload, so that none is checked as a design. */
export class Sorting {
  readonly returned: ReturnedFile[] = [];

  /** `designId` is the design that the upload resubmits. A bulk upload is part of a batch of many files. */
  constructor(
    private readonly replies: RepliesService,
    private readonly upload: { designId?: string; isTogether: boolean; isBulk: boolean },
  ) {}

  async *designsAmong(inputs: AsyncIterable<UploadedInput>): AsyncGenerator<Input, void, void> {
    for await (const { isMember, ...input } of inputs) {
      const kept = 'error' in input ? input : await this.sort(input, isMember);
      if (kept) yield kept;
    }
  }

  /** Returns what is to be a submission. One that answers no design is listed as unreadable, with the reason. */
  private async sort(
    input: { name: string; bytes: Uint8Array },
    isMember: boolean,
  ): Promise<Input | undefined> {
    const glance = await glanceAt(input.bytes);
    if (glance === 'design') return input;
    // A folder of old designs often holds their reports too, and no worker need open those.
    if (glance === 'unedited' && isMember) return undefined;
    if (glance === 'unedited' && this.upload.isBulk) return input;
    const file = await this.replies.read(input.name, input.bytes, this.upload.designId);
    if (!file || ('error' in file && file.isUnreadable)) return input;
    if ('error' in file && !isMember) {
      if (this.upload.designId) throw refusalOf(file);
      if (!this.upload.isTogether) return { name: file.name, error: file.error };
    }
    this.returned.push(file);
    return undefined;
  }
}

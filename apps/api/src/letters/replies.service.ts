import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { type Text, text } from '@pipeaudit/design';
import type { RepliesView } from '@pipeaudit/service/answers';
import { decodeDocument, Notes, Renderings, type Row, storable } from '@pipeaudit/store';
import { type Input, type OpenedFile } from '@pipeaudit/workbook';
import { Refusal } from '../http/refusal';
import { Renderer } from '../renderer';
import { type Addressed, AddressingService } from './addressing.service';

/** A returned letter or report, with its replies or with the reason why they cannot be taken. */
export type ReturnedFile = { name: string } & (Addressed | { error: Text; isUnreadable?: true });

const NOT_RETURNED = text(
  '指摘事項一覧でも照査報告書でもありません。修正した設計書は「修正版を再提出」から提出してください。',
  'This is neither a letter nor a report. Send a corrected workbook with "Resubmit".',
);

export function refusalOf({ name, error }: { name: string; error: Text }): Refusal {
  return new Refusal('invalid', text(`${name}: ${error.ja}`, `${name}: ${error.en}`));
}

/** Takes in the letters and reports that consultants return. A worker reads them. */
@Injectable()
export class RepliesService {
  constructor(
    private readonly addressing: AddressingService,
    private readonly notes: Notes,
    private readonly renderings: Renderings,
    private readonly renderer: Renderer,
  ) {}

  /** Undefined if the file is no letter and no report. Nothing is stored yet. */
  async read(name: string, bytes: Uint8Array, designId?: string): Promise<ReturnedFile | undefined> {
    const { returned, error } = await this.open(bytes);
    if (error) return { name, error, isUnreadable: true };
    try {
      return returned && { name, ...(await this.addressing.address(returned, designId)) };
    } catch (cause) {
      if (cause instanceof Refusal && cause.kind === 'invalid') return { name, error: cause.reason };
      throw cause;
    }
  }

  /** Whether a workbook that came with a design's letter can be its correction: it names no other project. */
  async mayCorrect(bytes: Uint8Array, { project }: Row<'submissions'>): Promise<boolean> {
    const named = project && (await this.open(bytes)).project;
    return !named || named === project;
  }

  /** `submissionId` is the corrected workbook that came with the replies. */
  async attachAll(files: readonly ReturnedFile[], by: string, submissionId?: string): Promise<RepliesView[]> {
    const views: RepliesView[] = [];
    for (const file of files) views.push(await this.attach(file, by, submissionId));
    return views;
  }

  private async attach(file: ReturnedFile, by: string, submissionId?: string): Promise<RepliesView> {
    const fileName = storable(file.name);
    if ('error' in file)
      return { fileName, design: null, attached: [], repeated: 0, unmatched: [], refusal: file.error };
    const { submission } = file;
    const received = await this.notes.receive(submission.design_id, file, {
      by,
      file: fileName,
      submissionId,
    });
    return {
      fileName,
      design: { submissionId: submissionId ?? submission.id, fileName: submission.file_name },
      attached: received.attached.map(({ number }) => number),
      repeated: received.repeated.length,
      unmatched: received.unmatched,
      refusal: null,
    };
  }

  /** Takes the replies to one design, from all of the files or from none. */
  async receive(inputs: AsyncIterable<Input>, designId: string, by: string): Promise<RepliesView[]> {
    const files: ReturnedFile[] = [];
    for await (const input of inputs) {
      if ('error' in input) throw refusalOf(input);
      const file = (await this.read(input.name, input.bytes, designId)) ?? {
        name: input.name,
        error: NOT_RETURNED,
      };
      if ('error' in file) throw refusalOf(file);
      files.push(file);
    }
    if (files.length === 0)
      throw new Refusal('invalid', text('ファイルがありません。', 'No file was sent. Send it as "file".'));
    return this.attachAll(files, by);
  }

  /** The bytes wait among the renderings, which are cleared in time if this process dies. */
  private async open(bytes: Uint8Array): Promise<OpenedFile> {
    const [fileKey, key] = [randomUUID(), randomUUID()];
    await this.renderings.put(fileKey, Buffer.from(bytes));
    try {
      return decodeDocument<OpenedFile>(
        await this.renderer.obtain({ kind: 'returned', key, fileKey, lang: 'ja' }),
      );
    } finally {
      await Promise.all([fileKey, key].map((one) => this.renderings.remove(one)));
    }
  }
}

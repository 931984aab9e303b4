import { Injectable } from '@nestjs/common';
import { joinInputs, TOO_LARGE_TOGETHER } from '@pipeaudit/checker';
import { type Discipline, parseScope } from '@pipeaudit/design';
import { FromRuntime, Standards } from '@pipeaudit/service';
import type { UploadView } from '@pipeaudit/service/answers';
import { Archive, Intake, Packs, type ReceivedFile, type Row, type UploadOptions } from '@pipeaudit/store';
import { type Input, isBundle, LIMITS, MappingError, parseMapping } from '@pipeaudit/workbook';
import { type Logger } from 'pino';
import { Refusal, refusal } from '../http/refusal';
import { inputsOf, textOf, tooLarge, type Uploads } from '../http/uploads';
import { refusalOf, RepliesService, type ReturnedFile } from '../letters/replies.service';
import { Sorting } from './sorting';
import { type UploadBody } from './submission.dto';

/** What the zips of one request may unpack to: as much as two at the reader's own limits. */
const MOST = { workbooks: 2 * LIMITS.zipEntries, bytes: 2 * LIMITS.zipBytes };

const FEW_FILES = 10;

function validMapping(mapping: string | undefined): string | undefined {
  try {
    if (mapping !== undefined) parseMapping(mapping, 'mapping');
    return mapping;
  } catch (error) {
    if (!(error instanceof MappingError)) throw error;
    throw refusal('invalid', '対応表ファイルに誤りがあります。', 'The mapping file is wrong.', [
      error.reason,
    ]);
  }
}

function validScope(list: string): Discipline[] | undefined {
  const { scope, error } = parseScope(list);
  if (error) throw new Refusal('invalid', error);
  return scope;
}

async function workbooksTogether(workbooks: AsyncIterable<Input>): Promise<Input[]> {
  const joined = await joinInputs(workbooks);
  if (joined && 'error' in joined && joined.error === TOO_LARGE_TOGETHER)
    throw new Refusal('too-large', joined.error);
  return joined ? [joined] : [];
}

@Injectable()
export class IntakeService {
  constructor(
    private readonly intake: Intake,
    private readonly archive: Archive,
    private readonly packs: Packs,
    private readonly replies: RepliesService,
    @FromRuntime('log') private readonly log: Logger,
  ) {}

  async submit(uploads: Uploads, body: UploadBody, by: string): Promise<UploadView> {
    const mapping = validMapping((await textOf(uploads?.mapping?.[0])) ?? body.mapping);
    const before = body.previous === undefined ? undefined : await this.archive.submission(body.previous);
    const options = await this.optionsOf({ ...body, mapping }, before, by);
    const together = body.together ?? before?.together;
    const sent = uploads?.file ?? [];
    const isBulk = body.batchId !== undefined || sent.length > FEW_FILES;
    const sorting = new Sorting(this.replies, {
      designId: before?.design_id,
      isTogether: Boolean(together),
      isBulk,
    });
    const designs = sorting.designsAmong(inputsOf(sent));
    const files = await this.keep(together ? await workbooksTogether(designs) : designs);
    const { returned } = sorting;
    if (files.length === 0) return this.repliesAlone(returned, body.batchId, by);
    const corrected = before || body.batchId ? undefined : await this.correctedBy(files, returned);
    if (corrected) return this.submit(uploads, { ...body, previous: corrected.id }, by);
    if (options.designId && files.length > 1) {
      throw refusal(
        'invalid',
        '再提出できるファイルは 1 つです。複数のファイルは 1 件にまとめて（together）提出してください。',
        'A resubmission is one workbook, or several that are sent together.',
      );
    }
    const { batchId, rows } = await this.intake.accept(files, options);
    this.log.info({ batch: batchId, files: files.length, by }, 'accepted');
    return {
      batchId,
      submissions: rows.map(({ id, file_name }) => ({ id, fileName: file_name, state: 'queued' })),
      replies: await this.replies.attachAll(returned, by, before && rows[0].id),
    };
  }

  async retry(id: string, mapping?: string): Promise<void> {
    // Reading it first answers an unknown id with 404, not 409.
    await this.archive.submission(id);
    await this.intake.retry(id, validMapping(mapping));
  }

  private async repliesAlone(
    returned: ReturnedFile[],
    batchId: string | undefined,
    by: string,
  ): Promise<UploadView> {
    const answered = returned.flatMap((file) => ('error' in file ? [] : file.submission));
    if (answered.length === 0) {
      const refused = returned.find((file) => 'error' in file);
      if (refused) throw refusalOf(refused);
      throw refusal(
        'invalid',
        '設計のファイルがありません。',
        'No design was sent. Send each workbook as "file" in a multipart form.',
      );
    }
    return {
      batchId: batchId ?? answered[0].batch_id,
      submissions: answered.map(({ id, file_name, state }) => ({ id, fileName: file_name, state })),
      replies: await this.replies.attachAll(returned, by),
    };
  }

  /** The submission that an upload corrects, when it holds the replies to one design and that design's workbook. */
  private async correctedBy(
    files: ReceivedFile[],
    returned: ReturnedFile[],
  ): Promise<Row<'submissions'> | undefined> {
    const answered = returned.flatMap((file) =>
      'error' in file || file.replies.length === 0 ? [] : file.submission,
    );
    const [submission] = answered;
    if (!submission || answered.some(({ id }) => id !== submission.id)) return undefined;
    if (files.length > 1 && !submission.together) return undefined;
    for (const file of files) {
      if ('error' in file) return undefined;
      if (!(await this.replies.mayCorrect(await this.archive.workbook(file.sha256), submission)))
        return undefined;
    }
    return submission;
  }

  private async optionsOf(
    body: UploadBody,
    before: Row<'submissions'> | undefined,
    by: string,
  ): Promise<UploadOptions> {
    const standards = Standards.of(await this.packs.state());
    for (const id of [body.standard, body.baseline]) if (id !== undefined) standards.library.get(id);
    const inherited = body.standard === undefined ? before : undefined;
    // An upload that names a pack which has already been replaced is pinned to it, since it was chosen on purpose.
    const isReplaced = body.standard !== undefined && standards.successorOf(body.standard) !== body.standard;
    return {
      standard: body.standard ?? (inherited?.pinned ? inherited.named_standard : null) ?? inherited?.standard,
      baseline: body.baseline ?? inherited?.baseline,
      pinned: body.pin ?? inherited?.pinned ?? isReplaced,
      lang: body.lang ?? before?.lang,
      mapping: body.mapping ?? before?.mapping,
      scope: body.scope === undefined ? before?.scope : validScope(body.scope),
      by,
      batchId: body.batchId,
      batchName: body.name,
      designId: before?.design_id,
    };
  }

  private async keep(inputs: AsyncIterable<Input> | Input[]): Promise<ReceivedFile[]> {
    const files: ReceivedFile[] = [];
    let bytes = 0;
    for await (const input of inputs) {
      if ('error' in input) files.push(input);
      else {
        bytes += input.bytes.length;
        files.push(await this.intake.keep(input.name, input.bytes, isBundle(input.bytes)));
      }
      if (files.length > MOST.workbooks)
        throw tooLarge('zip 内のブックの数', 'The number of workbooks in the zips', MOST.workbooks);
      if (bytes > MOST.bytes)
        throw tooLarge('zip の展開後の大きさ', 'The unpacked size of the zips', `${MOST.bytes / 2 ** 20} MB`);
    }
    return files;
  }
}

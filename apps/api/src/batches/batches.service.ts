import { Injectable, type StreamableFile } from '@nestjs/common';
import { type Lang, text } from '@pipeaudit/design';
import { RenderingKeys } from '@pipeaudit/service';
import type { BatchView, Paged } from '@pipeaudit/service/answers';
import { Batches, type CountedBatch, Intake, type Paging } from '@pipeaudit/store';
import { download } from '../http/download';
import { pageOf } from '../http/paging';
import { refusal } from '../http/refusal';
import { Renderer } from '../renderer';

const REPORT_NAME = text('一括照査報告書.xlsx', 'batch-report.xlsx');

function stateOf({ open, cancelled_at, finished_at }: CountedBatch): BatchView['state'] {
  if (!finished_at) return open ? 'open' : 'running';
  return cancelled_at ? 'cancelled' : 'done';
}

function viewOf(batch: CountedBatch): BatchView {
  return {
    id: batch.id,
    name: batch.name,
    state: stateOf(batch),
    ...batch.counts,
    verdicts: batch.verdicts,
    voided: batch.voided_at !== null,
    createdBy: batch.created_by,
    createdAt: batch.created_at.toISOString(),
    finishedAt: batch.finished_at?.toISOString() ?? null,
  };
}

@Injectable()
export class BatchesService {
  constructor(
    private readonly batches: Batches,
    private readonly intake: Intake,
    private readonly keys: RenderingKeys,
    private readonly renderer: Renderer,
  ) {}

  async open(name: string, by: string): Promise<BatchView> {
    return this.get(await this.batches.open(name, by));
  }

  async list(paging: Paging): Promise<Paged<BatchView>> {
    const { rows, total } = await this.batches.list(paging);
    return pageOf(rows.map(viewOf), total, paging);
  }

  async get(id: string): Promise<BatchView> {
    return viewOf(await this.batches.get(id));
  }

  async rename(id: string, name: string): Promise<BatchView> {
    if (!name.trim()) throw refusal('invalid', '名前を入力してください。', 'Give a name.');
    await this.batches.rename(id, name.trim());
    return this.get(id);
  }

  async report(id: string, askedLang?: Lang): Promise<StreamableFile> {
    const { name, finished_at } = await this.batches.get(id);
    if (!finished_at) {
      throw refusal('conflict', '一括照査がまだ終わっていません。', 'The batch has not ended yet.');
    }
    const lines = await this.batches.linesDigest(id);
    const lang = askedLang ?? lines.lang;
    const key = this.keys.batchReport(id, name, lang, lines.digest);
    return download(
      await this.renderer.obtain({ kind: 'batch-report', key, batchId: id, lang }),
      [name.replace(/[\\/]/g, '_'), REPORT_NAME[lang]].filter(Boolean).join('_'),
    );
  }

  /** Files that could not be sent are recorded as unreadable, so that the batch's report lists them. */
  async close(id: string, unsent: { file: string; cause: string }[], by: string): Promise<BatchView> {
    const files = unsent.map(({ file, cause }) => ({
      name: file,
      error: text(`ファイルを送信できませんでした（${cause}）。`, `The file could not be sent (${cause}).`),
    }));
    if (files.length > 0) await this.intake.accept(files, { pinned: false, by, batchId: id });
    await this.batches.close(id);
    return this.get(id);
  }

  async cancel(id: string): Promise<BatchView> {
    await this.batches.cancel(id);
    return this.get(id);
  }
}

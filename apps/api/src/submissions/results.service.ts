import { Injectable, type StreamableFile } from '@nestjs/common';
import { type Result } from '@pipeaudit/audit';
import { bareName, NOTHING_TO_MARK } from '@pipeaudit/checker';
import { type Lang } from '@pipeaudit/design';
import { RenderingKeys, ReviewLoader } from '@pipeaudit/service';
import { Archive, decodeResult, found, type Row } from '@pipeaudit/store';
import { unbundle } from '@pipeaudit/workbook';
import { download, XLSM, XLSX, ZIP } from '../http/download';
import { Refusal, refusal } from '../http/refusal';
import { Renderer } from '../renderer';
import { type RunQuery } from './submission.dto';

export interface ChosenRun {
  submission: Row<'submissions'>;
  run: Row<'runs'>;
  lang: Lang;
}

const KEEP_OPEN_MS = 60_000;

/** Finds the run that a request means, and gives its result and report in either language. */
@Injectable()
export class ResultsService {
  /** The last decoded result is kept for a minute, because a reviewer asks for many pages of the same one. */
  private open?: { key: string; result: Result };
  private readonly closing = setTimeout(() => (this.open = undefined), KEEP_OPEN_MS).unref();

  constructor(
    private readonly archive: Archive,
    private readonly reviews: ReviewLoader,
    private readonly keys: RenderingKeys,
    private readonly renderer: Renderer,
  ) {}

  async choose(id: string, query: RunQuery): Promise<ChosenRun> {
    const submission = await this.archive.submission(id);
    const runId = query.run ?? submission.run_id;
    if (!runId) {
      const { error, state } = submission;
      throw error
        ? refusal('conflict', `照査結果がありません。${error}`, `It has no result. ${error}`)
        : refusal('conflict', '照査がまだ終わっていません。', `It has no result yet: it is ${state}.`);
    }
    const run = await this.archive.run(runId);
    return {
      submission,
      run: found(run.submission_id === submission.id ? run : undefined, '照査結果', 'run'),
      lang: query.lang ?? run.lang,
    };
  }

  private async encoded({ run, lang }: ChosenRun): Promise<Buffer> {
    if (lang === run.lang) return run.result;
    return this.renderer.obtain({
      kind: 'result',
      key: this.keys.result(run.id, lang),
      runId: run.id,
      lang,
    });
  }

  async result(chosen: ChosenRun): Promise<Result> {
    const key = `${chosen.run.id} ${chosen.lang}`;
    const result = this.open?.key === key ? this.open.result : decodeResult(await this.encoded(chosen));
    this.open = { key, result };
    this.closing.refresh();
    return result;
  }

  async report({ submission, run, lang }: ChosenRun): Promise<StreamableFile> {
    const key = this.keys.report(run.id, lang, await this.reviews.load(submission, run));
    const bytes = await this.renderer.obtain({ kind: 'report', key, runId: run.id, lang });
    return download(bytes, `${bareName(submission.file_name)}.report.xlsx`);
  }

  /** The marked copy, or a zip of them for a submission of several files. */
  async marked({ submission, run, lang }: ChosenRun): Promise<StreamableFile> {
    if (run.verdict === 'unreadable') throw new Refusal('conflict', NOTHING_TO_MARK);
    const key = this.keys.marked(run.id, lang, await this.reviews.load(submission, run));
    const bundle = await this.renderer.obtain({ kind: 'marked', key, runId: run.id, lang });
    const [{ name, bytes }, ...others] = await unbundle(bundle);
    if (others.length > 0) return download(bundle, `${bareName(submission.file_name)}.marked.zip`, ZIP);
    return download(bytes, name, name.endsWith('.xlsm') ? XLSM : XLSX);
  }
}

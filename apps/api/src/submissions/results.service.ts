import { Injectable } from '@nestjs/common';
import { type Result } from '@pipeaudit/audit';
import { NOTHING_TO_MARK } from '@pipeaudit/checker';
import { type Lang } from '@pipeaudit/design';
import { decodeResult, found, refusal, reportKey, reviewPapers, type Row, Store } from '@pipeaudit/store';
import { Renderer } from '../renderer';
import { type RunQuery } from './submission.dto';

export interface Chosen {
  submission: Row<'submissions'>;
  run: Row<'runs'>;
  lang: Lang;
}

const KEEP_OPEN_MS = 60_000;

/** Finds the run that a request means, and gives its result and report in either language. */
@Injectable()
export class ResultsService {
  /** The result last opened, since a reviewer pages through one at a time. */
  private open?: { key: string; result: Result };
  private readonly closing = setTimeout(() => (this.open = undefined), KEEP_OPEN_MS).unref();

  constructor(
    private readonly store: Store,
    private readonly renderer: Renderer,
  ) {}

  async choose(id: string, query: RunQuery): Promise<Chosen> {
    const submission = await this.store.archive.submission(id);
    const runId = query.run ?? submission.run_id;
    if (!runId) {
      const { error, state } = submission;
      throw error
        ? refusal('conflict', `照査結果がありません。${error}`, `It has no result. ${error}`)
        : refusal('conflict', '照査がまだ終わっていません。', `It has no result yet: it is ${state}.`);
    }
    const run = await this.store.archive.run(runId);
    return {
      submission,
      run: found(run.submission_id === submission.id ? run : undefined, '照査結果', 'run'),
      lang: query.lang ?? run.lang,
    };
  }

  private async encoded({ run, lang }: Chosen): Promise<Buffer> {
    if (lang === run.lang) return run.result;
    return this.renderer.obtain({
      kind: 'result',
      key: this.store.renderings.keyOf('result', run.id, lang),
      runId: run.id,
      lang,
    });
  }

  async result(chosen: Chosen): Promise<Result> {
    const key = `${chosen.run.id} ${chosen.lang}`;
    const result = this.open?.key === key ? this.open.result : decodeResult(await this.encoded(chosen));
    this.open = { key, result };
    this.closing.refresh();
    return result;
  }

  async report({ submission, run, lang }: Chosen): Promise<Buffer> {
    const key = reportKey(this.store, run.id, lang, await reviewPapers(this.store, submission));
    return this.renderer.obtain({ kind: 'report', key, runId: run.id, lang });
  }

  /** A bundle of the marked copies, one for each file. */
  async marked({ submission, run, lang }: Chosen): Promise<Buffer> {
    if (run.verdict === 'unreadable') throw refusal('conflict', NOTHING_TO_MARK.ja, NOTHING_TO_MARK.en);
    const report = reportKey(this.store, run.id, lang, await reviewPapers(this.store, submission));
    const key = this.store.renderings.keyOf('marked', report);
    return this.renderer.obtain({ kind: 'marked', key, runId: run.id, lang });
  }
}

import { Injectable, type StreamableFile } from '@nestjs/common';
import { bareName } from '@pipeaudit/checker';
import { text } from '@pipeaudit/design';
import { FromRuntime, RenderingKeys, ReviewLoader, type Settings } from '@pipeaudit/service';
import { Reviews, sha256 } from '@pipeaudit/store';
import { download } from '../http/download';
import { Renderer } from '../renderer';
import { ResultsService } from '../submissions/results.service';
import { type LetterQuery, type SentBody } from './letter.dto';

const ENDING = text('_指摘事項一覧.xlsx', '.letter.xlsx');

@Injectable()
export class LettersService {
  constructor(
    private readonly results: ResultsService,
    private readonly loader: ReviewLoader,
    private readonly reviews: Reviews,
    private readonly keys: RenderingKeys,
    private readonly renderer: Renderer,
    @FromRuntime('settings') private readonly settings: Settings,
  ) {}

  async letter(id: string, query: LetterQuery): Promise<StreamableFile> {
    const { submission, run, lang } = await this.results.choose(id, query);
    const { addressee, sender, date = this.today(), replyBy } = query;
    const heading = { addressee, sender, date, replyBy };
    const shown = this.keys.report(run.id, lang, await this.loader.load(submission, run));
    const key = sha256(JSON.stringify([shown, heading]));
    const bytes = await this.renderer.obtain({ kind: 'letter', key, runId: run.id, lang, heading });
    return download(bytes, `${bareName(submission.file_name)}${ENDING[lang]}`);
  }

  async markSent(id: string, { addressee, runId }: SentBody, by: string): Promise<void> {
    const { submission, run } = await this.results.choose(id, { run: runId });
    await this.reviews.markSent({ ...submission, run_id: run.id }, by, addressee);
  }

  /** Swedish dates are written as 2026-04-01. */
  private today(): string {
    return new Date().toLocaleDateString('sv', { timeZone: this.settings.timeZone });
  }
}

import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { type Lang, type Text, text } from '@pipeaudit/design';
import { FromRuntime, type Settings } from '@pipeaudit/service';
import { type ArchiveFilter, Digests, type ListJob, Renderings } from '@pipeaudit/store';
import { refusal } from '../http/refusal';
import { officeTime } from '../office-time';
import { Renderer } from '../renderer';

export interface NamedBook {
  name: string;
  bytes: Buffer;
}

/** The archive and a digest as workbooks. A worker writes them, since a long one would keep the API busy. */
@Injectable()
export class ListsService {
  constructor(
    @FromRuntime('settings') private readonly settings: Settings,
    private readonly digests: Digests,
    private readonly renderings: Renderings,
    private readonly renderer: Renderer,
  ) {}

  async archive(filter: ArchiveFilter, lang: Lang = 'ja'): Promise<NamedBook> {
    const bytes = await this.write({ kind: 'archive', filter }, lang);
    return { name: this.nameOf(text('設計一覧', 'archive'), lang, new Date()), bytes };
  }

  async digest(recheckId: string, lang: Lang = 'ja'): Promise<NamedBook> {
    const { finished_at, created_at, trigger } = await this.digests.get(recheckId);
    if (!finished_at)
      throw refusal('conflict', '再照査がまだ終わっていません。', 'The re-check has not ended yet.');
    const title = trigger === 'preview' ? text('影響の試算', 'preview') : text('再照査結果', 'digest');
    return {
      name: this.nameOf(title, lang, created_at),
      bytes: await this.write({ kind: 'digest', recheckId }, lang),
    };
  }

  private nameOf(title: Text, lang: Lang, time: Date): string {
    return `${title[lang]}_${officeTime(time, this.settings.timeZone).slice(0, 10)}.xlsx`;
  }

  /** A list shows the reviews as they stand now, so it is not kept. */
  private async write(job: ListJob, lang: Lang): Promise<Buffer> {
    const key = randomUUID();
    const bytes = await this.renderer.obtain({ ...job, key, lang });
    await this.renderings.remove(key);
    return bytes;
  }
}

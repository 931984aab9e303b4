import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { Injectable, type StreamableFile } from '@nestjs/common';
import { bareName } from '@pipeaudit/checker';
import { type Lang, type Text, text } from '@pipeaudit/design';
import { FromRuntime } from '@pipeaudit/service';
import { Batches, RecordError } from '@pipeaudit/store';
import { type Logger } from 'pino';
import { download, ZIP } from '../http/download';
import { Refusal } from '../http/refusal';
import { ResultsService } from '../submissions/results.service';
import { BatchesService } from './batches.service';
import { reportPaths, zipOf } from './zip';

/** A little under what a zip can hold without the Zip64 extension. */
const MOST = { files: 65_000, bytes: 3.5 * 2 ** 30 };
const FULL = text(
  'zip の上限を超えました。この設計の画面からダウンロードしてください。',
  "The zip is full. Download this report from its design's screen.",
);

/** A batch's own report and that of each of its designs, as one zip. */
@Injectable()
export class ReportsZipService {
  constructor(
    private readonly batches: Batches,
    private readonly batchesService: BatchesService,
    private readonly results: ResultsService,
    @FromRuntime('log') private readonly log: Logger,
  ) {}

  async zip(id: string, lang?: Lang): Promise<StreamableFile> {
    // This comes before the first byte, so that a refusal is still an ordinary answer.
    const summary = await buffer((await this.batchesService.report(id, lang)).getStream());
    const { name } = await this.batches.get(id);
    const stream = Readable.from(zipOf(this.files(id, summary, lang)), { objectMode: false });
    return (
      download(stream, `${bareName(name.replace(/[\\/]/g, '_')) || 'batch'}.reports.zip`, ZIP)
        // Breaking the connection tells the browser that the download failed. Ending it would save half a zip.
        .setErrorHandler((err, response) => {
          this.log.error({ err, batch: id }, 'the zip of reports broke off');
          (response as unknown as Readable).destroy();
        })
    );
  }

  private async *files(
    id: string,
    summary: Buffer,
    lang?: Lang,
  ): AsyncGenerator<{ name: string; bytes: Buffer }> {
    yield { name: 'batch-report.xlsx', bytes: summary };
    const designs = await this.batches.readable(id);
    const paths = reportPaths(designs.map(({ file_name }) => file_name));
    const missing: string[] = [];
    let size = summary.length;
    for (const [index, design] of designs.entries()) {
      const report = index < MOST.files && size < MOST.bytes ? await this.report(design.id, lang) : FULL;
      if (Buffer.isBuffer(report)) {
        size += report.length;
        yield { name: paths[index], bytes: report };
      } else missing.push(`${paths[index]}: ${report[lang ?? 'ja']}\r\n`);
    }
    if (missing.length === 0) return;
    // The byte order mark makes Notepad read it as UTF-8.
    const name = text('含まれていない報告書.txt', 'missing-reports.txt')[lang ?? 'ja'];
    yield { name, bytes: Buffer.from(`\uFEFF${missing.join('')}`) };
  }

  /** A design's report, or why it has none. */
  private async report(id: string, lang?: Lang): Promise<Buffer | Text> {
    try {
      const file = await this.results.report(await this.results.choose(id, { lang }));
      return await buffer(file.getStream());
    } catch (error) {
      if (error instanceof RecordError || (error instanceof Refusal && error.kind === 'conflict'))
        return error.reason;
      throw error;
    }
  }
}

import { Injectable } from '@nestjs/common';
import { RenderingKeys } from '@pipeaudit/service';
import type { CellsView } from '@pipeaudit/service/answers';
import { Archive, decodeDocument, found } from '@pipeaudit/store';
import { Renderer } from '../renderer';

/** Shows a stored workbook's cells. A worker opens the file: the API never parses one. */
@Injectable()
export class CellsService {
  constructor(
    private readonly archive: Archive,
    private readonly keys: RenderingKeys,
    private readonly renderer: Renderer,
  ) {}

  async around(submissionId: string, at: string): Promise<CellsView> {
    const { sha256, lang } = await this.archive.submission(submissionId);
    found(sha256 ?? undefined, 'ファイル', 'file');
    const key = this.keys.cells(submissionId, at);
    return decodeDocument<CellsView>(
      await this.renderer.obtain({ kind: 'cells', key, submissionId, at, lang: lang ?? 'ja' }),
    );
  }
}

import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { Injectable, type StreamableFile } from '@nestjs/common';
import { type DesignKind, type Lang } from '@pipeaudit/design';
import { Standards } from '@pipeaudit/service';
import type { ExampleView } from '@pipeaudit/service/answers';
import { found, Packs } from '@pipeaudit/store';
import { writeTemplate } from '@pipeaudit/workbook';
import { ANY_FILE, download } from '../http/download';
import { exampleNames, EXAMPLES_FOLDER } from './files';

/** The blank workbook and the example designs. */
@Injectable()
export class SamplesService {
  constructor(private readonly packs: Packs) {}

  async template(lang: Lang, discipline?: DesignKind): Promise<StreamableFile> {
    const { library } = Standards.of(await this.packs.state());
    const standards = library.list().map(({ id }) => id);
    const name = `template-${discipline === 'sewer' ? 'sewer-' : ''}${lang}.xlsx`;
    return download(await writeTemplate(lang, { discipline, standards }), name);
  }

  examples(): ExampleView[] {
    return exampleNames().map((name) => ({ name, url: `/api/examples/${encodeURIComponent(name)}` }));
  }

  async example(asked: string): Promise<StreamableFile> {
    const name = found(
      exampleNames().find((one) => one === asked),
      '設計例',
      'example',
    );
    return download(await readFile(join(EXAMPLES_FOLDER, name)), name, ANY_FILE);
  }
}

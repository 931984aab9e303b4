import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { Controller, Get, Param, Query, type StreamableFile } from '@nestjs/common';
import { ApiOperation, ApiProduces, ApiTags } from '@nestjs/swagger';
import type { DesignKind } from '@pipeaudit/design';
import { type ExampleView, found, Store } from '@pipeaudit/store';
import { writeTemplate } from '@pipeaudit/workbook';
import { download, XLSX } from '../http/download';
import { LangQuery, OneOf } from '../http/fields';
import { exampleNames, EXAMPLES_FOLDER } from './files';

class TemplateQuery extends LangQuery {
  @OneOf('The kind of design', ['pressure', 'sewer']) discipline?: DesignKind;
}

@ApiTags('Template and examples')
@Controller('api')
export class SamplesController {
  constructor(private readonly store: Store) {}

  @Get('template')
  @ApiOperation({ summary: 'The blank workbook' })
  @ApiProduces(XLSX)
  async template(@Query() { lang = 'ja', discipline }: TemplateQuery): Promise<StreamableFile> {
    const standards = (await this.store.packs.standards()).library.list().map(({ id }) => id);
    const name = `template-${discipline === 'sewer' ? 'sewer-' : ''}${lang}.xlsx`;
    return download(await writeTemplate(lang, { discipline, standards }), name);
  }

  @Get('examples')
  @ApiOperation({ summary: 'The example designs' })
  examples(): ExampleView[] {
    return exampleNames().map((name) => ({ name, url: `/api/examples/${encodeURIComponent(name)}` }));
  }

  @Get('examples/:name')
  @ApiOperation({ summary: 'One example' })
  async example(@Param('name') asked: string): Promise<StreamableFile> {
    const name = found(
      exampleNames().find((one) => one === asked),
      '設計例',
      'example',
    );
    return download(await readFile(join(EXAMPLES_FOLDER, name)), name, 'application/octet-stream');
  }
}

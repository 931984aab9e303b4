import { Controller, Get, Param, Query, type StreamableFile } from '@nestjs/common';
import { ApiOperation, ApiTags } from '@nestjs/swagger';
import type { DesignKind } from '@pipeaudit/design';
import { ExampleView } from '@pipeaudit/service/answers';
import { ANY_FILE, XLSX } from '../http/download';
import { LangQuery, OneOf } from '../http/fields';
import { AnswersFile, AnswersJson } from '../openapi/responses';
import { SamplesService } from './samples.service';

class TemplateQuery extends LangQuery {
  @OneOf('The kind of design', ['pressure', 'sewer']) discipline?: DesignKind;
}

@ApiTags('Template and examples')
@Controller('api')
export class SamplesController {
  constructor(private readonly samples: SamplesService) {}

  @Get('template')
  @ApiOperation({ summary: 'The blank workbook' })
  @AnswersFile([XLSX], 'The template.')
  template(@Query() { lang = 'ja', discipline }: TemplateQuery): Promise<StreamableFile> {
    return this.samples.template(lang, discipline);
  }

  @Get('examples')
  @ApiOperation({ summary: 'The example designs' })
  @AnswersJson(ExampleView.array(), 'Every example.')
  examples(): ExampleView[] {
    return this.samples.examples();
  }

  @Get('examples/:name')
  @ApiOperation({ summary: 'One example' })
  @AnswersFile([ANY_FILE], "The example's file.")
  example(@Param('name') name: string): Promise<StreamableFile> {
    return this.samples.example(name);
  }
}

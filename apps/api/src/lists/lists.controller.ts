import { Controller, Get, Query, type StreamableFile } from '@nestjs/common';
import { ApiOperation, ApiTags } from '@nestjs/swagger';
import { download, XLSX } from '../http/download';
import { Id, LangQuery } from '../http/fields';
import { AnswersFile, Refuses } from '../openapi/responses';
import { ArchiveBookQuery } from '../submissions/archive.dto';
import { ListsService } from './lists.service';

@Controller('api')
export class ListsController {
  constructor(private readonly lists: ListsService) {}

  @Get('archive/report')
  @ApiTags('Submissions')
  @ApiOperation({ summary: 'The archive as a workbook, with the same filters as the search' })
  @AnswersFile([XLSX], 'A row for each submission that matches.')
  async archive(@Query() { lang, ...filter }: ArchiveBookQuery): Promise<StreamableFile> {
    const { bytes, name } = await this.lists.archive(filter, lang);
    return download(bytes, name);
  }

  @Get('rechecks/:id/report')
  @ApiTags('Re-checks')
  @ApiOperation({ summary: 'The digest as a workbook, once the re-check has ended' })
  @AnswersFile([XLSX], 'The totals, the designs that changed, and their findings.')
  @Refuses('conflict', 'The re-check has not ended.')
  async digest(@Id() id: string, @Query() query: LangQuery): Promise<StreamableFile> {
    const { bytes, name } = await this.lists.digest(id, query.lang);
    return download(bytes, name);
  }
}

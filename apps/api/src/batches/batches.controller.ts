import {
  Body,
  Controller,
  Get,
  type MessageEvent,
  Post,
  Put,
  Query,
  Sse,
  type StreamableFile,
} from '@nestjs/common';
import { ApiOperation, ApiPropertyOptional, ApiTags } from '@nestjs/swagger';
import { BatchView, type Paged, paged } from '@pipeaudit/service/answers';
import { Type } from 'class-transformer';
import { IsArray, IsObject, IsOptional, ValidateNested } from 'class-validator';
import { type Observable } from 'rxjs';
import { CurrentUser } from '../access/access';
import type { User } from '../access/gate';
import { XLSX, ZIP } from '../http/download';
import { Id, LangQuery, PageQuery, Words } from '../http/fields';
import { progressOf } from '../http/progress';
import { AnswersEvents, AnswersFile, AnswersJson, Refuses } from '../openapi/responses';
import { BatchesService } from './batches.service';
import { ReportsZipService } from './reports-zip.service';

class BatchBody {
  @Words('What to call it') name?: string;
}

class NameBody {
  @Words('What to call it', { required: true, longest: 200 }) name!: string;
}

class UnsentFile {
  @Words('Its name', { required: true }) file!: string;
  @Words('Why it could not be sent', { required: true }) cause!: string;
}

class CloseBody {
  @ApiPropertyOptional({
    type: [UnsentFile],
    description: "Files for the batch's workbook to list as unreadable",
  })
  @IsOptional()
  @IsArray()
  @IsObject({ each: true })
  @ValidateNested()
  @Type(() => UnsentFile)
  unsent?: UnsentFile[];
}

@ApiTags('Batches')
@Controller('api/batches')
export class BatchesController {
  constructor(
    private readonly batches: BatchesService,
    private readonly zips: ReportsZipService,
  ) {}

  @Post()
  @ApiOperation({ summary: 'Open a batch, for files that need several requests' })
  @AnswersJson(BatchView, 'The open batch.', 201)
  open(@Body() body: BatchBody, @CurrentUser() user: User): Promise<BatchView> {
    return this.batches.open(body.name ?? '', user.name);
  }

  @Get()
  @ApiOperation({ summary: 'The batches, the newest first' })
  @AnswersJson(paged(BatchView), 'One page of batches.')
  list(@Query() query: PageQuery): Promise<Paged<BatchView>> {
    return this.batches.list(query);
  }

  @Get(':id')
  @ApiOperation({ summary: "A batch's progress" })
  @AnswersJson(BatchView, 'The batch.')
  one(@Id() id: string): Promise<BatchView> {
    return this.batches.get(id);
  }

  @Sse(':id/events')
  @ApiOperation({ summary: 'Its progress as server-sent events' })
  @AnswersEvents(BatchView)
  events(@Id() id: string): Promise<Observable<MessageEvent>> {
    return progressOf(() => this.batches.get(id));
  }

  @Get(':id/report')
  @ApiOperation({ summary: 'One workbook for the batch, once it has ended' })
  @AnswersFile([XLSX], "The batch's report.")
  @Refuses('conflict', 'The batch has not ended, or its report could not be made.')
  report(@Id() id: string, @Query() query: LangQuery): Promise<StreamableFile> {
    return this.batches.report(id, query.lang);
  }

  @Get(':id/reports')
  @ApiOperation({ summary: "That workbook and each design's report, as one zip" })
  @AnswersFile([ZIP], 'The zip, sent as its reports are made.')
  @Refuses('conflict', 'The batch has not ended, or its report could not be made.')
  reports(@Id() id: string, @Query() query: LangQuery): Promise<StreamableFile> {
    return this.zips.zip(id, query.lang);
  }

  @Put(':id/name')
  @ApiOperation({ summary: 'Rename a batch' })
  @AnswersJson(BatchView, 'The renamed batch.')
  rename(@Id() id: string, @Body() body: NameBody): Promise<BatchView> {
    return this.batches.rename(id, body.name);
  }

  @Post(':id/close')
  @ApiOperation({ summary: 'Say that no more files will come' })
  @AnswersJson(BatchView, 'The closed batch.')
  @Refuses('conflict', 'Unsent files are listed, but the batch is already closed.')
  close(@Id() id: string, @Body() body: CloseBody, @CurrentUser() user: User): Promise<BatchView> {
    return this.batches.close(id, body.unsent ?? [], user.name);
  }

  @Post(':id/cancel')
  @ApiOperation({ summary: 'Cancel the files that have no result yet' })
  @AnswersJson(BatchView, 'The batch after the cancellation.')
  cancel(@Id() id: string): Promise<BatchView> {
    return this.batches.cancel(id);
  }
}

import {
  Body,
  Controller,
  Get,
  HttpCode,
  type MessageEvent,
  Post,
  Query,
  Sse,
  type StreamableFile,
} from '@nestjs/common';
import { ApiOperation, ApiPropertyOptional, ApiProduces, ApiTags } from '@nestjs/swagger';
import { text } from '@pipeaudit/design';
import { type BatchView, type Paged, refusal, Store } from '@pipeaudit/store';
import { Type } from 'class-transformer';
import { IsArray, IsObject, IsOptional, ValidateNested } from 'class-validator';
import { type Observable } from 'rxjs';
import { CurrentUser } from '../access/access';
import type { User } from '../access/gate';
import { download, XLSX } from '../http/download';
import { Id, LangQuery, PageQuery, Words } from '../http/fields';
import { progressOf } from '../http/progress';
import { Renderer } from '../renderer';

class BatchBody {
  @Words('What to call it') name?: string;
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
    private readonly store: Store,
    private readonly renderer: Renderer,
  ) {}

  @Post()
  @ApiOperation({ summary: 'Open a batch, for files that need several requests' })
  async open(@Body() body: BatchBody, @CurrentUser() user: User): Promise<BatchView> {
    return this.one(await this.store.batches.open(body.name ?? '', user.name));
  }

  @Get()
  @ApiOperation({ summary: 'The batches, the newest first' })
  list(@Query() query: PageQuery): Promise<Paged<BatchView>> {
    return this.store.batches.list(query);
  }

  @Get(':id')
  @ApiOperation({ summary: "A batch's progress" })
  one(@Id() id: string): Promise<BatchView> {
    return this.store.batches.view(id);
  }

  @Sse(':id/events')
  @ApiOperation({ summary: 'Its progress as server-sent events' })
  events(@Id() id: string): Promise<Observable<MessageEvent>> {
    return progressOf(() => this.one(id));
  }

  @Get(':id/report')
  @ApiOperation({ summary: 'One workbook for the batch, once it has ended' })
  @ApiProduces(XLSX)
  async report(@Id() id: string, @Query() query: LangQuery): Promise<StreamableFile> {
    if (!(await this.one(id)).finishedAt) {
      throw refusal('conflict', '一括照査がまだ終わっていません。', 'The batch has not ended yet.');
    }
    const edition = await this.store.batches.edition(id);
    const lang = query.lang ?? edition.lang;
    const key = this.store.renderings.keyOf('batch', id, lang, edition.digest);
    return download(
      await this.renderer.obtain({ kind: 'batch-report', key, batchId: id, lang }),
      'batch-report.xlsx',
    );
  }

  @Post(':id/close')
  @HttpCode(200)
  @ApiOperation({ summary: 'Say that no more files will come' })
  async close(@Id() id: string, @Body() body: CloseBody, @CurrentUser() user: User): Promise<BatchView> {
    const unsent = (body.unsent ?? []).map(({ file, cause }) => ({
      name: file,
      error: text(`ファイルを送信できませんでした（${cause}）。`, `The file could not be sent (${cause}).`),
    }));
    if (unsent.length > 0)
      await this.store.intake.accept(unsent, { pinned: false, by: user.name, batchId: id });
    await this.store.batches.close(id);
    return this.one(id);
  }

  @Post(':id/cancel')
  @HttpCode(200)
  @ApiOperation({ summary: 'Cancel the files that have no result yet' })
  async cancel(@Id() id: string): Promise<BatchView> {
    await this.store.batches.cancel(id);
    return this.one(id);
  }
}

import {
  Body,
  Controller,
  Get,
  HttpCode,
  Post,
  Query,
  type StreamableFile,
  UploadedFiles,
  UseInterceptors,
} from '@nestjs/common';
import { ApiBody, ApiConsumes, ApiOperation, ApiTags } from '@nestjs/swagger';
import { bareName } from '@pipeaudit/checker';
import { type HistoryView, type Paged, Store, type SubmissionView, type UploadView } from '@pipeaudit/store';
import { CurrentUser } from '../access/access';
import type { User } from '../access/gate';
import { download } from '../http/download';
import { Id } from '../http/fields';
import { UploadInterceptor, type Uploads } from '../http/uploads';
import { checkedMapping, IntakeService } from './intake.service';
import { ArchiveQuery, RetryBody, UploadBody, UploadForm } from './submission.dto';

@ApiTags('Submissions')
@Controller('api/submissions')
export class SubmissionsController {
  constructor(
    private readonly store: Store,
    private readonly intake: IntakeService,
  ) {}

  @Post()
  @HttpCode(202)
  @UseInterceptors(UploadInterceptor)
  @ApiOperation({ summary: 'Upload workbooks or zips, and queue their checks' })
  @ApiConsumes('multipart/form-data')
  @ApiBody({ type: UploadForm })
  submit(
    @UploadedFiles() uploads: Uploads,
    @Body() body: UploadBody,
    @CurrentUser() user: User,
  ): Promise<UploadView> {
    return this.intake.submit(uploads, body, user.name);
  }

  @Get()
  @ApiOperation({ summary: 'Search the archive' })
  list(@Query() query: ArchiveQuery): Promise<Paged<SubmissionView>> {
    return this.store.archive.list(query);
  }

  @Get(':id')
  @ApiOperation({ summary: "A submission's state and verdict" })
  one(@Id() id: string): Promise<SubmissionView> {
    return this.store.archive.view(id);
  }

  @Get(':id/history')
  @ApiOperation({ summary: "The design's submissions and their runs" })
  history(@Id() id: string): Promise<HistoryView> {
    return this.store.archive.history(id);
  }

  @Get(':id/file')
  @ApiOperation({ summary: 'The workbook as it was uploaded, or a zip of the files that were sent together' })
  async file(@Id() id: string): Promise<StreamableFile> {
    const { sha256, file_name, together } = await this.store.archive.submission(id);
    const name = together ? `${bareName(file_name)}.zip` : file_name;
    return download(await this.store.archive.workbook(sha256), name, 'application/octet-stream');
  }

  @Post(':id/retry')
  @HttpCode(202)
  @ApiOperation({ summary: 'Queue a failed or unreadable file again' })
  async retry(@Id() id: string, @Body() body: RetryBody): Promise<SubmissionView> {
    await this.store.archive.submission(id);
    await this.store.intake.retry(id, checkedMapping(body.mapping));
    return this.store.archive.view(id);
  }
}

import {
  Body,
  Controller,
  Get,
  Post,
  Query,
  type StreamableFile,
  UploadedFiles,
  UseInterceptors,
} from '@nestjs/common';
import { ApiBody, ApiConsumes, ApiOperation, ApiTags } from '@nestjs/swagger';
import { HistoryView, type Paged, paged, SubmissionView, UploadView } from '@pipeaudit/service/answers';
import { CurrentUser } from '../access/access';
import type { User } from '../access/gate';
import { ANY_FILE } from '../http/download';
import { Id } from '../http/fields';
import { UploadInterceptor, type Uploads } from '../http/uploads';
import { AnswersFile, AnswersJson, Refuses } from '../openapi/responses';
import { ArchiveQuery } from './archive.dto';
import { IntakeService } from './intake.service';
import { RetryBody, UploadBody, UploadForm } from './submission.dto';
import { SubmissionsService } from './submissions.service';

@ApiTags('Submissions')
@Controller('api/submissions')
export class SubmissionsController {
  constructor(
    private readonly submissions: SubmissionsService,
    private readonly intake: IntakeService,
  ) {}

  @Post()
  @UseInterceptors(UploadInterceptor)
  @ApiOperation({ summary: 'Upload workbooks or zips, and queue their checks' })
  @ApiConsumes('multipart/form-data')
  @ApiBody({ type: UploadForm })
  @AnswersJson(UploadView, 'The files are stored, and their checks are queued.', 202)
  @Refuses('unknown', 'The `previous` submission or the batch does not exist.')
  @Refuses('conflict', 'The batch is closed.')
  submit(
    @UploadedFiles() uploads: Uploads,
    @Body() body: UploadBody,
    @CurrentUser() user: User,
  ): Promise<UploadView> {
    return this.intake.submit(uploads, body, user.name);
  }

  @Get()
  @ApiOperation({ summary: 'Search the archive' })
  @AnswersJson(paged(SubmissionView), 'One page of submissions.')
  list(@Query() query: ArchiveQuery): Promise<Paged<SubmissionView>> {
    return this.submissions.list(query);
  }

  @Get(':id')
  @ApiOperation({ summary: "A submission's state and verdict" })
  @AnswersJson(SubmissionView, 'The submission.')
  one(@Id() id: string): Promise<SubmissionView> {
    return this.submissions.get(id);
  }

  @Get(':id/history')
  @ApiOperation({ summary: "The design's submissions and their runs" })
  @AnswersJson(HistoryView, 'The history.')
  history(@Id() id: string): Promise<HistoryView> {
    return this.submissions.history(id);
  }

  @Get(':id/file')
  @ApiOperation({ summary: 'The workbook as it was uploaded, or a zip of the files that were sent together' })
  @AnswersFile([ANY_FILE], 'The file.')
  file(@Id() id: string): Promise<StreamableFile> {
    return this.submissions.file(id);
  }

  @Post(':id/retry')
  @ApiOperation({ summary: 'Queue a failed or unreadable file again' })
  @AnswersJson(SubmissionView, 'The submission, queued again.', 202)
  @Refuses('conflict', 'The submission has not failed, and is not unreadable.')
  async retry(@Id() id: string, @Body() body: RetryBody): Promise<SubmissionView> {
    await this.intake.retry(id, body.mapping);
    return this.submissions.get(id);
  }
}

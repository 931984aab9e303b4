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
import { RepliesView } from '@pipeaudit/service/answers';
import { Archive } from '@pipeaudit/store';
import { CurrentUser } from '../access/access';
import type { User } from '../access/gate';
import { XLSX } from '../http/download';
import { Id } from '../http/fields';
import { inputsOf, UploadInterceptor, type Uploads } from '../http/uploads';
import { AnswersFile, AnswersJson, AnswersNothing, Refuses } from '../openapi/responses';
import { LetterQuery, RepliesForm, SentBody } from './letter.dto';
import { LettersService } from './letters.service';
import { RepliesService } from './replies.service';

@ApiTags('Letters')
@Controller('api/submissions/:id')
export class LettersController {
  constructor(
    private readonly letters: LettersService,
    private readonly replies: RepliesService,
    private readonly archive: Archive,
  ) {}

  @Get('letter')
  @ApiOperation({
    summary: 'The letter to the consultant: what to fix and to answer, with a column for replies',
  })
  @AnswersFile([XLSX], 'The letter. Asking for it does not mark the review as sent.')
  @Refuses('conflict', 'The submission has no result.')
  letter(@Id() id: string, @Query() query: LetterQuery): Promise<StreamableFile> {
    return this.letters.letter(id, query);
  }

  @Post('letter')
  @ApiOperation({ summary: 'Record that the letter was sent' })
  @AnswersNothing('The review is marked as sent.')
  @Refuses('conflict', 'There is no result, the design was checked again after `runId`, or it is signed off.')
  sent(@Id() id: string, @Body() body: SentBody, @CurrentUser() user: User): Promise<void> {
    return this.letters.markSent(id, body, user.name);
  }

  @Post('replies')
  @UseInterceptors(UploadInterceptor)
  @ApiOperation({ summary: 'Attach the replies in returned letters or reports to their findings' })
  @ApiConsumes('multipart/form-data')
  @ApiBody({ type: RepliesForm })
  @AnswersJson(RepliesView.array(), 'What became of each file.', 201)
  async receive(
    @Id() id: string,
    @UploadedFiles() uploads: Uploads,
    @CurrentUser() user: User,
  ): Promise<RepliesView[]> {
    const { design_id } = await this.archive.submission(id);
    return this.replies.receive(inputsOf(uploads?.file ?? []), design_id, user.name);
  }
}

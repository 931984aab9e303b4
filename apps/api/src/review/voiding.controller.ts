import { Body, Controller, Delete, Post } from '@nestjs/common';
import { ApiOperation, ApiTags } from '@nestjs/swagger';
import { Voiding } from '@pipeaudit/store';
import { AdminOnly, CurrentUser } from '../access/access';
import { type User } from '../access/gate';
import { Id } from '../http/fields';
import { AnswersNothing } from '../openapi/responses';
import { VoidBody } from './review.dto';

@ApiTags('Mistaken uploads')
@Controller('api')
export class VoidingController {
  constructor(private readonly voiding: Voiding) {}

  @Post('submissions/:id/void')
  @ApiOperation({ summary: 'Void a mistaken upload' })
  @AnswersNothing('It is out of comparisons, counts and re-checks, and what it superseded is current again.')
  void(@Id() submissionId: string, @Body() { reason }: VoidBody, @CurrentUser() user: User): Promise<void> {
    return this.voiding.void({ submissionId }, user.name, reason);
  }

  @Post('submissions/:id/restore')
  @ApiOperation({ summary: 'Restore a voided upload' })
  @AnswersNothing('It counts again.')
  restore(@Id() submissionId: string, @CurrentUser() user: User): Promise<void> {
    return this.voiding.restore({ submissionId }, user.name);
  }

  @Delete('submissions/:id')
  @AdminOnly()
  @ApiOperation({ summary: 'Erase an upload for good' })
  @AnswersNothing('It is gone with its results, and its bytes too unless another submission has the same.')
  erase(@Id() submissionId: string, @CurrentUser() user: User): Promise<void> {
    return this.voiding.erase({ submissionId }, user.name);
  }

  @Post('batches/:id/void')
  @ApiOperation({ summary: 'Void every upload of a batch' })
  @AnswersNothing('They are voided, and the batch takes no more files.')
  voidBatch(@Id() batchId: string, @Body() { reason }: VoidBody, @CurrentUser() user: User): Promise<void> {
    return this.voiding.void({ batchId }, user.name, reason);
  }

  @Post('batches/:id/restore')
  @ApiOperation({ summary: 'Restore a voided batch' })
  @AnswersNothing('Its uploads count again, except those that were voided before the batch was.')
  restoreBatch(@Id() batchId: string, @CurrentUser() user: User): Promise<void> {
    return this.voiding.restore({ batchId }, user.name);
  }

  @Delete('batches/:id')
  @AdminOnly()
  @ApiOperation({ summary: 'Erase a batch and its uploads for good' })
  @AnswersNothing('They are gone.')
  eraseBatch(@Id() batchId: string, @CurrentUser() user: User): Promise<void> {
    return this.voiding.erase({ batchId }, user.name);
  }
}

import { Body, Controller, Get, Post, Put, Query } from '@nestjs/common';
import { ApiOperation, ApiTags } from '@nestjs/swagger';
import { ActivityView, ReviewView } from '@pipeaudit/service/answers';
import { Reviews } from '@pipeaudit/store';
import { z } from 'zod';
import { CurrentUser } from '../access/access';
import { type User } from '../access/gate';
import { Id } from '../http/fields';
import { AnswersJson, Refuses } from '../openapi/responses';
import { RunQuery } from '../submissions/submission.dto';
import { ActivityService } from './activity.service';
import { ClosingService } from './closing.service';
import { AssigneeBody, SignOffBody, StateBody } from './review.dto';

const NeedsResult = Refuses('conflict', 'The submission has no result.');

@ApiTags('Review')
@Controller('api')
export class ClosingController {
  constructor(
    private readonly closing: ClosingService,
    private readonly activity: ActivityService,
    private readonly reviews: Reviews,
  ) {}

  @Get('submissions/:id/review')
  @ApiOperation({ summary: "The review's state and assignee, and what is still undecided" })
  @AnswersJson(ReviewView, 'The review.')
  @NeedsResult
  get(@Id() id: string, @Query() query: RunQuery): Promise<ReviewView> {
    return this.closing.get(id, query);
  }

  @Put('submissions/:id/review/state')
  @ApiOperation({ summary: 'Move the review to another state, or reopen it' })
  @AnswersJson(ReviewView, 'The review.')
  @Refuses('conflict', 'The submission has no result, is voided, or was re-checked after `runId`.')
  move(@Id() id: string, @Body() body: StateBody, @CurrentUser() user: User): Promise<ReviewView> {
    return this.closing.move(id, body, user.name);
  }

  @Put('submissions/:id/review/assignee')
  @ApiOperation({ summary: 'Give the review to someone' })
  @AnswersJson(ReviewView, 'The review.')
  @NeedsResult
  assign(@Id() id: string, @Body() body: AssigneeBody, @CurrentUser() user: User): Promise<ReviewView> {
    return this.closing.assign(id, body.assignee, user.name);
  }

  @Post('submissions/:id/review/sign-off')
  @ApiOperation({ summary: "Sign the review off. The checker's verdict stays as it is" })
  @AnswersJson(ReviewView, 'The review.')
  @Refuses(
    'conflict',
    'A failure or a question is undecided, something must still be fixed and `conditional` is not set, or this is not the latest result.',
  )
  signOff(@Id() id: string, @Body() body: SignOffBody, @CurrentUser() user: User): Promise<ReviewView> {
    return this.closing.signOff(id, body, user.name);
  }

  @Get('submissions/:id/activity')
  @ApiOperation({ summary: 'Who did what to the design' })
  @AnswersJson(ActivityView.array(), 'Everything that was done, the newest first.')
  history(@Id() id: string): Promise<ActivityView[]> {
    return this.activity.of(id);
  }

  @Get('people')
  @ApiOperation({ summary: 'The names of those who hold a review or have uploaded' })
  @AnswersJson(z.string().array(), 'The names.')
  people(): Promise<string[]> {
    return this.reviews.people();
  }
}

import { Controller, Get, type MessageEvent, Post, Query, Sse } from '@nestjs/common';
import { ApiOperation, ApiTags } from '@nestjs/swagger';
import { DigestView, type Paged, paged, RecheckView, ScheduleView } from '@pipeaudit/service/answers';
import { type Observable } from 'rxjs';
import { CurrentUser } from '../access/access';
import type { User } from '../access/gate';
import { Id, PageQuery } from '../http/fields';
import { progressOf } from '../http/progress';
import { AnswersEvents, AnswersJson } from '../openapi/responses';
import { RechecksService } from './rechecks.service';

@ApiTags('Re-checks')
@Controller('api')
export class RechecksController {
  constructor(private readonly rechecks: RechecksService) {}

  @Post('rechecks')
  @ApiOperation({ summary: 'Re-check the designs whose pack or checker has changed' })
  @AnswersJson(RecheckView, 'The re-check has started.', 202)
  start(@CurrentUser() user: User): Promise<RecheckView> {
    return this.rechecks.start(user.name);
  }

  @Get('rechecks')
  @ApiOperation({ summary: 'The re-checks and previews, the newest first' })
  @AnswersJson(paged(RecheckView), 'One page of re-checks and previews.')
  list(@Query() query: PageQuery): Promise<Paged<RecheckView>> {
    return this.rechecks.list(query);
  }

  @Get('rechecks/:id')
  @ApiOperation({ summary: "A run's progress and totals" })
  @AnswersJson(RecheckView, 'The re-check or preview.')
  one(@Id() id: string): Promise<RecheckView> {
    return this.rechecks.get(id);
  }

  @Get('rechecks/:id/digest')
  @ApiOperation({ summary: 'What newly fails and newly passes, and by which amendment' })
  @AnswersJson(DigestView, 'One page of the digest.')
  digest(@Id() id: string, @Query() query: PageQuery): Promise<DigestView> {
    return this.rechecks.digest(id, query);
  }

  @Sse('rechecks/:id/events')
  @ApiOperation({ summary: 'Its progress as server-sent events' })
  @AnswersEvents(RecheckView)
  events(@Id() id: string): Promise<Observable<MessageEvent>> {
    return progressOf(() => this.rechecks.get(id));
  }

  @Get('schedule')
  @ApiOperation({ summary: 'When the nightly re-check runs' })
  @AnswersJson(ScheduleView, 'The schedule.')
  schedule(): ScheduleView {
    return this.rechecks.schedule();
  }
}

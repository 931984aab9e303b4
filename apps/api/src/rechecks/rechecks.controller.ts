import { Controller, Get, HttpCode, type MessageEvent, Post, Query, Sse } from '@nestjs/common';
import { ApiOperation, ApiTags } from '@nestjs/swagger';
import {
  type DigestView,
  type Paged,
  type RecheckView,
  type ScheduleView,
  Store,
  timesOf,
} from '@pipeaudit/store';
import { type Observable } from 'rxjs';
import { CurrentUser } from '../access/access';
import type { User } from '../access/gate';
import { Id, PageQuery } from '../http/fields';
import { progressOf } from '../http/progress';

@ApiTags('Re-checks')
@Controller('api')
export class RechecksController {
  constructor(private readonly store: Store) {}

  @Post('rechecks')
  @HttpCode(202)
  @ApiOperation({ summary: 'Re-check the designs whose pack or checker has changed' })
  async start(@CurrentUser() user: User): Promise<RecheckView> {
    return this.one(await this.store.rechecks.start({ trigger: 'request', by: user.name }));
  }

  @Get('rechecks')
  @ApiOperation({ summary: 'The re-checks and previews, the newest first' })
  list(@Query() query: PageQuery): Promise<Paged<RecheckView>> {
    return this.store.digests.list(query);
  }

  @Get('rechecks/:id')
  @ApiOperation({ summary: "A run's progress and totals" })
  one(@Id() id: string): Promise<RecheckView> {
    return this.store.digests.view(id);
  }

  @Get('rechecks/:id/digest')
  @ApiOperation({ summary: 'What newly fails and newly passes, and by which amendment' })
  digest(@Id() id: string, @Query() query: PageQuery): Promise<DigestView> {
    return this.store.digests.digest(id, query);
  }

  @Sse('rechecks/:id/events')
  @ApiOperation({ summary: 'Its progress as server-sent events' })
  events(@Id() id: string): Promise<Observable<MessageEvent>> {
    return progressOf(() => this.one(id));
  }

  @Get('schedule')
  @ApiOperation({ summary: 'When the nightly re-check runs' })
  schedule(): ScheduleView {
    const { nightly } = this.store.settings;
    return nightly
      ? { cron: nightly.pattern, timeZone: nightly.tz, next: timesOf(nightly).next.toISOString() }
      : { cron: null };
  }
}

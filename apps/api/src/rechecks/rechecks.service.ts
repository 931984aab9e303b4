import { Injectable } from '@nestjs/common';
import { FromRuntime, RecheckPlanner, type Settings, timesOf } from '@pipeaudit/service';
import type {
  DigestEntry,
  DigestView,
  HomeView,
  Paged,
  RecheckView,
  ScheduleView,
} from '@pipeaudit/service/answers';
import { type CountedRecheck, Digests, type NotableItem, type Paging } from '@pipeaudit/store';
import { pageOf } from '../http/paging';

function viewOf(recheck: CountedRecheck): RecheckView {
  return {
    id: recheck.id,
    trigger: recheck.trigger,
    packId: recheck.pack_id,
    state: recheck.finished_at ? 'done' : 'running',
    ...recheck.designs,
    ...recheck.findings,
    createdBy: recheck.created_by,
    createdAt: recheck.created_at.toISOString(),
    finishedAt: recheck.finished_at?.toISOString() ?? null,
  };
}

function entryOf(item: Omit<NotableItem, 'changes'>): Omit<DigestEntry, 'changes'> {
  return {
    submissionId: item.submission_id,
    fileName: item.file_name,
    project: item.project,
    assignee: item.assignee,
    flagged: item.flagged,
    error: item.error,
    verdictBefore: item.verdict_before,
    verdictAfter: item.verdict_after,
    newlyFailing: item.newly_failing,
    newlyPassing: item.newly_passing,
  };
}

@Injectable()
export class RechecksService {
  constructor(
    private readonly planner: RecheckPlanner,
    private readonly digests: Digests,
    @FromRuntime('settings') private readonly settings: Settings,
  ) {}

  async start(by: string): Promise<RecheckView> {
    return this.get(await this.planner.recheck({ trigger: 'request', created_by: by }));
  }

  async preview(packText: string, by: string): Promise<RecheckView> {
    return this.get(await this.planner.preview(packText, by));
  }

  async list(paging: Paging): Promise<Paged<RecheckView>> {
    const { rows, total } = await this.digests.list(paging);
    return pageOf(rows.map(viewOf), total, paging);
  }

  async get(id: string): Promise<RecheckView> {
    return viewOf(await this.digests.get(id));
  }

  async digest(id: string, paging: Paging): Promise<DigestView> {
    const recheck = await this.get(id);
    const { rows, total } = await this.digests.notableItems(id, paging);
    const items = rows.map((item) => ({ ...entryOf(item), changes: item.changes ?? [] }));
    return { recheck, amendments: await this.digests.amendments(id), ...pageOf(items, total, paging) };
  }

  /** The re-checks that the home page shows, each with this many of its worst designs. */
  async latest(designs: number): Promise<HomeView['rechecks']> {
    const withWorst = async (recheck: CountedRecheck): Promise<HomeView['rechecks'][number]> => ({
      ...viewOf(recheck),
      worst: (await this.digests.mostFailing(recheck.id, designs)).map(entryOf),
    });
    return Promise.all((await this.digests.latest()).map(withWorst));
  }

  schedule(): ScheduleView {
    const { nightly } = this.settings;
    return nightly
      ? { cron: nightly.pattern, timeZone: nightly.tz, next: timesOf(nightly).next.toISOString() }
      : { cron: null };
  }
}

import { Injectable, type OnApplicationBootstrap, type OnModuleDestroy } from '@nestjs/common';
import { repeat, type Schedule, Store, timesOf } from '@pipeaudit/store';

const PAUSE_MS = 5000;
/** How long the scheduler's own job is given, before a night counts as missed. */
const LATE_MS = 60_000;

/** Keeps the job scheduler set, and makes up a missed night. It lives in the API, so that workers need no settings. */
@Injectable()
export class NightlyService implements OnApplicationBootstrap, OnModuleDestroy {
  private stop?: () => Promise<void>;

  constructor(private readonly store: Store) {}

  async onApplicationBootstrap(): Promise<void> {
    const { settings, queues, log } = this.store;
    const { nightly } = settings;
    await queues.setNightly(nightly);
    if (!nightly) return;
    await this.makeUp(nightly, 0).catch((err: unknown) =>
      log.error({ err }, 'could not make up a missed night'),
    );
    this.stop = repeat('keeping the schedule', PAUSE_MS, log, async () => {
      if (!(await queues.hasNightly())) await queues.setNightly(nightly);
      await this.makeUp(nightly, LATE_MS);
    });
  }

  async onModuleDestroy(): Promise<void> {
    await this.stop?.();
  }

  private async makeUp(nightly: Schedule, lateMs: number): Promise<void> {
    const { last } = timesOf(nightly);
    if (Date.now() - last.getTime() < lateMs || !(await this.store.rechecks.missed(last))) return;
    await this.store.rechecks.start({ trigger: 'make-up', scheduledFor: last });
  }
}

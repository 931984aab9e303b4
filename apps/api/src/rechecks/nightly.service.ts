import { Injectable, type OnApplicationBootstrap, type OnModuleDestroy } from '@nestjs/common';
import { FromRuntime, RecheckPlanner, type Settings, timesOf } from '@pipeaudit/service';
import { Queues, Rechecks, repeat, type Schedule } from '@pipeaudit/store';
import { type Logger } from 'pino';

const PAUSE_MS = 5000;
/** How long the scheduler's own job is given, before a night counts as missed. */
const LATE_MS = 60_000;

/**
 * Keeps the nightly job scheduled, and starts a re-check when a night was missed. It runs in the API, so that workers
 * need no schedule settings.
 */
@Injectable()
export class NightlyService implements OnApplicationBootstrap, OnModuleDestroy {
  private stop?: () => Promise<void>;

  constructor(
    @FromRuntime('settings') private readonly settings: Settings,
    @FromRuntime('log') private readonly log: Logger,
    private readonly queues: Queues,
    private readonly rechecks: Rechecks,
    private readonly planner: RecheckPlanner,
  ) {}

  async onApplicationBootstrap(): Promise<void> {
    const { settings, queues, log } = this;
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
    if (Date.now() - last.getTime() < lateMs || !(await this.rechecks.missed(last))) return;
    await this.planner.recheck({ trigger: 'make-up', scheduled_for: last });
  }
}

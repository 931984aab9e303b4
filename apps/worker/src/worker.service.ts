import { Injectable, type OnApplicationBootstrap, type OnModuleDestroy } from '@nestjs/common';
import { FromRuntime, RecheckPlanner, type Settings, timesOf } from '@pipeaudit/service';
import { type Consumer, Queues, Renderings, repeat, within, Workload } from '@pipeaudit/store';
import { type Logger } from 'pino';
import { CheckHandler } from './check.handler';
import { RecheckHandler } from './recheck.handler';
import { Recovery } from './recovery';
import { RenderHandler } from './render.handler';
import { Sandbox } from './sandbox/sandbox';

const RECOVERY_PAUSE_MS = 3000;
const HOUR_MS = 3_600_000;
const GRACE_MS = 8000;

/** Takes jobs from the queues, and runs the recovery and the pruning at intervals. */
@Injectable()
export class WorkerService implements OnApplicationBootstrap, OnModuleDestroy {
  private consumers: Consumer[] = [];
  private stopRepeating: (() => Promise<void>)[] = [];

  constructor(
    @FromRuntime('settings') private readonly settings: Settings,
    @FromRuntime('log') private readonly log: Logger,
    private readonly queues: Queues,
    private readonly renderings: Renderings,
    private readonly workload: Workload,
    private readonly planner: RecheckPlanner,
    private readonly recovery: Recovery,
    private readonly sandbox: Sandbox,
    private readonly checks: CheckHandler,
    private readonly rechecks: RecheckHandler,
    private readonly renders: RenderHandler,
  ) {}

  onApplicationBootstrap(): void {
    const { queues, settings, log, renderings, workload, planner } = this;
    // The processors inherit it, so reports and letters give the same times as the page.
    process.env.TZ = settings.timeZone;
    this.sandbox.warm();
    this.consumers = [
      // Two jobs for each processor, so that one is loaded or saved while the other is checked.
      queues.consume('checks', 2 * settings.processors, (job, attempt) =>
        workload.timed(job.kind, () =>
          job.kind === 'submission' ? this.checks.handle(job, attempt) : this.rechecks.handle(job, attempt),
        ),
      ),
      queues.consume('renders', settings.processors, (job, attempt) =>
        workload.timed('render', () => this.renders.handle(job, attempt)),
      ),
      queues.consume('nightly', 1, async (schedule) => {
        await planner.recheck({ trigger: 'schedule', scheduled_for: timesOf(schedule).last });
      }),
    ];
    this.stopRepeating = [
      repeat('recovery', RECOVERY_PAUSE_MS, log, () => this.recovery.run()),
      repeat('pruning reports', HOUR_MS, log, () => renderings.prune()),
      repeat('pruning ended jobs', HOUR_MS, log, () => workload.prune()),
    ];
  }

  /** Running jobs get a few seconds to finish. The next worker takes any that do not. */
  async onModuleDestroy(): Promise<void> {
    const closed = Promise.allSettled([
      ...this.consumers.map((one) => one.close()),
      ...this.stopRepeating.map((stop) => stop()),
    ]);
    await within(GRACE_MS, 'A job', closed).catch(() => undefined);
    this.sandbox.close();
    await within(1000, 'A job', closed).catch(() => undefined);
  }
}

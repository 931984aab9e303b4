import { Injectable, type OnApplicationBootstrap, type OnModuleDestroy } from '@nestjs/common';
import { type Consumer, repeat, Store, timesOf, within } from '@pipeaudit/store';
import { CheckHandler } from './check.handler';
import { RecheckHandler } from './recheck.handler';
import { RenderHandler } from './render.handler';
import { Sandbox } from './sandbox/sandbox';

const RECOVERY_PAUSE_MS = 3000;
const HOUR_MS = 3_600_000;
const GRACE_MS = 8000;

/** Takes jobs from the queues, and mends whatever a crash anywhere has left undone. */
@Injectable()
export class WorkerService implements OnApplicationBootstrap, OnModuleDestroy {
  private consumers: Consumer[] = [];
  private chores: (() => Promise<void>)[] = [];

  constructor(
    private readonly store: Store,
    private readonly sandbox: Sandbox,
    private readonly checks: CheckHandler,
    private readonly rechecks: RecheckHandler,
    private readonly renders: RenderHandler,
  ) {}

  onApplicationBootstrap(): void {
    const { queues, settings, log, renderings, rechecks } = this.store;
    this.sandbox.warm();
    this.consumers = [
      // Two jobs for each processor, so that one is loaded or saved while the other is checked.
      queues.consume('checks', 2 * settings.processors, (job, attempt) =>
        job.kind === 'submission' ? this.checks.handle(job, attempt) : this.rechecks.handle(job, attempt),
      ),
      queues.consume('renders', settings.processors, (job, attempt) => this.renders.handle(job, attempt)),
      queues.consume('nightly', 1, async (schedule) => {
        await rechecks.start({ trigger: 'schedule', scheduledFor: timesOf(schedule).last });
      }),
    ];
    this.chores = [
      repeat('recovery', RECOVERY_PAUSE_MS, log, () => this.recover()),
      repeat('pruning reports', HOUR_MS, log, () => renderings.prune()),
    ];
  }

  /** The jobs in hand get a few seconds to finish. Any that do not are taken up by the next worker. */
  async onModuleDestroy(): Promise<void> {
    const closed = Promise.allSettled([
      ...this.consumers.map((one) => one.close()),
      ...this.chores.map((stop) => stop()),
    ]);
    await within(GRACE_MS, 'A job', closed).catch(() => undefined);
    this.sandbox.close();
    await within(1000, 'A job', closed).catch(() => undefined);
  }

  private async recover(): Promise<void> {
    const { checks, batches, rechecks, log } = this.store;
    await batches.closeIdle();
    await batches.finish();
    await rechecks.finish();
    const missing = await checks.requeue();
    if (missing > 0) log.info({ missing }, 'queued unfinished work from the database');
  }
}

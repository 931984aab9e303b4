import { Injectable } from '@nestjs/common';
import { FromRuntime } from '@pipeaudit/service';
import { Batches, Checks, Rechecks } from '@pipeaudit/store';
import { type Logger } from 'pino';

/** Completes what a crash or an outage has left undone, in this process or any other. */
@Injectable()
export class Recovery {
  constructor(
    private readonly batches: Batches,
    private readonly rechecks: Rechecks,
    private readonly checks: Checks,
    @FromRuntime('log') private readonly log: Logger,
  ) {}

  async run(): Promise<void> {
    await this.batches.closeIdle();
    await this.batches.finish();
    await this.rechecks.finish();
    const missing = await this.checks.requeue();
    if (missing > 0) this.log.info({ missing }, 'queued unfinished work from the database');
  }
}

import { Controller, Get } from '@nestjs/common';
import { ApiOperation, ApiTags } from '@nestjs/swagger';
import {
  HealthCheck,
  type HealthCheckResult,
  HealthCheckService,
  type HealthIndicatorResult,
  HealthIndicatorService,
} from '@nestjs/terminus';
import { SkipThrottle } from '@nestjs/throttler';
import { FromRuntime, type Settings } from '@pipeaudit/service';
import { Connection, Queues, within, Workload } from '@pipeaudit/store';

/** Beyond one job's deadline, this allows for a processor's start and for the pauses between attempts. */
const GRACE_SECONDS = 60;

@ApiTags('Health')
@Controller('health')
@SkipThrottle()
export class HealthController {
  constructor(
    @FromRuntime('settings') private readonly settings: Settings,
    private readonly workload: Workload,
    private readonly connection: Connection,
    private readonly queues: Queues,
    private readonly health: HealthCheckService,
    private readonly indicators: HealthIndicatorService,
  ) {}

  @Get()
  @HealthCheck()
  @ApiOperation({
    summary: 'Whether the database and the queue answer, and waiting work moves',
    security: [],
  })
  check(): Promise<HealthCheckResult> {
    return this.health.check([() => this.database(), () => this.queue(), () => this.work()]);
  }

  // This route needs no token, so the answers leave out an error's cause, which could name a host.
  private database(): Promise<HealthIndicatorResult> {
    const indicator = this.indicators.check('database');
    return this.connection.ping().then(
      () => indicator.up(),
      () => indicator.down(),
    );
  }

  private queue(): Promise<HealthIndicatorResult> {
    const { queues } = this;
    const indicator = this.indicators.check('queue');
    return Promise.all([queues.evictionPolicy(), queues.count('checks')]).then(
      ([policy]) =>
        indicator.up({
          backend: queues.backend,
          ...(policy && { warning: `Redis's maxmemory-policy is ${policy}. Set it to noeviction.` }),
        }),
      () => indicator.down({ backend: queues.backend }),
    );
  }

  private work(): Promise<HealthIndicatorResult> {
    const indicator = this.indicators.check('work');
    return within(5000, 'The database', this.workload.backlog()).then(
      ({ unfinished, stillSeconds }) => {
        const details = { unfinished, stillSeconds: Math.round(stillSeconds) };
        const isStuck = stillSeconds > this.settings.job.seconds + GRACE_SECONDS;
        return isStuck ? indicator.down(details) : indicator.up(details);
      },
      () => indicator.down(),
    );
  }
}

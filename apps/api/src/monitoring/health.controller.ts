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
import { Connection, Queues } from '@pipeaudit/store';

@ApiTags('Health')
@Controller('health')
@SkipThrottle()
export class HealthController {
  constructor(
    private readonly connection: Connection,
    private readonly queues: Queues,
    private readonly health: HealthCheckService,
    private readonly indicators: HealthIndicatorService,
  ) {}

  @Get()
  @HealthCheck()
  @ApiOperation({ summary: 'Whether the database and the queue answer', security: [] })
  check(): Promise<HealthCheckResult> {
    const { connection, queues } = this;
    return this.health.check([
      () => this.probe('database', connection.ping()),
      () => this.probe('queue', queues.hasNightly(), { backend: queues.backend }),
    ]);
  }

  /** This route needs no token, so the answer leaves out the cause, which could name a host. */
  private probe(name: string, answer: Promise<unknown>, details = {}): Promise<HealthIndicatorResult> {
    const indicator = this.indicators.check(name);
    return answer.then(
      () => indicator.up(details),
      () => indicator.down(details),
    );
  }
}

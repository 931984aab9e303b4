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
import { Store } from '@pipeaudit/store';

@ApiTags('Health')
@Controller('health')
@SkipThrottle()
export class HealthController {
  constructor(
    private readonly store: Store,
    private readonly health: HealthCheckService,
    private readonly indicators: HealthIndicatorService,
  ) {}

  @Get()
  @HealthCheck()
  @ApiOperation({ summary: 'Whether the database and the queue answer' })
  check(): Promise<HealthCheckResult> {
    const { queues } = this.store;
    return this.health.check([
      () => this.probe('database', this.store.ping()),
      () => this.probe('queue', queues.hasNightly(), { backend: queues.backend }),
    ]);
  }

  /** Anyone may ask, so the answer gives no cause: that would name hosts. */
  private probe(name: string, answer: Promise<unknown>, details = {}): Promise<HealthIndicatorResult> {
    const indicator = this.indicators.check(name);
    return answer.then(
      () => indicator.up(details),
      () => indicator.down(details),
    );
  }
}

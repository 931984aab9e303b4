import { type DynamicModule, Module } from '@nestjs/common';
import { APP_FILTER, APP_GUARD, APP_PIPE } from '@nestjs/core';
import { TerminusModule } from '@nestjs/terminus';
import { ThrottlerGuard, ThrottlerModule } from '@nestjs/throttler';
import { Store } from '@pipeaudit/store';
import { LoggerModule } from 'nestjs-pino';
import { SessionController } from './access/session.controller';
import { BatchesController } from './batches/batches.controller';
import { HealthController } from './health.controller';
import { ErrorsFilter } from './http/errors.filter';
import { VALIDATION } from './http/fields';
import { requestLogging } from './http/logging';
import { PacksController } from './packs/packs.controller';
import { PacksService } from './packs/packs.service';
import { NightlyService } from './rechecks/nightly.service';
import { RechecksController } from './rechecks/rechecks.controller';
import { Renderer } from './renderer';
import { SamplesController } from './site/samples.controller';
import { IntakeService } from './submissions/intake.service';
import { ResultsController } from './submissions/results.controller';
import { ResultsService } from './submissions/results.service';
import { ReviewService } from './submissions/review.service';
import { SubmissionsController } from './submissions/submissions.controller';
import { WebhookService } from './webhook.service';

@Module({
  controllers: [
    SubmissionsController,
    ResultsController,
    BatchesController,
    PacksController,
    RechecksController,
    SamplesController,
    SessionController,
    HealthController,
  ],
  providers: [
    IntakeService,
    ResultsService,
    ReviewService,
    PacksService,
    Renderer,
    NightlyService,
    WebhookService,
    { provide: APP_PIPE, useValue: VALIDATION },
    { provide: APP_FILTER, useClass: ErrorsFilter },
    { provide: APP_GUARD, useClass: ThrottlerGuard },
  ],
})
export class ApiModule {
  static on(store: Store): DynamicModule {
    return {
      module: ApiModule,
      imports: [
        LoggerModule.forRoot({ pinoHttp: requestLogging(store.log), forRoutes: ['{*path}'] }),
        TerminusModule.forRoot({ logger: false }),
        ThrottlerModule.forRoot({
          throttlers: [{ ttl: 60_000, limit: store.settings.requestsPerMinute }],
          // One allowance for each client address, over all routes.
          generateKey: (_, client) => client,
        }),
      ],
      providers: [{ provide: Store, useValue: store }],
    };
  }
}

import { type DynamicModule, Module } from '@nestjs/common';
import { APP_FILTER, APP_GUARD, APP_PIPE } from '@nestjs/core';
import { TerminusModule } from '@nestjs/terminus';
import { ThrottlerGuard, ThrottlerModule } from '@nestjs/throttler';
import { type Runtime, SharedModule } from '@pipeaudit/service';
import { LoggerModule } from 'nestjs-pino';
import { Gate } from './access/gate';
import { SessionController } from './access/session.controller';
import { TokensController } from './access/tokens.controller';
import { TokensService } from './access/tokens.service';
import { BatchesController } from './batches/batches.controller';
import { BatchesService } from './batches/batches.service';
import { ReportsZipService } from './batches/reports-zip.service';
import { HomeController } from './home/home.controller';
import { HomeService } from './home/home.service';
import { ErrorsFilter } from './http/errors.filter';
import { VALIDATION } from './http/fields';
import { requestLogging } from './http/logging';
import { ListsController } from './lists/lists.controller';
import { ListsService } from './lists/lists.service';
import { DigestMailer } from './mail/digest-mailer';
import { MailController } from './mail/mail.controller';
import { MailService } from './mail/mail.service';
import { HealthController } from './monitoring/health.controller';
import { MetricsController } from './monitoring/metrics.controller';
import { MetricsService } from './monitoring/metrics.service';
import { AddressingService } from './letters/addressing.service';
import { LettersController } from './letters/letters.controller';
import { LettersService } from './letters/letters.service';
import { RepliesService } from './letters/replies.service';
import { PacksController } from './packs/packs.controller';
import { PacksService } from './packs/packs.service';
import { ParametersController } from './packs/parameters.controller';
import { ParametersService } from './packs/parameters.service';
import { MappingsService } from './reading/mappings.service';
import { ReadingController } from './reading/reading.controller';
import { ReadingService } from './reading/reading.service';
import { NightlyService } from './rechecks/nightly.service';
import { RechecksController } from './rechecks/rechecks.controller';
import { RechecksService } from './rechecks/rechecks.service';
import { Renderer } from './renderer';
import { REVIEW_CONTROLLERS, REVIEW_SERVICES } from './review';
import { SamplesController } from './site/samples.controller';
import { SamplesService } from './site/samples.service';
import { IntakeService } from './submissions/intake.service';
import { PicturesService } from './submissions/pictures.service';
import { ResultsController } from './submissions/results.controller';
import { ResultsService } from './submissions/results.service';
import { ReviewService } from './submissions/review.service';
import { SubmissionsController } from './submissions/submissions.controller';
import { SubmissionsService } from './submissions/submissions.service';
import { WebhookService } from './webhook.service';

@Module({
  controllers: [
    SubmissionsController,
    ResultsController,
    ReadingController,
    LettersController,
    ...REVIEW_CONTROLLERS,
    BatchesController,
    PacksController,
    ParametersController,
    RechecksController,
    SamplesController,
    HomeController,
    ListsController,
    MailController,
    SessionController,
    TokensController,
    HealthController,
    MetricsController,
  ],
  providers: [
    SubmissionsService,
    IntakeService,
    ResultsService,
    LettersService,
    AddressingService,
    RepliesService,
    ReviewService,
    ...REVIEW_SERVICES,
    PicturesService,
    ReadingService,
    MappingsService,
    BatchesService,
    PacksService,
    ParametersService,
    RechecksService,
    SamplesService,
    Renderer,
    NightlyService,
    MetricsService,
    WebhookService,
    HomeService,
    ListsService,
    ReportsZipService,
    MailService,
    DigestMailer,
    TokensService,
    { provide: APP_PIPE, useValue: VALIDATION },
    { provide: APP_FILTER, useClass: ErrorsFilter },
    { provide: APP_GUARD, useClass: ThrottlerGuard },
  ],
})
export class ApiModule {
  static on(runtime: Runtime, gate: Gate): DynamicModule {
    return {
      module: ApiModule,
      providers: [{ provide: Gate, useValue: gate }],
      imports: [
        SharedModule.on(runtime),
        LoggerModule.forRoot({ pinoHttp: requestLogging(runtime.log), forRoutes: ['{*path}'] }),
        TerminusModule.forRoot({ logger: false }),
        ThrottlerModule.forRoot({
          throttlers: [{ ttl: 60_000, limit: runtime.settings.requestsPerMinute }],
          // One allowance for each client address, over all routes.
          generateKey: (_, client) => client,
        }),
      ],
    };
  }
}

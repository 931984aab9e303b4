import { type DynamicModule, Module } from '@nestjs/common';
import { Store } from '@pipeaudit/store';
import { CheckHandler } from './check.handler';
import { RecheckHandler } from './recheck.handler';
import { RenderHandler } from './render.handler';
import { Sandbox } from './sandbox/sandbox';
import { WorkerService } from './worker.service';

@Module({ providers: [Sandbox, CheckHandler, RecheckHandler, RenderHandler, WorkerService] })
export class WorkerModule {
  static on(store: Store): DynamicModule {
    return { module: WorkerModule, providers: [{ provide: Store, useValue: store }] };
  }
}

import { type DynamicModule, Module } from '@nestjs/common';
import { type Runtime, SharedModule } from '@pipeaudit/service';
import { CheckHandler } from './check.handler';
import { ListWriter } from './list-writer';
import { RecheckHandler } from './recheck.handler';
import { Recovery } from './recovery';
import { RenderHandler } from './render.handler';
import { Sandbox } from './sandbox/sandbox';
import { Sources } from './sources';
import { WorkerService } from './worker.service';

@Module({
  providers: [
    Sandbox,
    Sources,
    ListWriter,
    CheckHandler,
    RecheckHandler,
    RenderHandler,
    Recovery,
    WorkerService,
  ],
})
export class WorkerModule {
  static on(runtime: Runtime): DynamicModule {
    return { module: WorkerModule, imports: [SharedModule.on(runtime)] };
  }
}

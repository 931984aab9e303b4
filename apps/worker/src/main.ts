import 'reflect-metadata';
import { type INestApplicationContext } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { type Runtime } from '@pipeaudit/service';
import { WorkerModule } from './worker.module';

export function startWorker(runtime: Runtime): Promise<INestApplicationContext> {
  return NestFactory.createApplicationContext(WorkerModule.on(runtime), {
    logger: false,
    abortOnError: false,
  });
}

import 'reflect-metadata';
import { type INestApplicationContext } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { type Store } from '@pipeaudit/store';
import { WorkerModule } from './worker.module';

export function startWorker(store: Store): Promise<INestApplicationContext> {
  return NestFactory.createApplicationContext(WorkerModule.on(store), { logger: false, abortOnError: false });
}

import { Inject } from '@nestjs/common';
import { type Store } from '@pipeaudit/store';
import { type Logger } from 'pino';
import { type Settings } from './settings';
import { type Versions } from './standards';

/** What the API and a worker are started with. */
export interface Runtime {
  settings: Settings;
  versions: Versions;
  log: Logger;
  store: Store;
}

/** Injects one of the runtime's values. Nest cannot find these by their types, because they are not classes. */
export function FromRuntime(name: Exclude<keyof Runtime, 'store'>): ParameterDecorator {
  return Inject(name);
}

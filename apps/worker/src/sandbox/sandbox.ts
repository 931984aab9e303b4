import { join } from 'node:path';
import { Injectable } from '@nestjs/common';
import { FromRuntime, type Settings } from '@pipeaudit/service';
import { type Tasks } from '../tasks';
import { Pool } from './pool';

/** The worker's processors. */
@Injectable()
export class Sandbox extends Pool<Tasks> {
  constructor(@FromRuntime('settings') settings: Settings) {
    super(join(__dirname, 'processor.js'), settings);
  }
}

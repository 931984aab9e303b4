// `npm run demo`: the examples go through the API, the queue and the workers of a service made for the occasion.
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { readSettings } from '@pipeaudit/service';
import { messageOf } from '@pipeaudit/store';
import { EXAMPLES_FOLDER } from '../../api/src/site/files';
import { WRONG_CALL } from './exit-codes';
import { startService, stopSignal } from './service/service';
import { submit } from './service/submit';
import { say } from './terminal';

const OUT = 'reports';

async function demo(): Promise<number> {
  const interrupted = stopSignal().then(() => WRONG_CALL);
  const data = await mkdtemp(join(tmpdir(), 'pipeaudit-demo-'));
  try {
    say('Starting the service on its embedded PostgreSQL');
    const service = await startService(
      readSettings({ PIPEAUDIT_DATA: data, PIPEAUDIT_PORT: '0', PIPEAUDIT_LOG_LEVEL: 'warn' }),
    );
    say(`Uploading ${EXAMPLES_FOLDER} to ${service.url}`);
    const submitted = submit([EXAMPLES_FOLDER], { url: service.url!, out: OUT, wait: true });
    // Several examples are meant to fail their check. Only one that gets no report fails the demo.
    if ((await Promise.race([submitted, interrupted]).finally(() => service.stop())) === WRONG_CALL) return 1;
    say(`The reports are in ${resolve(OUT)}. "npm start" keeps the service up, with the reviewers' page.`);
    return 0;
  } finally {
    await rm(data, { recursive: true, force: true, maxRetries: 5 });
  }
}

void demo()
  .catch((error: unknown) => {
    console.error(`pipeaudit: ${messageOf(error)}`);
    return 1;
  })
  .then((code) => process.exit(code));

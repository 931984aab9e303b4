import { readSettings } from '@pipeaudit/service';
import { say } from '../terminal';
import { startService, stopSignal } from './service';

export interface ServeFlags {
  role?: string;
  port?: string;
  host?: string;
  data?: string;
}

export async function serve({ role, port, host, data }: ServeFlags): Promise<void> {
  const flags = { PIPEAUDIT_ROLE: role, PIPEAUDIT_PORT: port, PIPEAUDIT_HOST: host, PIPEAUDIT_DATA: data };
  const settings = readSettings({
    ...process.env,
    ...Object.fromEntries(Object.entries(flags).filter(([, value]) => value)),
  });
  const stopping = stopSignal();
  const service = await startService(settings);
  const { url } = service;
  const { log, store, versions } = service.runtime;
  log.info({ role: settings.role, url, queue: store.queues.backend, version: versions.checker }, 'started');
  say(
    url ? `pipeaudit is listening on ${url} (API documentation: ${url}/docs)` : 'pipeaudit worker is ready',
  );

  log.info({ signal: await stopping }, 'stopping');
  await service.stop();
  log.info('stopped');
  // A client that is still trying to reach a lost server would keep the process alive.
  process.exit(0);
}

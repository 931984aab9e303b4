import { readSettings } from '@pipeaudit/store';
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
  const { url, store } = service;
  // The queue's clients may drop a promise during an outage that the service itself outlives.
  process.on('unhandledRejection', (err) => store.log.error({ err }, 'unhandled rejection'));
  store.log.info(
    { role: settings.role, url, queue: store.queues.backend, version: store.versions.checker },
    'started',
  );
  say(
    url ? `pipeaudit is listening on ${url} (API documentation: ${url}/docs)` : 'pipeaudit worker is ready',
  );

  store.log.info({ signal: await stopping }, 'stopping');
  await service.stop();
  store.log.info('stopped');
  // A client of a server that is away would go on trying to reach it.
  process.exit(0);
}

import { createLog, type Runtime, type Settings } from '@pipeaudit/service';
import { isOutage, Store } from '@pipeaudit/store';
import { type Logger } from 'pino';
import { Gate } from '../../../api/src/access/gate';
import { VERSIONS } from '../../../worker/src/versions';
import { WRONG_CALL } from '../exit-codes';

export interface Service {
  /** Absent for a worker. */
  url?: string;
  runtime: Runtime;
  stop(): Promise<void>;
}

/**
 * When a server goes away, the queue's clients may leave a promise or an error event unhandled, above all while they
 * close. That must not end the service.
 */
function outliveOutages(log: Logger): void {
  process.on('unhandledRejection', (err) => log.error({ err }, 'unhandled rejection'));
  process.setUncaughtExceptionCaptureCallback((err) => {
    if (isOutage(err)) return log.warn({ cause: err.message }, 'lost a connection');
    log.fatal({ err }, 'uncaught error');
    process.exit(WRONG_CALL);
  });
}

/** Starts the API, a worker or both, on one store. */
export async function startService(settings: Settings): Promise<Service> {
  const gate = settings.role === 'worker' ? undefined : new Gate(settings);
  // The code is loaded first. After a crash, the store must wait until the data folder's old lock expires, and the
  // time spent loading shortens that wait.
  const worker = settings.role === 'api' ? undefined : await import('../../../worker/src/main.js');
  const http = gate && (await import('../../../api/src/main.js'));
  const log = createLog(settings.logLevel);
  const store = await Store.open({ ...settings, shareServer: settings.role !== 'all' }, log);
  outliveOutages(log);
  const runtime = { settings, versions: VERSIONS, log, store };
  const parts: { close(): Promise<void> }[] = [store];
  const stop = async (): Promise<void> => {
    for (let part; (part = parts.pop());) {
      await part.close().catch((err: unknown) => log.error({ err }, 'could not stop cleanly'));
    }
  };
  try {
    if (worker) parts.push(await worker.startWorker(runtime));
    const api = gate && (await http?.startApi(runtime, gate));
    if (api) parts.push(api);
    return { url: api?.url, runtime, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}

/** Resolves when the process is asked to stop. Under npm, one Ctrl+C arrives twice, so later ones are ignored. */
export function stopSignal(): Promise<string> {
  return new Promise((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGBREAK'])
      process.on(signal, () => resolve(signal));
  });
}

import { createLog, type Settings, Store } from '@pipeaudit/store';
import { Gate } from '../../../api/src/access/gate';
import { VERSIONS } from '../../../worker/src/versions';

export interface Service {
  /** Absent for a worker. */
  url?: string;
  store: Store;
  stop(): Promise<void>;
}

/** Starts the API, a worker or both, on one store. */
export async function startService(settings: Settings): Promise<Service> {
  const gate = settings.role === 'worker' ? undefined : new Gate(settings);
  // Loaded first: after a crash, opening the store waits out the folder's lock, which ages meanwhile.
  const worker = settings.role === 'api' ? undefined : await import('../../../worker/src/main.js');
  const http = gate && (await import('../../../api/src/main.js'));
  const store = await Store.open(settings, VERSIONS, createLog(settings.logLevel));
  const parts: { close(): Promise<void> }[] = [store];
  const stop = async (): Promise<void> => {
    for (let part; (part = parts.pop());) {
      await part.close().catch((err: unknown) => store.log.error({ err }, 'could not stop cleanly'));
    }
  };
  try {
    if (worker) parts.push(await worker.startWorker(store));
    const api = gate && (await http?.startApi(store, gate));
    if (api) parts.push(api);
    return { url: api?.url, store, stop };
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

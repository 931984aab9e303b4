import { setTimeout as sleep } from 'node:timers/promises';
import { Injectable } from '@nestjs/common';
import { refusal, type RenderJob, Store } from '@pipeaudit/store';

const PATIENCE_MS = 120_000;
const ASK_AGAIN_MS = 3000;

/** Fetches a report or a translation, and has a worker make it if need be. */
@Injectable()
export class Renderer {
  constructor(private readonly store: Store) {}

  async obtain(job: RenderJob): Promise<Buffer> {
    const { renderings, queues } = this.store;
    const deadline = Date.now() + PATIENCE_MS;
    for (let askedAt = 0, pause = 20; Date.now() < deadline; pause = Math.min(pause * 1.3, 300)) {
      const made = await renderings.get(job.key);
      if (made?.bytes) return made.bytes;
      if (made) {
        await renderings.remove(job.key);
        throw refusal(
          'conflict',
          `作成できませんでした。${made.error}`,
          `It could not be made. ${made.error}`,
        );
      }
      // Asking again is harmless, and mends a queue that has been emptied meanwhile.
      if (Date.now() - askedAt > ASK_AGAIN_MS) {
        await queues.addRender(job);
        askedAt = Date.now();
      }
      await sleep(pause);
    }
    throw refusal(
      'unavailable',
      '作成が終わっていません。ワーカーの稼働を確認し、やり直してください。',
      'No worker has made it yet. See that one is running, and ask again.',
    );
  }
}

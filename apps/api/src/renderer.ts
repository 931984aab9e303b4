import { setTimeout as sleep } from 'node:timers/promises';
import { Injectable } from '@nestjs/common';
import { Queues, Renderings, type RenderJob } from '@pipeaudit/store';
import { refusal } from './http/refusal';

const LONGEST_WAIT_MS = 120_000;
const ASK_AGAIN_MS = 3000;

/** Fetches a report or a translation, and has a worker make it if needed. */
@Injectable()
export class Renderer {
  constructor(
    private readonly renderings: Renderings,
    private readonly queues: Queues,
  ) {}

  async obtain(job: RenderJob): Promise<Buffer> {
    const { renderings, queues } = this;
    const deadline = Date.now() + LONGEST_WAIT_MS;
    for (let askedAt = 0, pause = 20; Date.now() < deadline; pause = Math.min(pause * 1.3, 300)) {
      const stored = await renderings.get(job.key);
      if (stored?.bytes) return stored.bytes;
      if (stored) {
        await renderings.remove(job.key);
        throw refusal(
          'conflict',
          `作成できませんでした。${stored.error}`,
          `It could not be made. ${stored.error}`,
        );
      }
      // Adding the job again is harmless, and replaces it if the queue has been emptied meanwhile.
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

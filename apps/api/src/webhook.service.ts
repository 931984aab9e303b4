import { createHmac } from 'node:crypto';
import { Injectable, type OnApplicationBootstrap, type OnModuleDestroy } from '@nestjs/common';
import {
  type Attempt,
  type Consumer,
  messageOf,
  repeat,
  type Row,
  type Settings,
  Store,
  within,
} from '@pipeaudit/store';

type Webhook = NonNullable<Settings['webhook']>;

const PAUSE_MS = 1000;
const ANSWER_MS = 10_000;

/** Tells the operator's address of each batch and re-check that ends: at least once, and signed. */
@Injectable()
export class WebhookService implements OnApplicationBootstrap, OnModuleDestroy {
  private stop?: () => Promise<void>;
  private consumer?: Consumer;

  constructor(private readonly store: Store) {}

  onApplicationBootstrap(): void {
    const { settings, events, queues, log } = this.store;
    const { webhook } = settings;
    this.consumer =
      webhook &&
      queues.consume('events', 2, ({ eventId }, attempt) => this.deliver(eventId, webhook, attempt));
    this.stop = repeat('queueing events', PAUSE_MS, log, async () => {
      const ids = await events.pendingIds();
      if (!webhook) return events.settle(ids, 'skipped');
      for (const id of ids) await queues.addEvent(id);
    });
  }

  async onModuleDestroy(): Promise<void> {
    await within(2000, 'The webhook', Promise.all([this.stop?.(), this.consumer?.close()])).catch(
      () => undefined,
    );
  }

  private async deliver(id: string, webhook: Webhook, attempt: Attempt): Promise<void> {
    const event = await this.store.events.pending(id);
    if (!event) return;
    try {
      await this.post(event, webhook);
    } catch (error) {
      if (!attempt.last) throw error;
      this.store.log.error({ event: id, cause: messageOf(error) }, 'gave up on the webhook');
      return this.store.events.settle([id], 'failed');
    }
    await this.store.events.settle([id], 'sent');
  }

  private async post(
    { id, type, subject_id, created_at }: Row<'events'>,
    { url, secret }: Webhook,
  ): Promise<void> {
    const data = await (type === 'batch.finished' ? this.store.batches : this.store.digests).view(subject_id);
    const body = JSON.stringify({ id, type, at: created_at, data });
    const timestamp = String(Math.floor(Date.now() / 1000));
    const signature = createHmac('sha256', secret).update(`${timestamp}.${body}`).digest('hex');
    const response = await fetch(url, {
      method: 'POST',
      headers: {
        'Content-Type': 'application/json',
        'Pipeaudit-Timestamp': timestamp,
        'Pipeaudit-Signature': `sha256=${signature}`,
      },
      body,
      redirect: 'manual',
      signal: AbortSignal.timeout(ANSWER_MS),
    });
    await response.body?.cancel();
    if (!response.ok) throw new Error(`the webhook answered ${response.status}`);
  }
}

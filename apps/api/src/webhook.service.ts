import { createHmac } from 'node:crypto';
import { Injectable, type OnApplicationBootstrap, type OnModuleDestroy } from '@nestjs/common';
import { FromRuntime, type Settings } from '@pipeaudit/service';
import {
  type Attempt,
  type Consumer,
  Events,
  messageOf,
  Queues,
  repeat,
  type Row,
  within,
} from '@pipeaudit/store';
import { type Logger } from 'pino';
import { BatchesService } from './batches/batches.service';
import { RechecksService } from './rechecks/rechecks.service';

type Webhook = NonNullable<Settings['webhook']>;

const PAUSE_MS = 1000;
const ANSWER_MS = 10_000;

/** Posts a signed event to the operator's address, at least once, for each batch and re-check that ends. */
@Injectable()
export class WebhookService implements OnApplicationBootstrap, OnModuleDestroy {
  private stop?: () => Promise<void>;
  private consumer?: Consumer;

  constructor(
    @FromRuntime('settings') private readonly settings: Settings,
    @FromRuntime('log') private readonly log: Logger,
    private readonly events: Events,
    private readonly queues: Queues,
    private readonly batches: BatchesService,
    private readonly rechecks: RechecksService,
  ) {}

  onApplicationBootstrap(): void {
    const { settings, events, queues, log } = this;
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
    const event = await this.events.pending(id);
    if (!event) return;
    try {
      await this.post(event, webhook);
    } catch (error) {
      if (!attempt.last) throw error;
      this.log.error({ event: id, cause: messageOf(error) }, 'gave up on the webhook');
      return this.events.settle([id], 'failed');
    }
    await this.events.settle([id], 'sent');
  }

  private async post(
    { id, type, subject_id, created_at }: Row<'events'>,
    { url, secret }: Webhook,
  ): Promise<void> {
    const data = await (type === 'batch.finished' ? this.batches : this.rechecks).get(subject_id);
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

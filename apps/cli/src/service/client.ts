import { setTimeout as sleep } from 'node:timers/promises';
import type { ErrorView, Paged } from '@pipeaudit/service/answers';
import { UsageError } from '../exit-codes';
import { causeOf } from '../file-errors';

export interface ClientFlags {
  url: string;
  token?: string;
}

/** Each request makes the service count the whole batch, so the pause between requests grows with the time waited. */
const POLL = { leastMs: 400, mostMs: 2000, share: 0.04 };
/** How long a command that is under way waits for a service that restarts, or asks it to slow down. */
const LONGEST_WAIT_MS = 90_000;

interface Answer {
  bytes: Buffer;
  contentType: string;
}

class Unavailable extends UsageError {}

/** Calls a running service. */
export class Client {
  private readonly base: string;
  private readonly headers: Record<string, string>;
  private hasAnswered = false;

  constructor({ url, token }: ClientFlags) {
    if (!/^https?:\/\//.test(url) || !URL.canParse(url))
      throw new UsageError(`${url} is not an address such as http://127.0.0.1:3000`);
    if (token && !/^[!-~]+$/.test(token))
      throw new UsageError('the access token holds a space or another stray character');
    this.base = url.replace(/\/+$/, '');
    this.headers = token ? { Authorization: `Bearer ${token}` } : {};
  }

  async get<View>(path: string): Promise<View> {
    return this.parse(await this.bytes(path));
  }

  async bytes(path: string): Promise<Buffer> {
    return (await this.read(path)).bytes;
  }

  /** A read is safe to repeat, so it is retried while the service restarts. */
  async read(path: string): Promise<Answer> {
    for (const deadline = Date.now() + LONGEST_WAIT_MS; ; await sleep(1000)) {
      try {
        return await this.call(path, {});
      } catch (error) {
        if (!(error instanceof Unavailable) || !this.hasAnswered || Date.now() > deadline) throw error;
      }
    }
  }

  async send<View>(path: string, content: object = {}, method = 'POST'): Promise<View> {
    const json = { body: JSON.stringify(content), headers: { 'Content-Type': 'application/json' } };
    const request = { method, ...(content instanceof FormData ? { body: content } : json) };
    return this.parse((await this.call(path, request)).bytes);
  }

  /** Every item of a paged list. `path` ends in ? or &. */
  async *items<Item>(path: string): AsyncGenerator<Item> {
    for (let page = 1; ; page++) {
      const { items, total, pageSize } = await this.get<Paged<Item>>(`${path}page=${page}&pageSize=200`);
      yield* items;
      if (page * pageSize >= total) return;
    }
  }

  /** Reads a batch or a run until it has ended. */
  async follow<View extends { finishedAt: string | null }>(
    path: string,
    show: (view: View) => void,
  ): Promise<View> {
    const start = Date.now();
    const pause = (): number =>
      Math.min(POLL.mostMs, Math.max(POLL.leastMs, POLL.share * (Date.now() - start)));
    for (; ; await sleep(pause())) {
      const view = await this.get<View>(path);
      show(view);
      if (view.finishedAt) return view;
    }
  }

  private parse<View>(bytes: Buffer): View {
    try {
      return JSON.parse(bytes.toString()) as View;
    } catch {
      throw new Unavailable(`${this.base} does not answer as a pipeaudit service`);
    }
  }

  private async call(path: string, request: RequestInit): Promise<Answer> {
    let response: Response, bytes: Buffer;
    try {
      response = await fetch(`${this.base}/api/${path}`, {
        ...request,
        headers: { ...this.headers, ...request.headers },
      });
      bytes = Buffer.from(await response.arrayBuffer());
    } catch (error) {
      const cause = causeOf((error as Error).cause ?? error) || 'connection refused';
      throw new Unavailable(
        `no service answers at ${this.base} (${cause}). Start one with "pipeaudit serve", or give --url`,
      );
    }
    this.hasAnswered ||= response.ok;
    if (response.ok) return { bytes, contentType: response.headers.get('Content-Type') ?? '' };
    const { message } = this.parse<ErrorView>(bytes);
    if (response.status === 401) throw new UsageError(`${message} Set PIPEAUDIT_TOKEN, or give --token.`);
    throw response.status === 429 || response.status === 503
      ? new Unavailable(message)
      : new UsageError(message);
  }
}

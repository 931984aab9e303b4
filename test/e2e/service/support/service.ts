import * as fs from 'node:fs';
import { join } from 'node:path';
import { createLog, readSettings } from '@pipeaudit/service';
import { openDatabase, runningEmbeddedUrl } from '@pipeaudit/store';
import ExcelJS from 'exceljs';
import { Client } from 'pg';
import request from 'supertest';
import { atEnd, type Env, MAIN, Program, scratch, until } from './processes';

const { TEST_REDIS_URL } = process.env;

export const BACKENDS: [string, Env][] = [['postgres', {}]];
if (TEST_REDIS_URL) BACKENDS.push(['redis', { REDIS_URL: TEST_REDIS_URL }]);

/** `it`, for a test that does not depend on the queue's back end. It is not repeated on Redis. */
export const onPostgresOnly = (backend: string) => (backend === 'postgres' ? it : () => undefined);

export type Files = Record<string, Buffer> | [string, Buffer][];

export interface Task {
  name: string;
  file: string;
  source?: string;
  pid: number;
  worker: number;
  at: number;
}

/** A running `pipeaudit serve`, and the calls that tests make on it. */
export class Service {
  url = '';
  token?: string;
  program!: Program;

  /** `home` holds its data folder, and what faults.js notes. */
  constructor(
    private readonly env: Env = {},
    readonly home = scratch(),
  ) {}

  static start(env: Env = {}, home?: string) {
    return new Service(env, home).start();
  }

  get data() {
    return join(this.home, 'data');
  }

  async start(env: Env = {}) {
    this.program = new Program(process.execPath, [MAIN, 'serve', '--data', this.data], {
      PIPEAUDIT_PORT: '0',
      PIPEAUDIT_PROCESSORS: '1',
      PIPEAUDIT_RECHECK_CRON: 'off',
      NODE_OPTIONS: `--require ${JSON.stringify(join(__dirname, 'faults.js'))}`,
      TEST_FAULTS: this.home,
      ...this.env,
      ...env,
    });
    this.url = (await this.program.says(/listening on (\S+) |worker is ready/))[1];
    return this;
  }

  call(method: 'get' | 'post' | 'put' | 'delete', path: string) {
    const call = request(this.url)[method](path);
    return this.token ? call.auth(this.token, { type: 'bearer' }) : call;
  }

  async get(path: string) {
    const { body, status } = await this.call('get', `/api/${path}`);
    if (status !== 200) throw new Error(`${path}: ${status} ${JSON.stringify(body)}`);
    return body;
  }

  post(path: string, body?: object) {
    return this.call('post', `/api/${path}`).send(body);
  }

  download(path: string) {
    return this.call('get', `/api/${path}`).responseType('blob').expect(200);
  }

  /** Each sheet of a report, as its cells' text. */
  async sheets(path: string) {
    const book = await new ExcelJS.Workbook().xlsx.load((await this.download(path)).body);
    const cellsOf = (sheet: ExcelJS.Worksheet) => sheet.getSheetValues().flat().map(String).join('|');
    return Object.fromEntries(book.worksheets.map((sheet) => [sheet.name, cellsOf(sheet)]));
  }

  async send(files: Files, fields: Record<string, string | Blob> = {}) {
    const body = new FormData();
    for (const [name, value] of Object.entries(fields)) body.append(name, value);
    for (const [name, bytes] of Array.isArray(files) ? files : Object.entries(files)) {
      body.append('file', new Blob([new Uint8Array(bytes)]), name);
    }
    const headers = this.token ? { Authorization: `Bearer ${this.token}` } : undefined;
    const response = await fetch(`${this.url}/api/submissions`, { method: 'POST', body, headers });
    return { status: response.status, body: (await response.json()) as any };
  }

  async upload(files: Files, fields?: Record<string, string | Blob>) {
    const { status, body } = await this.send(files, fields);
    if (status !== 202) throw new Error(`upload: ${status} ${JSON.stringify(body)}`);
    return body;
  }

  ended(path: string) {
    return until(async () => {
      const { body } = await this.call('get', `/api/${path}`);
      return body.finishedAt && body;
    });
  }

  /** Uploads, waits, and gives the submissions in the order sent. */
  async check(files: Files, fields?: Record<string, string | Blob>): Promise<any[]> {
    const { batchId } = await this.upload(files, fields);
    await this.ended(`batches/${batchId}`);
    return (await this.get(`submissions?batchId=${batchId}&sort=oldest&pageSize=500`)).items;
  }

  /** Starts a re-check or a preview, waits, and gives its digest. */
  async digest(path = 'rechecks', body?: object) {
    const { id } = (await this.post(path, body).expect(202)).body;
    await this.ended(`rechecks/${id}`);
    return this.get(`rechecks/${id}/digest`);
  }

  tasks(file?: string): Task[] {
    const log = join(this.home, 'tasks');
    const lines = fs.existsSync(log) ? fs.readFileSync(log, 'utf8').split('\n').slice(0, -1) : [];
    return lines.map((line) => JSON.parse(line)).filter((task) => !file || task.file === file);
  }

  /** Ends the misbehaviour that files' names ask for, or brings it back. */
  mend(mended = true) {
    if (mended) fs.writeFileSync(join(this.home, 'mended'), '');
    else fs.rmSync(join(this.home, 'mended'), { force: true });
  }

  async sql(query: string, values: unknown[] = []) {
    const client = new Client(this.env.DATABASE_URL ?? (await runningEmbeddedUrl(this.data)));
    await client.connect();
    return (await client.query(query, values).finally(() => client.end())).rows;
  }

  /** How many results each of a batch's files has. */
  async resultCounts(batchId: string) {
    const query =
      'select (select count(*)::int from runs where submission_id = s.id) from submissions s where batch_id = $1';
    return (await this.sql(query, [batchId])).map(({ count }) => count);
  }
}

/** A PostgreSQL that belongs to no service. Started again, it has the same address. */
export async function ownDatabase(folder = scratch()) {
  const connection = await openDatabase(readSettings({ PIPEAUDIT_DATA: folder }), createLog('silent'));
  let closed: Promise<void> | undefined;
  const stop = () => (closed ??= connection.close());
  atEnd(stop);
  return { url: connection.url, folder, stop };
}

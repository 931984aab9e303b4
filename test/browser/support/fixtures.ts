import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test as base, expect } from '@playwright/test';
import { cleanEnv } from '../../e2e/environment';
import { newDatabase } from './postgres';

export const ROOT = join(__dirname, '..', '..', '..');
const FAULTS = join(ROOT, 'test', 'e2e', 'service', 'support', 'faults.js');

export interface Service {
  url: string;
  /** A temporary folder, removed after the test. */
  home: string;
  /** Until this is called, a file with "held" in its name stays in its check, and one with "crash" breaks down. */
  mend: () => void;
}

/** Each test has a `pipeaudit serve` and a database of its own, and fails if the page throws or reaches for another origin. */
export const test = base.extend<{ settings: Record<string, string>; reviewer: string; service: Service }>({
  settings: [{}, { option: true }],
  /** The name that the browser remembers. With none, the page asks for one. */
  reviewer: ['審査担当', { option: true }],

  service: async ({ settings }, use) => {
    const home = mkdtempSync(join(tmpdir(), 'pipeaudit-browser-'));
    const args = ['serve', '--host', '127.0.0.1', '--port', '0', '--data', join(home, 'data')];
    const child = spawn(process.execPath, [join(ROOT, 'dist', 'apps', 'cli', 'src', 'main.js'), ...args], {
      env: cleanEnv({
        DATABASE_URL: await newDatabase(),
        PIPEAUDIT_PROCESSORS: '1',
        PIPEAUDIT_RECHECK_CRON: 'off',
        NODE_OPTIONS: `--require ${JSON.stringify(FAULTS)}`,
        TEST_FAULTS: home,
        ...settings,
      }),
    });
    const ended = once(child, 'close');
    const mend = () => writeFileSync(join(home, 'mended'), '');
    try {
      const url = await new Promise<string>((resolve, reject) => {
        let output = '';
        const read = (words: Buffer) => {
          const address = /listening on (\S+)\s/.exec((output += words))?.[1];
          if (address) resolve(address);
        };
        child.stdout.on('data', read);
        child.stderr.on('data', read);
        void ended.then(() => reject(new Error(`The service ended: ${output}`)));
      });
      await use({ url, home, mend });
    } finally {
      mend();
      child.kill();
      await ended;
      rmSync(home, { recursive: true, force: true, maxRetries: 5 });
    }
  },

  baseURL: ({ service }, use) => use(service.url),

  page: async ({ page, context, service, reviewer }, use) => {
    if (reviewer)
      await context.addCookies([
        { name: 'pipeaudit_name', value: encodeURIComponent(reviewer), url: service.url },
      ]);
    const origins = new Set<string>();
    const faults: string[] = [];
    context.on('request', (request) => origins.add(new URL(request.url()).origin));
    page.on('pageerror', (error) => faults.push(error.message));
    // What the policy blocks is never requested, so it shows only here.
    page.on('console', (message) => {
      if (/Content.Security.Policy/i.test(message.text())) faults.push(message.text());
    });
    await use(page);
    expect([...origins]).toEqual([service.url]);
    expect(faults).toEqual([]);
  },
});

export { expect };

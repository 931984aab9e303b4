import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { defineConfig } from '@playwright/test';

/** With none named or on the PATH, Playwright looks for the one that `npx playwright install` fetches. */
const executablePath =
  process.env.PIPEAUDIT_CHROMIUM ||
  (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => ['chromium', 'chromium-browser'].map((name) => join(folder, name)))
    .find(existsSync);

export default defineConfig({
  outputDir: '../../test-results',
  reporter: 'list',
  forbidOnly: true,
  globalSetup: './support/postgres.ts',
  fullyParallel: true,
  workers: 2,
  // Long enough for a busy machine: one test waits for five attempts at a check, each in a new process.
  timeout: 400_000,
  expect: { timeout: 150_000 },
  use: {
    locale: 'ja-JP',
    timezoneId: 'Asia/Tokyo',
    viewport: { width: 1366, height: 768 },
    actionTimeout: 150_000,
    screenshot: 'only-on-failure',
    launchOptions: { executablePath },
  },
});

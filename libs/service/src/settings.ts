import { availableParallelism } from 'node:os';
import { resolve } from 'node:path';
import { type Schedule } from '@pipeaudit/store';
import { SetupError } from '@pipeaudit/store/offline';
import { CronExpressionParser } from 'cron-parser';
import { z } from 'zod';

function succeeds(attempt: () => unknown): boolean {
  try {
    attempt();
    return true;
  } catch {
    return false;
  }
}

const count = z.coerce.number().int().positive();

const Environment = z.object({
  DATABASE_URL: z
    .string()
    .regex(/^postgres(ql)?:\/\//, 'expected postgres://user:password@host/database')
    .optional(),
  REDIS_URL: z.url({ protocol: /^rediss?$/ }).optional(),
  PIPEAUDIT_ROLE: z.enum(['all', 'api', 'worker']).default('all'),
  PIPEAUDIT_DATA: z.string().default('.pipeaudit'),
  PIPEAUDIT_HOST: z.string().default('127.0.0.1'),
  PIPEAUDIT_PORT: z.coerce.number().int().min(0).max(65535).default(3000),
  PIPEAUDIT_PROCESSORS: count.default(Math.min(availableParallelism(), 4)),
  PIPEAUDIT_JOB_SECONDS: z.coerce.number().positive().max(86_400).default(300),
  PIPEAUDIT_JOB_MEMORY_MB: count.min(128).default(2048),
  PIPEAUDIT_RECHECK_CRON: z
    .string()
    .refine(
      (cron) => cron === 'off' || succeeds(() => CronExpressionParser.parse(cron).next()),
      'expected a cron pattern such as "0 2 * * *", or "off"',
    )
    .default('0 2 * * *'),
  PIPEAUDIT_RECHECK_TZ: z
    .string()
    .refine(
      (timeZone) => succeeds(() => new Intl.DateTimeFormat('en', { timeZone })),
      'expected a time zone such as Asia/Tokyo',
    )
    .default('Asia/Tokyo'),
  PIPEAUDIT_WEBHOOK_URL: z.url({ protocol: /^https?$/ }).optional(),
  PIPEAUDIT_WEBHOOK_SECRET: z.string().min(16).optional(),
  PIPEAUDIT_SMTP_URL: z
    .url({
      protocol: /^smtps?$/,
      hostname: /./,
      error: 'expected smtp://host:port or smtps://user:password@host:port',
    })
    .optional(),
  PIPEAUDIT_TOKENS: z.string().optional(),
  PIPEAUDIT_REQUESTS_PER_MINUTE: count.default(12_000),
  PIPEAUDIT_UPLOAD_MB: count.default(1024),
  PIPEAUDIT_UPLOAD_FILES: count.default(1000),
  PIPEAUDIT_LOG_LEVEL: z.enum(['debug', 'info', 'warn', 'error', 'silent']).default('info'),
});

export interface Settings {
  databaseUrl?: string;
  redisUrl?: string;
  role: 'all' | 'api' | 'worker';
  dataFolder: string;
  host: string;
  port: number;
  processors: number;
  job: { seconds: number; memoryMb: number };
  nightly?: Schedule;
  /** The office's own, in which its days begin. */
  timeZone: string;
  webhook?: { url: string; secret: string };
  smtpUrl?: string;
  tokens?: string;
  requestsPerMinute: number;
  upload: { bytes: number; files: number };
  logLevel: string;
}

/** Reads the service's settings from environment variables. A blank one counts as not set. */
export function readSettings(variables: NodeJS.ProcessEnv): Settings {
  const parsed = Environment.safeParse(Object.fromEntries(Object.entries(variables).filter(([, v]) => v)));
  if (!parsed.success) {
    throw new SetupError(parsed.error.issues.map((i) => `${i.path.join('.')}: ${i.message}`).join('\n'));
  }
  const env = parsed.data;
  const { PIPEAUDIT_WEBHOOK_URL: url, PIPEAUDIT_WEBHOOK_SECRET: secret, PIPEAUDIT_RECHECK_CRON: cron } = env;
  if (url && !secret)
    throw new SetupError('PIPEAUDIT_WEBHOOK_URL needs PIPEAUDIT_WEBHOOK_SECRET to sign with.');
  return {
    databaseUrl: env.DATABASE_URL,
    redisUrl: env.REDIS_URL,
    role: env.PIPEAUDIT_ROLE,
    dataFolder: resolve(env.PIPEAUDIT_DATA),
    host: env.PIPEAUDIT_HOST,
    port: env.PIPEAUDIT_PORT,
    processors: env.PIPEAUDIT_PROCESSORS,
    job: { seconds: env.PIPEAUDIT_JOB_SECONDS, memoryMb: env.PIPEAUDIT_JOB_MEMORY_MB },
    timeZone: env.PIPEAUDIT_RECHECK_TZ,
    nightly: cron === 'off' ? undefined : { pattern: cron, tz: env.PIPEAUDIT_RECHECK_TZ },
    webhook: url && secret ? { url, secret } : undefined,
    smtpUrl: env.PIPEAUDIT_SMTP_URL,
    tokens: env.PIPEAUDIT_TOKENS,
    requestsPerMinute: env.PIPEAUDIT_REQUESTS_PER_MINUTE,
    upload: { bytes: env.PIPEAUDIT_UPLOAD_MB * 2 ** 20, files: env.PIPEAUDIT_UPLOAD_FILES },
    logLevel: env.PIPEAUDIT_LOG_LEVEL,
  };
}

import { type Logger } from 'pino';
import { type Options } from 'pino-http';

/** Logs each request without its headers, which hold tokens. Reads that succeed are logged at `debug`. */
export function requestLogging(logger: Logger): Options {
  return {
    logger,
    serializers: {
      req: ({ method, url, remoteAddress }: Record<string, unknown>) => ({ method, url, remoteAddress }),
      res: ({ statusCode }: Record<string, unknown>) => ({ statusCode }),
    },
    customLogLevel: ({ method }, { statusCode }) => {
      if (statusCode >= 400) return 'warn';
      return method === 'GET' ? 'debug' : 'info';
    },
  };
}

import { destination, type Logger, pino, stdTimeFunctions } from 'pino';

/** One line of JSON for each event, on standard error. Standard output is left to the command. */
export function createLog(level: string): Logger {
  const formatters = { level: (label: string): object => ({ level: label }) };
  // A database error carries its client, and with it the password.
  const redact = { paths: ['err.client'], remove: true };
  return pino(
    { level, formatters, redact, timestamp: stdTimeFunctions.isoTime },
    destination({ dest: 2, sync: true }),
  );
}

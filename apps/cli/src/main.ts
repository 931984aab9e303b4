import { CommanderError } from 'commander';
import { UsageError, WRONG_CALL } from './exit-codes';
import { codeOf } from './file-errors';
import { createProgram } from './program';
import { systemLang } from './system-lang';
import { printableLines } from './terminal';

/** Errors whose message tells the user what to fix. Known by name, since their libraries load on demand. */
const EXPLAINED = ['PackError', 'MappingError', 'SwmmExportError', 'SetupError'];

function describe(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  return error instanceof UsageError || EXPLAINED.includes(error.name)
    ? error.message
    : (error.stack ?? error.message);
}

/** Node's own exit code for a crash is 1, which here would say that a design has deficiencies. */
function fail(error: unknown): void {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : WRONG_CALL;
    return;
  }
  process.stderr.write(`pipeaudit: ${printableLines(describe(error))}\n`);
  process.exitCode = WRONG_CALL;
}

// A reader that stops early, as `head` does, must not cost the reports still to be written.
process.stdout.on('error', (error) => codeOf(error) === 'EPIPE' || fail(error));
process.on('uncaughtException', (error) => {
  fail(error);
  process.exit();
});

createProgram(systemLang()).parseAsync().catch(fail);

import { SingleBar } from 'cli-progress';
import { printable } from './terminal';

export interface Progress {
  /** Moves the bar. The total may grow, as it does when a zip is opened. */
  update(done: number, total?: number): void;
  /** Prints a line of output without tearing the bar. */
  print(line: string, stream?: NodeJS.WritableStream): void;
  stop(): void;
}

const LOG_INTERVAL_MS = 10_000;

/** A bar on standard error. Where that is a log and no terminal, long work gets a plain line now and then. */
export function startProgress(
  label: string,
  total: number,
  out: NodeJS.WriteStream = process.stderr,
): Progress {
  return out.isTTY ? terminalBar(printable(label), total, out) : logLines(printable(label), total, out);
}

function terminalBar(label: string, total: number, out: NodeJS.WriteStream): Progress {
  const bar = new SingleBar({
    stream: out,
    format: '{label} [{bar}] {value}/{total}  {duration_formatted}',
    barsize: 30,
    clearOnComplete: true,
    forceRedraw: true,
    // Leaves the terminal's modes alone, so that Ctrl+C has nothing to restore.
    linewrap: true,
  });
  bar.start(total, 0, { label });
  return {
    update(done, newTotal) {
      if (newTotal !== undefined) bar.setTotal(newTotal);
      bar.update(done);
    },
    print(line, stream = process.stdout) {
      out.cursorTo(0);
      out.clearLine(0);
      stream.write(`${line}\n`);
    },
    stop: () => bar.stop(),
  };
}

function logLines(label: string, total: number, out: NodeJS.WriteStream): Progress {
  let loggedAt = Date.now();
  return {
    update(done, newTotal) {
      total = newTotal ?? total;
      if (Date.now() - loggedAt < LOG_INTERVAL_MS) return;
      loggedAt = Date.now();
      out.write(`${label} ${done}/${total}\n`);
    },
    print: (line, stream = process.stdout) => void stream.write(`${line}\n`),
    stop() {},
  };
}

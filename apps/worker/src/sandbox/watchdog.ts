// A thread of each processor, which still runs when the main thread is stuck in a loop.
import { writeSync } from 'node:fs';
import { workerData } from 'node:worker_threads';
import { OUT_OF_MEMORY } from './protocol';

const { memoryBytes, parent } = workerData as { memoryBytes: number; parent: number };

function isOrphan(): boolean {
  try {
    // On Windows, `process.ppid` stays the same after the parent dies, so ask whether the parent exists.
    process.kill(parent, 0);
    return process.ppid !== parent;
  } catch {
    return true;
  }
}

setInterval(() => {
  if (isOrphan()) process.kill(process.pid, 'SIGKILL');
  // V8's own limit leaves out buffers and typed arrays.
  if (process.memoryUsage.rss() <= memoryBytes) return;
  writeSync(2, `${OUT_OF_MEMORY}\n`);
  process.kill(process.pid, 'SIGKILL');
}, 100);

// Loaded into the service's processes by NODE_OPTIONS. In a processor it notes each task, and misbehaves as the
// name of the task's file asks, so that the product needs no hooks for tests.
const fs = require('node:fs');
const { join } = require('node:path');
const { isMainThread } = require('node:worker_threads');

const folder = process.env.TEST_FAULTS;
const pause = (ms) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
const isMended = () => fs.existsSync(join(folder, 'mended'));

if (isMainThread && process.argv[1]?.endsWith('processor.js')) {
  process.on('message', ({ name, input: { file = '', source = {} } }) => {
    const task = {
      name,
      file,
      source: Object.keys(source)[0],
      pid: process.pid,
      worker: process.ppid,
      at: Date.now(),
    };
    fs.appendFileSync(join(folder, 'tasks'), `${JSON.stringify(task)}\n`);
    const hoard = [];
    if (file.includes('slow') && !isMended()) pause(300);
    while (file.includes('held') && !isMended()) pause(20);
    while (file.includes('heap') && !isMended()) hoard.push(new Array(100_000).fill(0.5));
    while (file.includes('buffers') && !isMended() && hoard.length < 1000)
      hoard.push(Buffer.alloc(2 ** 20, 1));
    while (file.includes('buffers') && !isMended()) pause(20);
    if (file.includes('crash') && !isMended()) process.kill(process.pid, 'SIGKILL');
  });
}

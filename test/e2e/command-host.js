// Runs the built command line once for each message, so that its libraries load only once. See command.ts.
const home = process.cwd();
// The program adds its listeners again on each run.
for (const emitter of [process, process.stdout]) emitter.setMaxListeners(0);

process.on('message', ({ entry, args, cwd }) => {
  process.chdir(cwd);
  process.argv = [process.execPath, entry, ...args];
  // A run is over when a process of its own would end: when it has nothing left to wait for.
  process.channel.unref();
  process.once('beforeExit', () => {
    process.channel.ref();
    process.chdir(home);
    for (const stream of [process.stdout, process.stderr]) stream.write(`\0${process.exitCode ?? 0}\0`);
    process.exitCode = undefined;
  });
  for (const file of [entry, '../../dist/apps/cli/src/main.js']) delete require.cache[require.resolve(file)];
  require(entry);
});

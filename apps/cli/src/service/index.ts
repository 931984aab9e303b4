import { type Command, InvalidArgumentError, Option } from 'commander';
import { langOption, mappingOption, markedOption, scopeOption, togetherOption } from '../options';
import { type ClientFlags } from './client';
import { type DataFlags } from './data';
import { type RunFlags } from './rechecks';
import { type ServeFlags } from './serve';
import { type SubmitFlags } from './submit';

function port(value: string): string {
  if (/^\d+$/.test(value) && Number(value) < 65_536) return value;
  throw new InvalidArgumentError('Expected a number from 0 to 65535.');
}

function dataOption(): Option {
  return new Option('--data <dir>', "the service's data folder (default: PIPEAUDIT_DATA, else .pipeaudit)");
}

function client(parent: Command, name: string, description: string): Command {
  return parent
    .command(name)
    .description(description)
    .addOption(
      new Option('--url <url>', "the service's address")
        .env('PIPEAUDIT_URL')
        .default('http://127.0.0.1:3000'),
    )
    .addOption(new Option('--token <token>', 'an access token').env('PIPEAUDIT_TOKEN'));
}

function digestCommand(parent: Command, name: string, description: string): Command {
  return client(parent, name, description)
    .option('--json', 'print the digest as JSON')
    .option('--no-wait', "print the run's id and leave it running");
}

function registerClients(program: Command): void {
  client(program, 'submit', 'send workbooks to a running service, and save their reports')
    .argument('<inputs...>', 'workbooks, folders or zips')
    .addOption(togetherOption())
    .addOption(scopeOption())
    .option('--standard <id>', "the pack to check against (default: the workbook's, else the adopted one)")
    .option('--baseline <id>', "the pack to compare with (default: the standard's previous edition)")
    .option('--pin', 'keep these designs on that standard when a later pack is adopted')
    .option('--previous <id>', 'the submission that this one resubmits')
    .addOption(mappingOption())
    .option('--out <dir>', 'the folder for the reports', 'reports')
    .addOption(markedOption())
    .addOption(langOption())
    .option('--json', 'print one result per line, and nothing else, on standard output')
    .option('--no-wait', "print the batch's id and leave it running")
    .addHelpText('after', '\nThe exit codes are those of check.')
    .action(async (inputs: string[], flags: SubmitFlags) => {
      process.exitCode = await (await import('./submit.js')).submit(inputs, flags);
    });

  client(program, 'cancel', "cancel a batch's files that have no result yet")
    .argument('<batch>', "the batch's id")
    .action(async (id: string, flags: ClientFlags) => (await import('./submit.js')).cancel(id, flags));

  digestCommand(
    program,
    'recheck',
    're-check the designs whose pack or checker has changed, and print the digest',
  ).action(async (flags: RunFlags) => {
    process.exitCode = await (await import('./rechecks.js')).recheck(flags);
  });
}

function registerPackCommands(pack: Command): void {
  digestCommand(pack, 'preview', "show what a pack would change across a running service's archive")
    .argument('<file>', 'a YAML pack file')
    .action(async (file: string, flags: RunFlags) => {
      process.exitCode = await (await import('./rechecks.js')).preview(file, flags);
    });

  client(pack, 'install', 'install a pack in a running service, and adopt it')
    .argument('<file>', 'a YAML pack file')
    .option('--no-adopt', 'only store it, for uploads that name it')
    .action(async (file: string, flags: ClientFlags & { adopt: boolean }) =>
      (await import('./packs.js')).install(file, flags),
    );

  client(pack, 'adopt', 'adopt an installed pack')
    .argument('<id>', "the pack's id")
    .action(async (id: string, flags: ClientFlags) =>
      (await import('./packs.js')).setAdopted(id, true, flags),
    );

  client(pack, 'withdraw', "withdraw a pack's adoption")
    .argument('<id>', "the pack's id")
    .action(async (id: string, flags: ClientFlags) =>
      (await import('./packs.js')).setAdopted(id, false, flags),
    );
}

function registerUpkeep(program: Command): void {
  program
    .command('backup')
    .description("write the service's whole record to one file, while it runs or not")
    .argument('<file>', 'the file to write')
    .addOption(dataOption())
    .option('--force', 'replace the file if it exists')
    .action(async (file: string, flags: DataFlags) => (await import('./data.js')).backup(file, flags));

  program
    .command('restore')
    .description('load a backup into a new data folder or an empty database')
    .argument('<file>', 'the backup')
    .addOption(dataOption())
    .action(async (file: string, flags: DataFlags) => (await import('./data.js')).restoreBackup(file, flags));

  const token = program.command('token').description("manage the service's access tokens");
  token
    .command('add')
    .description('make a token and print it, once')
    .argument('<name>', 'who holds it; uploads and decisions are recorded under this name')
    .addOption(
      new Option('--role <role>', 'only an admin installs packs')
        .choices(['reviewer', 'admin'])
        .default('reviewer'),
    )
    .addOption(dataOption())
    .action(async (name: string, flags: DataFlags & { role: 'reviewer' | 'admin' }) =>
      (await import('./data.js')).addToken(name, flags),
    );
  token
    .command('list')
    .description("list the tokens' names and roles")
    .addOption(dataOption())
    .action(async (flags: DataFlags) => (await import('./data.js')).listTokens(flags));
  token
    .command('revoke')
    .description('end a token at once')
    .argument('<name>', 'its holder')
    .addOption(dataOption())
    .action(async (name: string, flags: DataFlags) => (await import('./data.js')).revokeToken(name, flags));
}

/** Adds the commands that run, call and look after the service. Each action loads its own code. */
export function registerServiceCommands(program: Command): void {
  program
    .command('serve')
    .description('run the service')
    .addOption(
      new Option('--role <role>', 'the part to run (default: all)').choices(['all', 'api', 'worker']),
    )
    .option('--port <n>', 'the port; 0 takes a free one (default: 3000)', port)
    .option('--host <host>', 'the address; any but loopback needs access tokens (default: 127.0.0.1)')
    .addOption(dataOption())
    .action(async (flags: ServeFlags) => (await import('./serve.js')).serve(flags));
  registerClients(program);
  registerPackCommands(
    program.commands.find((command) => command.name() === 'pack') ?? program.command('pack'),
  );
  registerUpkeep(program);
}

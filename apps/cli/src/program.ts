import { CHECKER_VERSION } from '@pipeaudit/checker/version';
import { type Lang } from '@pipeaudit/design';
import { Command, Option } from 'commander';
import { type CheckFlags } from './check/settings';
import { type InspectFlags } from './commands/inspect';
import { type PackCheckFlags } from './commands/pack-check';
import { type RulesFlags } from './commands/rules';
import { type SwmmFlags } from './commands/swmm';
import { type TemplateFlags } from './commands/template';
import { translateHelp } from './help/japanese';
import {
  jobsOption,
  langOption,
  mappingOption,
  markedOption,
  scopeOption,
  standardsOption,
  togetherOption,
} from './options';
import { registerServiceCommands } from './service';
import { printableLines } from './terminal';

const EXIT_CODES = `
Exit codes (with several files, the first that applies):
  2  a file is unreadable, or the call is wrong
  1  a design has deficiencies
  3  nothing failed, but something could not be checked
  0  compliant`;

const PRINTED_LANG = "the language of the output (default: the system's)";

/** Each action loads its own code, so that no command waits for the libraries of another. */
export function createProgram(helpLang: Lang): Command {
  const program = new Command('pipeaudit')
    .description('Checks water pipeline design workbooks against a design standard.')
    .version(CHECKER_VERSION)
    .configureOutput({ outputError: (message, write) => write(printableLines(message)) })
    .showHelpAfterError('Add --help for the usage.')
    .exitOverride();

  program
    .command('check')
    .description('check workbooks, with no service, and write a report for each')
    .argument('<inputs...>', 'workbooks, folders or zips')
    .addOption(togetherOption())
    .addOption(scopeOption())
    .option(
      '--standard <id>',
      "the pack to check against (default: the workbook's, else irrigation-r3, or sewer-manhole-loss for a sewer)",
    )
    .option('--baseline <id>', "the pack to compare with (default: the standard's previous edition)")
    .addOption(standardsOption())
    .addOption(mappingOption())
    .option('--previous <file>', 'the submission before this one, to show what is fixed, still open and new')
    .option('--out <dir>', 'the folder for the reports', 'reports')
    .addOption(markedOption())
    .addOption(jobsOption())
    .addOption(langOption())
    .option('--json', 'print one result per line, and nothing else, on standard output')
    .addHelpText('after', EXIT_CODES)
    .action(async (inputs: string[], flags: CheckFlags) => {
      process.exitCode = await (await import('./commands/check.js')).check(inputs, flags);
    });

  program
    .command('template')
    .description('write a blank workbook')
    .argument('[file]', 'the .xlsx file to write (default: template-<lang>.xlsx)')
    .option('--out <path>', 'the file to write, or a folder for it')
    .addOption(langOption('the language of its headers').default('ja'))
    .addOption(
      new Option('--discipline <kind>', 'the kind of design')
        .choices(['pressure', 'sewer'])
        .default('pressure'),
    )
    .addOption(standardsOption())
    .option('--force', 'replace the file if it exists')
    .action(async (file: string | undefined, flags: TemplateFlags) => {
      await (await import('./commands/template.js')).template(file, flags);
    });

  program
    .command('inspect')
    .description('show how each sheet and column of a workbook was understood')
    .argument('<files...>', 'workbooks or zips; with --together, folders too')
    .addOption(togetherOption())
    .addOption(mappingOption())
    .addOption(langOption(PRINTED_LANG))
    .option('--formulas', 'show the mistakes in its formulas instead, whether it is a design or not')
    .option('--json', 'print a line of JSON for each workbook')
    .action(async (files: string[], flags: InspectFlags) => {
      process.exitCode = await (await import('./commands/inspect.js')).inspect(files, flags);
    });

  program
    .command('rules')
    .description('list the packs, the rules and the amendments')
    .option('--standard <id>', 'only this pack, with the clause of each rule')
    .addOption(standardsOption())
    .addOption(langOption(PRINTED_LANG))
    .option('--json', 'print JSON')
    .action(async (flags: RulesFlags) => (await import('./commands/rules.js')).rules(flags));

  program
    .command('swmm')
    .description('export a sewer as an EPA SWMM input file')
    .argument('<file>', 'the workbook of a sewer')
    .option(
      '--standard <id>',
      "the pack whose losses to use (default: the workbook's, else sewer-manhole-loss)",
    )
    .addOption(standardsOption())
    .addOption(mappingOption())
    .option('--out <file>', "the file to write (default: the workbook's name with .inp)")
    .addOption(langOption(PRINTED_LANG))
    .option('--force', 'replace the file if it exists')
    .action(async (file: string, flags: SwmmFlags) => (await import('./commands/swmm.js')).swmm(file, flags));

  program
    .command('pack')
    .description("work with an office's own standard packs")
    .command('check')
    .description('name any wrong key, unit or value in pack files, or show what they change')
    .argument('<files...>', 'YAML pack files')
    .addOption(standardsOption())
    .addOption(langOption(PRINTED_LANG))
    .action(async (files: string[], flags: PackCheckFlags) => {
      await (await import('./commands/pack-check.js')).packCheck(files, flags);
    });

  registerServiceCommands(program);
  if (helpLang === 'ja') translateHelp(program);
  return program;
}

import { once } from 'node:events';
import { tuneForChecks } from '@pipeaudit/checker/tuning';
import { text } from '@pipeaudit/design';
import { type Input } from '@pipeaudit/workbook';
import { Batch, batchLineOf, lineOf } from '../check/batch';
import { checkOne, type Outcome } from '../check/check-one';
import type { Checkers } from '../check/processors';
import { type CheckFlags, type Settings, settingsOf } from '../check/settings';
import { exitCodeOf, UsageError } from '../exit-codes';
import { findInputs, type InputFile } from '../inputs';
import { terminalLang } from '../options';
import { startProgress } from '../progress';
import { ReportFolder } from '../report-files';
import { printable } from '../terminal';
import { workbooksOf, workbooksTogether } from '../workbooks';

/** A file that is opened when its turn comes, or several files that are already joined. */
type Source = InputFile | Input;

/** Checks that may be under way or done, for each processor, while an earlier one still runs. */
const AHEAD = 8;

const isZip = (source: Source): source is InputFile => 'path' in source && /\.zip$/i.test(source.path);

/** The names of the submissions, those in zips too. */
async function namesOf(sources: readonly Source[]): Promise<string[]> {
  const names: string[] = [];
  for (const source of sources) {
    if (isZip(source)) for await (const { name } of workbooksOf(source)) names.push(name);
    else names.push(source.name);
  }
  return names;
}

/** A lone submission has no others to harm, so it is checked in this process, unless limits are asked for. */
async function checkersFor(settings: Settings, isLone: boolean): Promise<Checkers> {
  const isLimited =
    settings.flags.jobs || process.env.PIPEAUDIT_JOB_SECONDS || process.env.PIPEAUDIT_JOB_MEMORY_MB;
  if (isLimited || !isLone) return (await import('../check/processors.js')).processorsFor(settings);
  return { size: 1, check: (input) => checkOne(input, settings), close: () => undefined };
}

/** Each submission's outcome, in the order of the inputs whichever check ends first. */
async function* outcomesOf(
  sources: readonly Source[],
  checkers: Checkers,
): AsyncGenerator<[Outcome, Source]> {
  const started: Promise<[Outcome, Source]>[] = [];
  for (const source of sources) {
    for await (const input of 'path' in source ? workbooksOf(source) : [source]) {
      started.push(checkers.check(input).then((outcome) => [outcome, source]));
      if (started.length >= AHEAD * checkers.size) yield started.shift()!;
    }
  }
  yield* started;
}

/** Checks each workbook, writes its report, and returns the exit code. */
export async function check(paths: readonly string[], flags: CheckFlags): Promise<number> {
  tuneForChecks();
  const settings = await settingsOf(flags);
  const sources: Source[] = flags.together
    ? [await workbooksTogether(paths, flags.out)]
    : await findInputs(paths, flags.out);
  const isLone = sources.length === 1 && !isZip(sources[0]);
  if (flags.previous !== undefined && !isLone)
    throw new UsageError('--previous goes with one workbook, or with --together');
  const checkers = await checkersFor(settings, isLone);
  const names = await namesOf(sources);
  const folder = await ReportFolder.open(flags.out);
  folder.expect(names);
  const lang = terminalLang(flags.lang);
  const batch = new Batch();
  const progress = startProgress(text('照査中', 'Checking')[lang], names.length);
  const tell = (line: string): void =>
    progress.print(printable(line), flags.json ? process.stderr : process.stdout);
  let details: string[] = [];
  try {
    for await (const [outcome, source] of outcomesOf(sources, checkers)) {
      const { file, summary, json, comparison } = outcome;
      for (const line of outcome.warnings) progress.print(printable(`pipeaudit: ${line}`), process.stderr);
      // A mistyped path is no submission, and leaves no report behind.
      const written = 'problem' in source ? [] : await folder.save(file, outcome.report, outcome.marked);
      batch.add(outcome, written[0] && folder.nameOf(written[0]));
      if (json) progress.print(printable(json));
      if (!json || summary.error) tell(lineOf(file, summary, written, lang));
      if (comparison) tell(comparison);
      details = batch.size === 1 ? outcome.details : [];
      progress.update(batch.size, Math.max(batch.size, names.length));
      if (process.stdout.writableNeedDrain) await once(process.stdout, 'drain').catch(() => undefined);
    }
    if (batch.size === 0) throw new UsageError(`no design workbook in ${paths.join(', ')}`);
    // Scripts read standard output as a line for each file.
    for (const line of details) progress.print(printable(line), process.stderr);
    if (batch.size > 1)
      tell(batchLineOf(batch.verdicts(), await folder.saveBatch(await batch.render(flags.lang)), lang));
  } finally {
    checkers.close();
    progress.stop();
  }
  return exitCodeOf(batch.verdicts());
}

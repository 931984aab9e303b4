import { once } from 'node:events';
import { basename } from 'node:path';
import { emptyResult, type Result } from '@pipeaudit/audit';
import { checkDesign, checkWorkbook, renderMarked } from '@pipeaudit/checker';
import { tuneForChecks } from '@pipeaudit/checker/tuning';
import { type Discipline, type Lang, parseScope, text } from '@pipeaudit/design';
import { renderReport, type Review } from '@pipeaudit/report';
import { compareResults, DEFAULT_STANDARD, type PackLibrary } from '@pipeaudit/rules';
import { type Input, type Mapping } from '@pipeaudit/workbook';
import { exitCodeOf, UsageError } from '../exit-codes';
import { causeOf } from '../file-errors';
import { findInputs, type InputFile } from '../inputs';
import { saveMarked } from '../marked-copies';
import { readNamedFile } from '../named-files';
import { terminalLang } from '../options';
import { startProgress } from '../progress';
import { ReportFolder } from '../report-files';
import { loadMapping, loadPacks } from '../settings';
import { printable } from '../terminal';
import { workbooksOf, workbooksTogether } from '../workbooks';
import { Batch, batchLineOf, comparisonLine, lineOf } from './check-batch';
import { detailLines } from './check-details';

export interface CheckFlags {
  together?: boolean;
  scope?: string;
  standard?: string;
  baseline?: string;
  standards?: string;
  mapping?: string;
  previous?: string;
  out: string;
  marked?: boolean;
  lang?: Lang;
  json?: boolean;
}

interface Settings extends Pick<CheckFlags, 'standard' | 'baseline' | 'lang'> {
  packs: PackLibrary;
  mapping?: Mapping;
  scope?: Discipline[];
}

/** A file that is opened when its turn comes, or several files that are already joined. */
type Source = InputFile | Input;

/** Never throws, so that one file cannot end a batch. */
async function resultOf(input: Input, settings: Settings, warn: (line: string) => void): Promise<Result> {
  const file = input.name;
  let reason;
  if ('error' in input) reason = input.error;
  else {
    try {
      const onRuleError = (error: unknown, rule: string, subject: string): void =>
        warn(`${file}: ${rule} broke down on ${subject}: ${causeOf(error)}`);
      return (await checkWorkbook(input.bytes, { ...settings, file, onRuleError })).result;
    } catch (error) {
      reason = text(
        `照査を完了できません（${causeOf(error)}）。`,
        `The check broke down (${causeOf(error)}).`,
      );
    }
  }
  const { packs, scope, lang = 'ja' } = settings;
  const standard = packs.get(settings.standard ?? DEFAULT_STANDARD);
  return { ...emptyResult({ file, lang, scope, standard }), error: reason[lang] };
}

async function settingsOf(flags: CheckFlags): Promise<Settings> {
  const { standard, baseline, standards, mapping, lang } = flags;
  const scope = flags.scope ? parseScope(flags.scope).scope : undefined;
  const packs = loadPacks(standards);
  // Throws on an unknown id now, before any file is checked.
  for (const id of [standard, baseline]) if (id !== undefined) packs.get(id);
  return { standard, baseline, lang, scope, packs, mapping: await loadMapping(mapping) };
}

/** What --previous names. With --together it may be a folder or a zip. */
async function previousOf(path: string, [first, ...others]: readonly Source[], out: string): Promise<Input> {
  if (!('path' in first)) return workbooksTogether([path], out);
  if (others.length > 0 || /\.zip$/i.test(first.path))
    throw new UsageError('--previous goes with one workbook, or with --together');
  return { name: basename(path), bytes: await readNamedFile(path) };
}

/** Reads the submission that --previous names, and returns what compares a resubmission with it. */
async function reviewerOf(
  path: string,
  files: readonly Source[],
  settings: Settings,
  out: string,
): Promise<(result: Result) => Review> {
  const previous = await previousOf(path, files, out);
  if ('error' in previous) throw new UsageError(previous.error.en);
  const file = previous.name;
  const { design, result } = await checkWorkbook(previous.bytes, { ...settings, file });
  if (!design) throw new UsageError(`${path}: ${result.error}`);
  return (current) => {
    const { standard, baseline, lang } = current;
    const before = checkDesign(design, { ...settings, file, standard, baseline, lang });
    return { previous: { file, comparison: compareResults(before, current) } };
  };
}

/** Checks each workbook, writes its report, and returns the exit code. */
export async function check(paths: readonly string[], flags: CheckFlags): Promise<number> {
  tuneForChecks();
  const settings = await settingsOf(flags);
  const files: Source[] = flags.together
    ? [await workbooksTogether(paths, flags.out)]
    : await findInputs(paths, flags.out);
  const reviewOf =
    flags.previous === undefined ? undefined : await reviewerOf(flags.previous, files, settings, flags.out);
  const folder = await ReportFolder.open(flags.out);
  const lang = terminalLang(flags.lang);
  const batch = new Batch();
  const progress = startProgress(text('照査中', 'Checking')[lang], files.length);
  const tell = (line: string): void =>
    progress.print(printable(line), flags.json ? process.stderr : process.stdout);
  const warn = (line: string): void => progress.print(printable(`pipeaudit: ${line}`), process.stderr);
  let details: string[] = [];
  try {
    for (const [index, file] of files.entries()) {
      for await (const input of 'path' in file ? workbooksOf(file) : [file]) {
        const result = await resultOf(input, settings, warn);
        const review = reviewOf?.(result);
        // A mistyped path is no submission, and leaves no report behind.
        const report =
          'problem' in file ? undefined : await folder.save(input.name, await renderReport(result, review));
        const written = report ? [report] : [];
        if (flags.marked && report) {
          const making = renderMarked('bytes' in input ? input.bytes : new Uint8Array(), result, review);
          written.push(...(await saveMarked(result.file, making, { folder, lang, warn })));
        }
        const summary = batch.add(result, report);
        if (flags.json) progress.print(printable(JSON.stringify(result)));
        if (!flags.json || summary.error) tell(lineOf(result.file, summary, written, lang));
        if (review?.previous) tell(comparisonLine(review.previous, lang));
        details = batch.size === 1 && !flags.json ? detailLines(result, lang) : [];
        const stillOpen = input.name === file.name ? 0 : 1;
        progress.update(batch.size, batch.size + stillOpen + files.length - index - 1);
        if (process.stdout.writableNeedDrain) await once(process.stdout, 'drain').catch(() => undefined);
      }
    }
    if (batch.size === 0) throw new UsageError(`no design workbook in ${paths.join(', ')}`);
    // Scripts read standard output as a line for each file.
    for (const line of details) progress.print(printable(line), process.stderr);
    if (batch.size > 1)
      tell(batchLineOf(batch.verdicts(), await folder.saveBatch(await batch.render(flags.lang)), lang));
  } finally {
    progress.stop();
  }
  return exitCodeOf(batch.verdicts());
}

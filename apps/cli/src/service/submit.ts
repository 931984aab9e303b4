import { type Verdict } from '@pipeaudit/audit';
import { type MarkedCopy, unmarkedName } from '@pipeaudit/checker';
import { type Lang, type Text, text } from '@pipeaudit/design';
import type { BatchView, SubmissionView } from '@pipeaudit/service/answers';
import { isBundle, unbundle } from '@pipeaudit/workbook';
import { batchLineOf, lineOf } from '../check/batch';
import { exitCodeOf, UsageError } from '../exit-codes';
import { cannotRead, findInputs } from '../inputs';
import { markedOrNone } from '../marked-copies';
import { readNamedFile } from '../named-files';
import { terminalLang } from '../options';
import { type Progress, startProgress } from '../progress';
import { ReportFolder } from '../report-files';
import { printable, say } from '../terminal';
import { workbooksTogether } from '../workbooks';
import { Client, type ClientFlags } from './client';
import { type Outgoing, upload } from './upload';

export interface SubmitFlags extends ClientFlags {
  together?: boolean;
  scope?: string;
  standard?: string;
  baseline?: string;
  pin?: boolean;
  previous?: string;
  mapping?: string;
  out: string;
  marked?: boolean;
  lang?: Lang;
  json?: boolean;
  wait: boolean;
}

export async function withProgress<T>(
  label: Text,
  total: number,
  work: (progress: Progress) => Promise<T>,
  lang?: Lang,
): Promise<T> {
  const progress = startProgress(label[terminalLang(lang)], total);
  try {
    return await work(progress);
  } finally {
    progress.stop();
  }
}

async function filesOf(
  paths: readonly string[],
  { together, previous, out }: SubmitFlags,
): Promise<Outgoing[]> {
  if (together) {
    const joined = await workbooksTogether(paths, out);
    if ('error' in joined) throw new UsageError(joined.error.en);
    return [joined];
  }
  const files = await findInputs(paths, out);
  // If no path can be read, the call is wrong: do not record the paths as unreadable submissions.
  if (files.every(({ problem }) => problem)) throw cannotRead(files);
  if (previous && files.length > 1)
    throw new UsageError('--previous goes with one workbook, or with --together');
  return files;
}

async function send(client: Client, paths: readonly string[], flags: SubmitFlags): Promise<string> {
  const { standard, baseline, lang, scope, previous } = flags;
  const files = await filesOf(paths, flags);
  const mapping = flags.mapping && (await readNamedFile(flags.mapping)).toString();
  const order = {
    name: paths[0],
    fields: { standard, baseline, lang, scope, previous, mapping, pin: flags.pin ? 'true' : undefined },
  };
  return withProgress(
    text('送信中', 'Sending'),
    files.length,
    (progress) => upload(client, files, order, (sent) => progress.update(sent)),
    lang,
  );
}

async function markedCopies(client: Client, id: string, fileName: string): Promise<MarkedCopy[]> {
  const { bytes, contentType } = await client.read(`submissions/${id}/marked`);
  if (isBundle(bytes)) return unbundle(bytes);
  return [
    { name: `${unmarkedName(fileName)}.marked.${/macro/i.test(contentType) ? 'xlsm' : 'xlsx'}`, bytes },
  ];
}

/** Saves each report and prints a line for it. A file with no result or no report counts as unreadable. */
async function collect(
  client: Client,
  batch: BatchView,
  folder: ReportFolder,
  flags: SubmitFlags,
  progress: Progress,
): Promise<Verdict[]> {
  const lang = terminalLang(flags.lang);
  const tell = (line: string): void =>
    progress.print(printable(line), flags.json ? process.stderr : process.stdout);
  const warn = (line: string): void => progress.print(printable(`pipeaudit: ${line}`), process.stderr);
  const verdicts: Verdict[] = [];
  const submissions: SubmissionView[] = [];
  for await (const one of client.items<SubmissionView>(`submissions?batchId=${batch.id}&sort=oldest&`))
    submissions.push(one);
  folder.expect(submissions.map(({ fileName }) => fileName));
  for (const { id, fileName, verdict, scope, counts, error } of submissions) {
    try {
      if (!verdict || !counts) throw new UsageError(error ?? 'queued again');
      const report = await client.bytes(`submissions/${id}/report`);
      const marked = flags.marked
        ? await markedOrNone(fileName, markedCopies(client, id, fileName), lang, warn)
        : [];
      const written = await folder.save(fileName, report, marked);
      if (flags.json) progress.print(printable((await client.bytes(`submissions/${id}/result`)).toString()));
      if (!flags.json || error)
        tell(
          lineOf(
            fileName,
            {
              verdict,
              scope: scope ?? undefined,
              counts,
              newlyFailing: counts.newlyFailing,
              error: error ?? undefined,
            },
            written,
            lang,
          ),
        );
      if (batch.total === 1) tell(`${text('提出 ID', 'submission')[lang]}: ${id}`);
      verdicts.push(verdict);
    } catch (cause) {
      if (cause?.constructor !== UsageError) throw cause;
      tell(`${fileName}: ${text('失敗', 'failed')[lang]}: ${(cause as Error).message}`);
      verdicts.push('unreadable');
    }
    progress.update(verdicts.length);
  }
  if (batch.total > 1) {
    const report = await client.bytes(`batches/${batch.id}/report${flags.lang ? `?lang=${flags.lang}` : ''}`);
    tell(batchLineOf(verdicts, await folder.saveBatch(report), lang));
  }
  return verdicts;
}

/** Sends the files, waits for the workers, saves the reports and returns the exit code. */
export async function submit(paths: readonly string[], flags: SubmitFlags): Promise<number> {
  const client = new Client(flags);
  const folder = flags.wait ? await ReportFolder.open(flags.out) : undefined;
  const id = await send(client, paths, flags);
  if (!folder) {
    say(id);
    return 0;
  }
  process.stderr.write(`${text('一括照査 ID', 'batch')[terminalLang(flags.lang)]}: ${id}\n`);
  const follow = (progress: Progress): Promise<BatchView> =>
    client.follow<BatchView>(`batches/${id}`, ({ done, failed, total }) =>
      progress.update(done + failed, total),
    );
  const batch = await withProgress(text('照査中', 'Checking'), 1, follow, flags.lang);
  const save = (progress: Progress): Promise<Verdict[]> => collect(client, batch, folder, flags, progress);
  return exitCodeOf(await withProgress(text('保存中', 'Saving'), batch.total, save, flags.lang));
}

export async function cancel(id: string, flags: ClientFlags): Promise<void> {
  const { state, done, total } = await new Client(flags).send<BatchView>(
    `batches/${encodeURIComponent(id)}/cancel`,
  );
  say(`${state}: ${done} of ${total} files have a result`);
}

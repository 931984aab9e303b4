import { VERDICT_LABELS } from '@pipeaudit/audit/labels';
import { type Lang, type Text, text } from '@pipeaudit/design';
import type { ChangedFinding, DigestEntry, RecheckView } from '@pipeaudit/service/answers';
import { terminalLang } from '../options';
import { printable, say, sayJson } from '../terminal';
import { Client, type ClientFlags } from './client';
import { packForm } from './packs';
import { withProgress } from './submit';

export interface RunFlags extends ClientFlags {
  json?: boolean;
  wait: boolean;
}

const SHOWN_CHANGES = 10;

const CHANGES: Record<ChangedFinding['change'], Text> = {
  'newly-failing': text('新たに不適合', 'newly fails'),
  'newly-passing': text('解消', 'newly passes'),
  unverified: text('解消を確認できず', 'no longer checked'),
};

function linesOf(
  { fileName, verdictBefore, verdictAfter, error, changes }: DigestEntry,
  lang: Lang,
): string[] {
  if (!verdictAfter) return [`${fileName}: ${error}`];
  return [
    `${fileName}: ${VERDICT_LABELS[verdictBefore][lang]} -> ${VERDICT_LABELS[verdictAfter][lang]}`,
    ...changes.slice(0, SHOWN_CHANGES).map(({ change, rule, subject, amendments }) => {
      return `  ${CHANGES[change][lang]}: ${rule} ${subject}${amendments.length > 0 ? ` (${amendments.join(', ')})` : ''}`;
    }),
    ...(changes.length > SHOWN_CHANGES ? ['  ...'] : []),
  ];
}

function totalsOf({
  trigger,
  total,
  checked,
  failed,
  designsNewlyFailing: worse,
  designsNewlyPassing: better,
}: RecheckView): Text {
  if (total === 0) {
    return trigger === 'preview'
      ? text(
          'この基準パックの対象となる設計はありません。',
          'The pack would apply to no design in the archive.',
        )
      : text('再照査が必要な設計はありません。', 'No design is waiting for a re-check.');
  }
  const note =
    trigger === 'preview'
      ? text('（試算。結果は保存していません）', ' This was a preview: nothing was changed.')
      : text('', '');
  return text(
    `照査 ${checked} 件、新たな不適合あり ${worse} 件、解消あり ${better} 件、失敗 ${failed} 件${note.ja}`,
    `${checked} checked, ${worse} with new failures, ${better} with failures that now pass, ${failed} could not be checked.${note.en}`,
  );
}

/** Returns the exit code: 2 when a design could not be checked, 1 when something newly fails, and otherwise 0. */
async function run(path: string, content: object, flags: RunFlags): Promise<number> {
  const client = new Client(flags);
  const { id, total } = await client.send<RecheckView>(path, content);
  if (!flags.wait) {
    say(id);
    return 0;
  }
  const ended = await withProgress(text('再照査中', 'Re-checking'), total, (progress) =>
    client.follow<RecheckView>(`rechecks/${id}`, ({ checked, failed }) => progress.update(checked + failed)),
  );
  const lang = terminalLang(undefined);
  const designs: DigestEntry[] = [];
  for await (const entry of client.items<DigestEntry>(`rechecks/${id}/digest?`)) {
    if (flags.json) designs.push(entry);
    else say(linesOf(entry, lang).map(printable).join('\n'));
  }
  if (flags.json) sayJson({ ...ended, designs });
  else say(totalsOf(ended)[lang]);
  return ended.failed > 0 ? 2 : Number(ended.newlyFailing > 0);
}

export function recheck(flags: RunFlags): Promise<number> {
  return run('rechecks', {}, flags);
}

export async function preview(file: string, flags: RunFlags): Promise<number> {
  return run('previews', await packForm(file), flags);
}

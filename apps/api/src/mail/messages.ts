import { VERDICT_LABELS } from '@pipeaudit/audit/labels';
import { type Lang, text } from '@pipeaudit/design';
import type { DigestEntry, DigestView } from '@pipeaudit/service/answers';
import { type MailSettings } from '@pipeaudit/store';
import { type Message } from './smtp';

/** A file's name is the uploader's text. It must not start a line of its own. */
function oneLine(words: string): string {
  return words.replace(/[\p{C}\u2028\u2029]+/gu, ' ');
}

function entryLine(
  { fileName, project, verdictBefore, verdictAfter, newlyFailing }: DigestEntry,
  lang: Lang,
): string {
  const name = oneLine(project ? `${fileName} (${project})` : fileName);
  const verdicts = [verdictBefore, verdictAfter ?? verdictBefore]
    .map((one) => VERDICT_LABELS[one][lang])
    .join(' → ');
  return text(
    `・${name}: ${verdicts}、新たな不適合 ${newlyFailing} 項目`,
    `- ${name}: ${verdicts}, new failures: ${newlyFailing}`,
  )[lang];
}

interface DigestFacts {
  /** Its first page. */
  digest: DigestView;
  /** When the re-check started. */
  time: string;
  /** The signed-off designs that newly fail, from this re-check or an earlier one. */
  flagged: number;
  isAttached: boolean;
}

/** Plain text, so that nothing from a workbook can become markup. */
export function digestMessage(
  { digest, time, flagged, isAttached }: DigestFacts,
  settings: MailSettings,
): Message {
  const { lang, page_url: pageUrl } = settings;
  const { id, total, failed, designsNewlyFailing: failing, designsNewlyPassing: passing } = digest.recheck;
  const worst = digest.items.filter(({ newlyFailing }) => newlyFailing > 0);
  const more = failing - worst.length;
  const headline = text(
    `新たに不適合 ${failing} 件${failed > 0 ? `、処理失敗 ${failed} 件` : ''}`,
    `${failing} newly failing${failed > 0 ? `, ${failed} not checked` : ''}`,
  )[lang];
  const paragraphs = [
    [text(`${time} の再照査が終わりました。`, `The re-check of ${time} has ended.`)[lang]],
    [
      text(`対象の設計: ${total} 件`, `Designs: ${total}`),
      text(`新たに不適合が生じた設計: ${failing} 件`, `With new failures: ${failing}`),
      text(`不適合が解消した項目のある設計: ${passing} 件`, `With new passes: ${passing}`),
      text(`再照査できなかった設計: ${failed} 件`, `Could not be re-checked: ${failed}`),
    ].map((line) => line[lang]),
    [
      flagged > 0 &&
        text(
          `審査完了後に不適合が生じ、確認を待っている設計が ${flagged} 件あります。`,
          `Signed-off designs that newly fail and need another look: ${flagged}`,
        )[lang],
    ],
    [
      ...worst.map((entry) => entryLine(entry, lang)),
      more > 0 && text(`ほか ${more} 件`, `and ${more} more`)[lang],
    ],
    [
      isAttached &&
        text(
          '変化した項目は、添付の Excel ファイルにあります。',
          'The attached workbook lists what changed.',
        )[lang],
      !isAttached &&
        digest.total > 0 &&
        text(
          '変化した項目は、pipeaudit の「再照査」の画面で確認してください。',
          'See what changed under Re-checks in pipeaudit.',
        )[lang],
      pageUrl && `${pageUrl}/rechecks/${id}`,
    ],
  ];
  return {
    subject: `[pipeaudit] ${text('再照査の結果', 'Re-check')[lang]} ${time.slice(0, 10)}: ${headline}`,
    text: paragraphs
      .map((lines) => lines.filter(Boolean).join('\n'))
      .filter(Boolean)
      .join('\n\n'),
  };
}

export function testMessage({ lang, page_url: pageUrl }: MailSettings): Message {
  const words = text(
    '再照査の結果は、この宛先に届きます。',
    'The digest of each re-check will reach you at this address.',
  );
  return {
    subject: `[pipeaudit] ${text('テストメール', 'Test message')[lang]}`,
    text: [words[lang], pageUrl].filter(Boolean).join('\n\n'),
  };
}

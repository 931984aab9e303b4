import {
  type AmendmentSummary,
  type PackSummary,
  type ResultSummary,
  type Verdict,
  VERDICTS,
} from '@pipeaudit/audit';
import { scopeLabel, VERDICT_LABELS } from '@pipeaudit/audit/labels';
import { type Lang, text } from '@pipeaudit/design';
import { renderBatchReport, type Review } from '@pipeaudit/report';
import type { Outcome } from './check-one';

function verdictWord(verdict: Verdict, lang: Lang): string {
  return lang === 'ja' ? VERDICT_LABELS[verdict].ja : verdict;
}

/** What `check` prints for one workbook. */
export function lineOf(
  file: string,
  summary: Pick<ResultSummary, 'verdict' | 'scope' | 'error' | 'counts' | 'newlyFailing'>,
  written: readonly string[],
  lang: Lang,
): string {
  const { verdict, scope, error, counts, newlyFailing } = summary;
  const revised =
    newlyFailing > 0
      ? text(`（うち改定による ${newlyFailing}）`, ` (${newlyFailing} by the revision)`)[lang]
      : '';
  const tally = text(
    `不適合 ${counts.fail}${revised}、助言 ${counts.advisory}、未照査 ${counts['not-checked']}`,
    `${counts.fail} failed${revised}, ${counts.advisory} advisory, ${counts['not-checked']} not checked`,
  );
  const limit = scope ? ` (${scopeLabel(scope, lang)})` : '';
  return `${file}: ${verdictWord(verdict, lang)}: ${error ?? tally[lang] + limit}${written.length > 0 ? ` -> ${written.join(', ')}` : ''}`;
}

export function batchLineOf(verdicts: readonly Verdict[], report: string, lang: Lang): string {
  const counts = VERDICTS.map((verdict) => {
    const { length } = verdicts.filter((other) => other === verdict);
    return text(`${verdictWord(verdict, lang)} ${length}`, `${length} ${verdict}`)[lang];
  });
  const tally = text(
    `全 ${verdicts.length} 件: ${counts.join('、')}`,
    `${verdicts.length} files: ${counts.join(', ')}`,
  );
  return `${tally[lang]} -> ${report}`;
}

export function comparisonLine({ file, comparison }: NonNullable<Review['previous']>, lang: Lang): string {
  const [fixed, open, added, unverified] = (['fixed', 'stillOpen', 'new', 'unverified'] as const).map(
    (outcome) => comparison[outcome].length,
  );
  return text(
    `${file} との比較: 解消 ${fixed}、未解消 ${open}、新規 ${added}、解消を確認できず ${unverified}`,
    `since ${file}: ${fixed} fixed, ${open} still open, ${added} new, ${unverified} not verified`,
  )[lang];
}

/** What a run keeps of each result: a summary, whose size does not depend on the design's. */
export class Batch {
  private readonly entries: { file: string; summary: ResultSummary; report?: string }[] = [];
  private readonly amendments = {
    ja: new Map<string, AmendmentSummary>(),
    en: new Map<string, AmendmentSummary>(),
  };
  private readonly packs = { ja: new Map<string, PackSummary>(), en: new Map<string, PackSummary>() };
  private readonly designsIn = { ja: 0, en: 0 };

  get size(): number {
    return this.entries.length;
  }

  add({ file, lang, summary, amendments, packs }: Outcome, report: string | undefined): void {
    this.entries.push({ file, summary, report });
    for (const amendment of amendments) this.amendments[lang].set(amendment.id, amendment);
    for (const pack of packs) this.packs[lang].set(pack.id, pack);
    if (summary.verdict !== 'unreadable') this.designsIn[lang]++;
  }

  /** In the language asked for, else in that of most of the designs. */
  render(lang: Lang = this.designsIn.en > this.designsIn.ja ? 'en' : 'ja'): Promise<Buffer> {
    const { ja, en, [lang]: preferred } = this.amendments;
    const amendments = [...new Map([...ja, ...en, ...preferred]).values()];
    return renderBatchReport(this.entries, {
      lang,
      amendments,
      packs: [...this.packs[lang].values(), ...this.packs.ja.values(), ...this.packs.en.values()],
    });
  }

  verdicts(): Verdict[] {
    return this.entries.map(({ summary }) => summary.verdict);
  }
}

import type { Text } from '@pipeaudit/design';
import type { Verdict } from '@pipeaudit/rules';
import type { OverviewView, SubmissionView } from '@pipeaudit/store';
import type { ReactNode } from 'react';
import { CHANGES, VERDICTS, WORDS } from '../lang/labels';
import { useLang } from '../lang/lang';
import { text } from '../lang/text';
import { Badge } from '../ui/badge';
import { Fact } from '../ui/fact';
import { Time } from '../ui/time';

const CONCLUSIONS: Record<Verdict, Text> = {
  compliant: text(
    '照査した項目に不適合はありません。',
    'The design meets every requirement that was checked.',
  ),
  deficient: text('基準を満たさない項目があります。', 'The design does not meet the standard.'),
  incomplete: text(
    '不適合は見つかりませんでしたが、未照査の項目があるため、適合とは判定できません。',
    'Nothing failed, but some checks could not be made, so it cannot be called compliant.',
  ),
  unreadable: text('設計書として読み取れませんでした。', 'The file could not be read as a design.'),
};

interface DesignSummaryProps {
  submission: SubmissionView;
  overview: OverviewView;
}

export function DesignSummary({ submission, overview }: DesignSummaryProps): ReactNode {
  const { t } = useLang();
  const { verdict, project, standard, baseline, packs, counts, runId } = overview;
  const titleOf = (id?: string): string | undefined => packs.find((pack) => pack.id === id)?.title ?? id;
  return (
    <section className="card summary" aria-label={t('総括', 'Summary')}>
      <div className="stack close">
        <div className="row verdict">
          <Badge label={VERDICTS[verdict]} />
          <span>{t(CONCLUSIONS[verdict])}</span>
        </div>
        {baseline && (
          <div className="row">
            <Badge label={CHANGES['newly-failing']} count={counts.newlyFailing} />
            <Badge label={CHANGES['newly-passing']} count={counts.newlyPassing} />
            <Badge label={CHANGES.changed} count={counts.changed} />
          </div>
        )}
      </div>
      <dl className="facts">
        <Fact name={t(WORDS.project)}>{project}</Fact>
        <Fact name={t(WORDS.standard)}>
          {titleOf(standard)}
          {submission.pinned && t('（固定）', ' (pinned)')}
        </Fact>
        <Fact name={t(WORDS.baseline)}>{titleOf(baseline)}</Fact>
        <Fact name={t(WORDS.checked)}>
          {runId === submission.runId && <Time at={submission.checkedAt} />}
        </Fact>
      </dl>
    </section>
  );
}

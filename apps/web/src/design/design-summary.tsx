import type { Verdict } from '@pipeaudit/audit';
import {
  CHANGE_LABELS,
  HEADERS,
  PHRASES,
  TITLES,
  VERDICT_LABELS,
  DISCIPLINES,
} from '@pipeaudit/audit/labels';
import type { Text } from '@pipeaudit/design';
import type { OverviewView, SubmissionView } from '@pipeaudit/service/answers';
import type { ReactNode } from 'react';
import { WORDS } from '../lang/labels';
import { useLang } from '../lang/lang';
import { text } from '../lang/text';
import { Badge } from '../ui/badge';
import { Fact } from '../ui/fact';
import { Notice } from '../ui/notice';
import { Time } from '../ui/time';
import { DisciplineVerdicts } from './discipline-verdicts';

const CONCLUSIONS: Record<Verdict, Text> = {
  compliant: PHRASES.allMet,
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
  const { verdict, project, standard, baseline, packs, counts, runId, scope, files } = overview;
  const comma = t('、', ', ');
  const limit = scope?.map((discipline) => t(DISCIPLINES[discipline])).join(comma);
  const titleOf = (id?: string): string | undefined => packs.find((pack) => pack.id === id)?.title ?? id;
  return (
    <section className="card summary" aria-label={t(TITLES.summary)}>
      <div className="stack close">
        <div className="row verdict">
          <Badge label={VERDICT_LABELS[verdict]} />
          <span>{t(CONCLUSIONS[verdict])}</span>
        </div>
        {scope && (
          <Notice
            tone="warning"
            title={t(
              `照査範囲を「${limit}」に限定した判定です。その他の分野は照査していません。`,
              `This review is limited to: ${limit}. The verdict says nothing about the other disciplines.`,
            )}
          />
        )}
        {baseline && (
          <div className="row">
            <Badge label={CHANGE_LABELS['newly-failing']} count={counts.newlyFailing} />
            <Badge label={CHANGE_LABELS['newly-passing']} count={counts.newlyPassing} />
            <Badge label={CHANGE_LABELS.changed} count={counts.changed} />
          </div>
        )}
      </div>
      <dl className="facts">
        <Fact name={t(HEADERS.project)}>{project}</Fact>
        <Fact name={t(HEADERS.file)}>{files?.join(comma)}</Fact>
        <Fact name={t(HEADERS.standard)}>
          {titleOf(standard)}
          {submission.pinned && t('（固定）', ' (pinned)')}
        </Fact>
        <Fact name={t(HEADERS.baseline)}>{titleOf(baseline)}</Fact>
        <Fact name={t(WORDS.checked)}>
          {runId === submission.runId && <Time at={submission.checkedAt} />}
        </Fact>
      </dl>
      <DisciplineVerdicts disciplines={overview.disciplines} />
    </section>
  );
}

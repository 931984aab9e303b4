import type { Mismatch } from '@pipeaudit/audit';
import type { OverviewView } from '@pipeaudit/service/answers';
import type { ReactNode } from 'react';
import { Link, useNavigate } from 'react-router';
import { api, post } from '../api/client';
import { useLang } from '../lang/lang';
import { ActionButton } from '../ui/action-button';
import { Notice } from '../ui/notice';

/** Warns that a resubmission looks like another design. */
export function MismatchNotice({ id, overview }: { id: string; overview: OverviewView }): ReactNode {
  const { t } = useLang();
  const navigate = useNavigate();
  const { previous, project } = overview;
  if (!previous?.mismatches?.length) return null;
  const reasons: Record<Mismatch, string> = {
    project: t(
      `地区名が違います（前回「${previous.project}」、今回「${project}」）。`,
      `The project was "${previous.project}", and is now "${project}".`,
    ),
    kind: t(
      '一方は下水道、もう一方は圧力管路の設計です。照査に用いた基準も確認してください。',
      'One is a sewer and the other a pressure pipeline. See which standard was used, too.',
    ),
    pipes: t(
      '管路の番号の大半が、前回と一致しません。',
      'Most of its pipe ids are not those of the last one.',
    ),
  };
  const reason = t('別の設計のファイル', 'The file of another design');
  return (
    <Notice
      tone="bad"
      title={t('前回とは別の設計のファイルのようです', 'This looks like another design than the last one')}
    >
      <ul>
        {previous.mismatches.map((mismatch) => (
          <li key={mismatch}>{reasons[mismatch]}</li>
        ))}
      </ul>
      <p>
        {t(
          'このため、前回の指摘は「解消」としていません。ファイルの取り違えであれば、誤った提出を無効にしてください（あとで元に戻せます）。正しい修正版であれば、「解消を確認できず」の指摘を確認して判断してください。',
          'So none of the last findings counts as fixed. If a wrong file was sent, void it; you can restore it later. If this is the correction, decide on each finding that is "Not verified".',
        )}
      </p>
      <div className="row">
        <ActionButton
          label={t('今回の提出を取り消して前回に戻す', 'Void this one and go back')}
          act={() => post(api('submissions', id, 'void'), { reason })}
          onDone={() => navigate(`/designs/${previous.id}`)}
        />
        <Link to={`/designs/${previous.id}`}>{t('前回の提出を見る', 'See the last submission')}</Link>
      </div>
    </Notice>
  );
}

import { type ReactNode, useState } from 'react';
import { useNavigate } from 'react-router';
import { request } from '../api/client';
import { useUser } from '../api/hooks';
import { useLang } from '../lang/lang';
import { ActionButton, DialogButton } from '../ui/action-button';
import { Notice } from '../ui/notice';
import { TextField } from './text-field';

interface VoidButtonsProps {
  /** The API's address of a submission or a batch. */
  path: string;
  voided: boolean;
}

/** Voids a mistaken upload or batch. Once it is voided, restores or erases it. */
export function VoidButtons({ path, voided }: VoidButtonsProps): ReactNode {
  const { t } = useLang();
  const navigate = useNavigate();
  const { role } = useUser();
  const [reason, setReason] = useState('');
  if (!voided) {
    const init = {
      method: 'POST',
      headers: { 'Content-Type': 'application/json' },
      body: JSON.stringify({ reason }),
    };
    return (
      <DialogButton
        label={t('提出を無効にする', 'Void the upload')}
        confirm={t('無効にする', 'Void')}
        act={() => request(`${path}/void`, init)}
      >
        <p>
          {t(
            '誤って提出したファイルを、一覧・比較・集計・再照査の対象から外します。再提出だった場合は、その前の提出が最新に戻ります。あとで元に戻せます。',
            'This takes a mistaken upload out of lists, comparisons, counts and re-checks. If it was a resubmission, the one before it is the latest again. You can restore it later.',
          )}
        </p>
        <TextField label={t('理由（任意）', 'Reason (optional)')} value={reason} onChange={setReason} />
      </DialogButton>
    );
  }
  return (
    <>
      <ActionButton
        label={t('元に戻す', 'Restore')}
        act={() => request(`${path}/restore`, { method: 'POST' })}
      />
      {role === 'admin' && (
        <DialogButton
          label={t('完全に削除', 'Erase')}
          confirm={t('完全に削除する', 'Erase for good')}
          act={() => request(path, { method: 'DELETE' })}
          onDone={() => navigate('/designs', { replace: true })}
        >
          <Notice tone="bad" title={t('この操作は元に戻せません', 'This cannot be undone')}>
            <p>
              {t(
                'ファイルと照査結果を削除します。その設計にほかの提出がなければ、判断やコメントも削除します。取得済みのバックアップには残ります。',
                'The files and their results are deleted. So are the decisions and comments of a design that has no other submission. Backups that were made before still hold them.',
              )}
            </p>
          </Notice>
        </DialogButton>
      )}
    </>
  );
}

import type { SubmissionView } from '@pipeaudit/service/answers';
import { type ReactNode, useState } from 'react';
import { api, post } from '../api/client';
import { useLang } from '../lang/lang';
import { DialogButton } from '../ui/action-button';
import { MappingField } from '../upload/mapping-field';

interface RetryButtonProps {
  submission: SubmissionView;
  className?: string;
  onDone?: (submission: SubmissionView) => void;
}

export function RetryButton({ submission: { id, fileName }, ...rest }: RetryButtonProps): ReactNode {
  const { t } = useLang();
  const [mapping, setMapping] = useState<File>();
  return (
    <DialogButton
      label={t('再試行', 'Retry')}
      confirm={t('照査をやり直す', 'Check it again')}
      onOpen={() => setMapping(undefined)}
      act={async () =>
        post<SubmissionView>(api('submissions', id, 'retry'), { mapping: await mapping?.text() })
      }
      {...rest}
    >
      <p>
        {t(
          `保管されている「${fileName}」をもう一度照査します。ファイルを修正した場合は、再提出してください。`,
          `The stored copy of ${fileName} will be checked again. If you have corrected the file, resubmit it instead.`,
        )}
      </p>
      <MappingField onChange={setMapping} />
    </DialogButton>
  );
}

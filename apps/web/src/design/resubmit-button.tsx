import type { SubmissionView } from '@pipeaudit/store';
import { type ReactNode, useState } from 'react';
import { useNavigate } from 'react-router';
import { useLang } from '../lang/lang';
import { DialogButton } from '../ui/action-button';
import { Field } from '../ui/fields';
import { pickedFiles } from '../upload/dropped';
import { WORKBOOK_TYPES } from '../upload/selection';
import { sendFiles } from '../upload/send';

interface ResubmitButtonProps {
  submission: SubmissionView;
  className?: string;
}

export function ResubmitButton({ submission: { id, fileName }, className }: ResubmitButtonProps): ReactNode {
  const { t, lang } = useLang();
  const navigate = useNavigate();
  const [files, setFiles] = useState<File[]>([]);
  return (
    <DialogButton
      className={className}
      label={t('修正版を再提出', 'Resubmit')}
      confirm={t('提出して照査する', 'Upload and check')}
      act={() => sendFiles(pickedFiles(files).chosen, { previous: id, lang })}
      onDone={({ submissions }) => navigate(`/designs/${submissions[0].id}/comparison`)}
    >
      <p>
        {t(
          `「${fileName}」の修正版を同じ基準で照査し、前回の結果と比べます。前回の結果と承認は履歴に残ります。`,
          `The new version of ${fileName} is checked against the same standard and compared with the last. The last result and its acceptances stay in the history.`,
        )}
      </p>
      <Field label={t('修正した設計書', 'The corrected workbook')}>
        {(attributes) => (
          <input
            {...attributes}
            type="file"
            required
            accept={WORKBOOK_TYPES}
            onChange={({ target }) => setFiles([...(target.files ?? [])])}
          />
        )}
      </Field>
    </DialogButton>
  );
}

import type { SubmissionView } from '@pipeaudit/service/answers';
import { type ReactNode, useState } from 'react';
import { useNavigate } from 'react-router';
import { useLang } from '../lang/lang';
import { DialogButton } from '../ui/action-button';
import { pickedFiles } from '../upload/dropped';
import { FULL_SCOPE, ScopeField } from '../upload/scope-field';
import { WorkbooksField } from '../upload/workbooks-field';
import { sendFiles } from '../upload/send';
import { TogetherField } from '../upload/together-field';

interface ResubmitButtonProps {
  submission: SubmissionView;
  className?: string;
}

export function ResubmitButton({ submission, className }: ResubmitButtonProps): ReactNode {
  const { id, fileName } = submission;
  const { t, lang } = useLang();
  const navigate = useNavigate();
  const [files, setFiles] = useState<File[]>([]);
  const [together, setTogether] = useState(false);
  const [scope, setScope] = useState(FULL_SCOPE);
  const inherit = (): void => {
    setTogether(submission.together);
    setScope(submission.scope ?? FULL_SCOPE);
  };
  const choose = (chosen: File[]): void => {
    setFiles(chosen);
    if (chosen.length > 1) setTogether(true);
  };
  const fields = { previous: id, lang, together: String(together), scope: scope.join() };
  return (
    <DialogButton
      className={className}
      label={t('修正版を再提出', 'Resubmit')}
      confirm={t('提出して照査する', 'Upload and check')}
      onOpen={inherit}
      act={() => sendFiles(pickedFiles(files).chosen, fields)}
      onDone={({ submissions }) => navigate(`/designs/${submissions[0].id}/comparison`)}
    >
      <p>
        {t(
          `「${fileName}」の修正版を同じ基準で照査し、前回の結果と比べます。前回の結果と判断は履歴に残ります。`,
          `The new version of ${fileName} is checked against the same standard and compared with the last. The last result and its decisions stay in the history.`,
        )}
      </p>
      <WorkbooksField
        label={t('修正した設計書', 'The corrected workbook')}
        hint={
          together
            ? t(
                '変更のないファイルも含めて、すべて選んでください。',
                'Choose all the files, the unchanged ones too.',
              )
            : t(
                '回答が記入された指摘事項一覧も、一緒に選べます。',
                'You can choose the returned letter with it.',
              )
        }
        onChange={choose}
      />
      <TogetherField together={together} onChange={setTogether} />
      <ScopeField scope={scope} onChange={setScope} />
    </DialogButton>
  );
}

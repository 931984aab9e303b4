import type { RepliesView } from '@pipeaudit/service/answers';
import { type ReactNode, useState } from 'react';
import { api, request } from '../api/client';
import { useLang } from '../lang/lang';
import { DialogButton } from '../ui/action-button';
import { WorkbooksField } from '../upload/workbooks-field';
import { announceReplies } from './received';

export function ReceiveReplies({ id }: { id: string }): ReactNode {
  const { t } = useLang();
  const [files, setFiles] = useState<File[]>([]);
  const act = async (): Promise<RepliesView[]> => {
    const body = new FormData();
    for (const file of files) body.append('file', file);
    const response = await request(api('submissions', id, 'replies'), { method: 'POST', body });
    return (await response.json()) as RepliesView[];
  };
  return (
    <DialogButton
      label={t('回答を取り込む', 'Take in replies')}
      confirm={t('取り込む', 'Take them in')}
      act={act}
      onDone={announceReplies}
    >
      <p>
        {t(
          '回答欄の内容を、それぞれの指摘に付けます。修正した設計書も届いている場合は、「修正版を再提出」で一緒に選べます。',
          'Each reply is attached to its finding. If a corrected workbook came too, you can choose both under "Resubmit".',
        )}
      </p>
      <WorkbooksField
        label={t('返送された指摘事項一覧または照査報告書', 'The returned letter or report')}
        onChange={setFiles}
      />
    </DialogButton>
  );
}

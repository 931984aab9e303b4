import type { SubmissionView } from '@pipeaudit/service/answers';
import { type ReactNode, useState } from 'react';
import { api, request, withParams } from '../api/client';
import { download } from '../api/download';
import { useLang } from '../lang/lang';
import { TextField } from '../review/text-field';
import { DialogButton } from '../ui/action-button';
import { Checkbox } from '../ui/fields';
import { useStored } from '../ui/use-stored';

interface SendLetterProps {
  submission: SubmissionView;
  /** False once the review is signed off. */
  maySend: boolean;
}

export function SendLetter({ submission, maySend }: SendLetterProps): ReactNode {
  const { t, lang } = useLang();
  const { id, designId, runId } = submission;
  const [addressee, setAddressee] = useStored('localStorage', `addressee.${designId}`);
  const [sender, setSender] = useStored('localStorage', 'sender');
  const [date, setDate] = useState('');
  const [replyBy, setReplyBy] = useState('');
  const [isSent, setSent] = useState(true);
  const url = api('submissions', id, 'letter');
  const act = async (): Promise<void> => {
    await download(withParams(url, { lang, run: runId!, addressee, sender, date, replyBy }));
    if (!maySend || !isSent) return;
    const headers = { 'Content-Type': 'application/json' };
    await request(url, { method: 'POST', headers, body: JSON.stringify({ addressee, runId }) });
  };
  return (
    <DialogButton
      label={t('指摘事項一覧を作成', 'Write the letter')}
      confirm={t('ダウンロード', 'Download')}
      act={act}
    >
      <p>
        {t(
          '設計者に送る一覧を Excel で作成します。「要修正」とした事項と、まだ判断していない指摘・確認事項が載ります。コメントは載りません。',
          'This is the Excel list for the consultant. It holds what must be fixed, and the findings and questions that are not yet decided. Comments are left out.',
        )}
      </p>
      <TextField
        maxLength={200}
        label={t('宛先', 'Addressee')}
        hint={t('敬称がなければ「御中」を付けます。', "The consultant's firm.")}
        value={addressee}
        onChange={setAddressee}
      />
      <TextField maxLength={200} label={t('発信者', 'Sender')} value={sender} onChange={setSender} />
      <div className="row">
        <TextField
          label={t('日付', 'Date')}
          hint={t('空欄なら今日の日付です。', 'Blank for today.')}
          type="date"
          value={date}
          onChange={setDate}
        />
        <TextField
          label={t('回答期限', 'Reply by')}
          hint={t('空欄なら記載しません。', 'Blank for none.')}
          type="date"
          value={replyBy}
          onChange={setReplyBy}
        />
      </div>
      {maySend && (
        <Checkbox checked={isSent} onChange={setSent}>
          {t('審査を「送付済み」にする', 'Mark the review as sent')}
        </Checkbox>
      )}
    </DialogButton>
  );
}

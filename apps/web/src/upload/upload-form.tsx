import { type ReactNode, useEffect, useState } from 'react';
import { Link, useNavigate } from 'react-router';
import { useAction, useUser } from '../api/hooks';
import { BatchNameField } from '../batches/batch-name';
import { useLang } from '../lang/lang';
import { Button } from '../ui/button';
import { Failure } from '../ui/failure';
import { Section } from '../ui/page';
import { Progress } from '../ui/progress';
import { ChosenFiles } from './chosen-files';
import { DropZone } from './drop-zone';
import { FULL_SCOPE } from './scope-field';
import { bytesOf, type Chosen, NOTHING, withFiles } from './selection';
import { sendBatch } from './send';
import { type Options, UploadOptions } from './upload-options';

function useWarningOnLeaving(isOn: boolean): void {
  useEffect(() => {
    if (!isOn) return;
    const warn = (event: Event): void => event.preventDefault();
    window.addEventListener('beforeunload', warn);
    return () => window.removeEventListener('beforeunload', warn);
  }, [isOn]);
}

export function UploadForm(): ReactNode {
  const { t, lang } = useLang();
  const { limits } = useUser();
  const navigate = useNavigate();
  const [selection, setSelection] = useState(NOTHING);
  const [options, setOptions] = useState<Options>({
    standard: '',
    baseline: '',
    pin: false,
    together: false,
    scope: FULL_SCOPE,
  });
  const [name, setName] = useState('');
  const [sent, setSent] = useState(0);
  const [storedIn, setStoredIn] = useState<string>();

  const onStored = (files: Chosen[], batchId: string): void => {
    const stored = new Set(files);
    setStoredIn(batchId);
    setSelection((now) => ({ ...now, chosen: now.chosen.filter((one) => !stored.has(one)) }));
  };
  const upload = useAction(async (files: Chosen[]) => {
    setSent(0);
    setStoredIn(undefined);
    const { standard, baseline, pin, together, scope, mapping } = options;
    const fields = {
      name: name.trim(),
      standard,
      baseline,
      lang,
      pin: pin ? 'true' : '',
      together: together ? 'true' : '',
      scope: scope.join(),
      mapping: await mapping?.text(),
    };
    return sendBatch(files, fields, limits, { onBytes: setSent, onStored });
  });
  useWarningOnLeaving(upload.isPending);
  const start = (): void => upload.mutate(selection.chosen, { onSuccess: (path) => void navigate(path) });

  return (
    <Section title={t('照査する設計書', 'Workbooks to check')}>
      {upload.isPending ? (
        <Progress
          label={t('送信しています。この画面を閉じないでください。', 'Sending. Keep this page open.')}
          done={sent}
          total={bytesOf(upload.variables)}
        />
      ) : (
        <>
          <DropZone onAdd={(added) => setSelection((now) => withFiles(now, added, limits))} />
          <ChosenFiles selection={selection} onChange={setSelection} />
        </>
      )}
      {selection.chosen.length > 0 && <BatchNameField value={name} onChange={setName} />}
      <UploadOptions options={options} onChange={setOptions} />
      <Failure error={upload.error} title={t('提出できませんでした', 'The upload did not go through')}>
        {storedIn && (
          <p>
            {t('上の一覧に残っているファイルが未提出です。', 'The files still listed above were not sent. ')}
            <Link to={`/batches/${storedIn}`}>{t('提出済みの分を見る', 'See those that were')}</Link>
          </p>
        )}
      </Failure>
      <div className="row">
        <Button
          className="primary"
          busy={upload.isPending}
          unavailable={selection.chosen.length === 0}
          onClick={start}
        >
          {t('照査を開始', 'Start the check')}
        </Button>
        {selection.chosen.length === 0 && (
          <small>{t('先にファイルを選んでください。', 'Choose a file first.')}</small>
        )}
      </div>
    </Section>
  );
}

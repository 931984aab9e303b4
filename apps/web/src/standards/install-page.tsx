import type { PackView, RecheckView } from '@pipeaudit/service/answers';
import { type ReactNode, useState } from 'react';
import { useNavigate } from 'react-router';
import { api, post } from '../api/client';
import { useAction, useUser } from '../api/hooks';
import { SCREENS } from '../lang/labels';
import { useLang } from '../lang/lang';
import { Digest } from '../rechecks/digest';
import { DialogButton } from '../ui/action-button';
import { Button } from '../ui/button';
import { Failure } from '../ui/failure';
import { Checkbox, Field, FileButton } from '../ui/fields';
import { Page, Section } from '../ui/page';
import { useStored } from '../ui/use-stored';
import { YAML_TYPES } from '../upload/selection';
import { packAddress } from './pack-name';

/** Older Windows editors save Japanese as Shift_JIS. */
async function textOf(file: File): Promise<string> {
  const bytes = await file.arrayBuffer();
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder('shift_jis').decode(bytes);
  }
}

function InstallButton({ text, onDone }: { text: string; onDone: (pack: PackView) => void }): ReactNode {
  const { t } = useLang();
  const [adopt, setAdopt] = useState(true);
  return (
    <DialogButton
      label={t('基準パックを登録', 'Install the pack')}
      confirm={t('登録する', 'Install')}
      unavailable={text.trim() === ''}
      act={() => post<PackView>(api('packs'), { text, adopt })}
      onDone={onDone}
    >
      <p>
        {t(
          '採用すると、新しい提出と次回の再照査から、改定元の基準に代えてこの基準を用います。採用は後から取り消せます。',
          'Once it is adopted, new uploads and the next re-check use it in place of the standard that it revises. That can be withdrawn later.',
        )}
      </p>
      <Checkbox checked={adopt} onChange={setAdopt}>
        {t('登録と同時に採用する', 'Adopt it now')}
      </Checkbox>
    </DialogButton>
  );
}

export function InstallPage(): ReactNode {
  const { t } = useLang();
  const navigate = useNavigate();
  const isAdmin = useUser().role === 'admin';
  // Both are remembered, so that a look at one of the preview's designs loses nothing.
  const [text, setText] = useStored('sessionStorage', 'pack');
  const [previewId, setPreviewId] = useStored('sessionStorage', 'preview');
  const preview = useAction(
    () => post<RecheckView>(api('previews'), { text }),
    ({ id }) => setPreviewId(id),
  );
  const edit = (next: string): void => {
    setText(next);
    setPreviewId('');
  };
  const show = ({ id }: PackView): void => {
    edit('');
    void navigate(packAddress(id));
  };
  return (
    <Page
      title={
        isAdmin
          ? t('基準パックの試算・登録', 'Preview or install a pack')
          : t('基準パックの試算', 'Preview a pack')
      }
      about={t(
        '基準の改定を記した YAML ファイルを読み込み、保管中の設計への影響を確かめます。試算では何も変更されません。',
        "Load the YAML file that describes a revision, and see what it would do to the archive's designs. A preview changes nothing.",
      )}
      parent={{ to: '/standards', title: t(SCREENS.standards) }}
    >
      <Section
        title={t('基準パック', 'The pack')}
        actions={
          <FileButton
            label={t('ファイルを選ぶ', 'Choose a file')}
            accept={YAML_TYPES}
            onFiles={([file]) => void textOf(file).then(edit)}
          />
        }
      >
        <Field
          label={t(
            '内容（ファイルを選ぶか、ここに貼り付けます）',
            'Its text (choose a file, or paste it here)',
          )}
        >
          {(attributes) => (
            <textarea
              {...attributes}
              className="code"
              rows={12}
              spellCheck={false}
              value={text}
              onChange={({ target }) => edit(target.value)}
            />
          )}
        </Field>
        <Failure error={preview.error} title={t('試算できませんでした', 'The pack could not be previewed')} />
        <div className="row">
          <Button
            className="primary"
            busy={preview.isPending}
            unavailable={text.trim() === ''}
            onClick={() => preview.mutate()}
          >
            {t('影響を試算', 'Preview its effect')}
          </Button>
          {isAdmin ? (
            <InstallButton text={text} onDone={show} />
          ) : (
            <small>{t('登録できるのは管理者だけです。', 'Only an administrator can install a pack.')}</small>
          )}
        </div>
      </Section>
      {previewId && <Digest key={previewId} id={previewId} />}
    </Page>
  );
}

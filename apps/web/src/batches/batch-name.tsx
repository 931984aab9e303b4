import type { BatchView } from '@pipeaudit/service/answers';
import { type ReactNode, useState } from 'react';
import { api, put } from '../api/client';
import { useLang } from '../lang/lang';
import { TextField } from '../review/text-field';
import { DialogButton } from '../ui/action-button';
import type { Bound } from '../ui/use-filters';

export function BatchNameField({ value, onChange, required }: Bound & { required?: boolean }): ReactNode {
  const { t } = useLang();
  const hint = t(
    '空欄の場合は、フォルダー名またはファイル名になります。後から変更できます。',
    'If it is blank, the name of the folder or the file is used. You can change it later.',
  );
  return (
    <TextField
      label={t('この提出の名前', 'Name of this batch')}
      hint={required ? undefined : hint}
      maxLength={200}
      required={required}
      value={value}
      onChange={onChange}
    />
  );
}

export function RenameButton({ batch }: { batch: BatchView }): ReactNode {
  const { t } = useLang();
  const [name, setName] = useState('');
  return (
    <DialogButton
      label={t('名前を変更', 'Rename')}
      confirm={t('変更する', 'Save the name')}
      onOpen={() => setName(batch.name)}
      act={() => put(api('batches', batch.id, 'name'), { name })}
    >
      <BatchNameField required value={name} onChange={setName} />
    </DialogButton>
  );
}

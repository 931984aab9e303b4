import { type ReactNode, useEffect, useEffectEvent, useState } from 'react';
import { useLang } from '../lang/lang';
import { FileButton } from '../ui/fields';
import { droppedFiles, pickedFiles } from './dropped';
import { INPUT_TYPES, READ_TYPES, type Selection } from './selection';

/**
 * Accepts a drop anywhere in the window. Otherwise a drop just outside the zone would make the browser open the
 * file.
 */
export function DropZone({ onAdd }: { onAdd: (added: Selection) => void }): ReactNode {
  const { t } = useLang();
  const [isOver, setOver] = useState(false);
  const add = useEffectEvent(onAdd);
  useEffect(() => {
    const listening = new AbortController();
    const handle = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      setOver(event.type === 'dragover');
      if (event.type === 'drop') void droppedFiles(event.dataTransfer).then(add);
    };
    for (const type of ['dragover', 'dragleave', 'drop'] as const) {
      window.addEventListener(type, handle, { signal: listening.signal });
    }
    return () => listening.abort();
  }, []);
  const onFiles = (files: File[]): void => onAdd(pickedFiles(files));
  return (
    <div className={isOver ? 'drop-zone over' : 'drop-zone'}>
      <strong>
        {t('設計書、フォルダー、zip をここにドロップ', 'Drop workbooks, a folder or a zip here')}
      </strong>
      <div className="row">
        <FileButton
          label={t('ファイルを選ぶ', 'Choose files')}
          pick="many"
          accept={INPUT_TYPES}
          onFiles={onFiles}
        />
        <FileButton label={t('フォルダーを選ぶ', 'Choose a folder')} pick="folder" onFiles={onFiles} />
      </div>
      <small>{`${READ_TYPES},.zip`.replaceAll(',', ' ')}</small>
    </div>
  );
}

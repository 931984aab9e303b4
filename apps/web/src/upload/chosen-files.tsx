import type { ReactNode } from 'react';
import { useUser } from '../api/hooks';
import { formatBytes, formatCount } from '../lang/format';
import { useLang } from '../lang/lang';
import { plural } from '../lang/text';
import { Notice } from '../ui/notice';
import { bytesOf, type LeftOut, NOTHING, type Selection } from './selection';

const MOST_SHOWN = 200;

function More({ total }: { total: number }): ReactNode {
  const { t } = useLang();
  const rest = formatCount(total - MOST_SHOWN);
  return total > MOST_SHOWN && <li>{t(`ほか ${rest} 件`, `and ${rest} more`)}</li>;
}

function LeftOutFiles({ files }: { files: LeftOut[] }): ReactNode {
  const { t } = useLang();
  const most = formatBytes(useUser().limits.fileBytes);
  const causes = {
    type: t('設計書として扱えない種類です', 'not a kind of file that can be checked'),
    size: t(`上限の ${most} を超えています`, `over the limit of ${most}`),
    access: t('開けません', 'could not be opened'),
  };
  const title = t(
    `次の ${formatCount(files.length)} 件は提出されません`,
    `${plural(files.length, 'file')} will be left out`,
  );
  return (
    <Notice tone="warning" role="status" title={title}>
      <ul className="file-list">
        {files.slice(0, MOST_SHOWN).map(({ name, cause }) => (
          <li key={name}>{`${name}: ${causes[cause]}`}</li>
        ))}
        <More total={files.length} />
      </ul>
    </Notice>
  );
}

interface ChosenFilesProps {
  selection: Selection;
  onChange: (selection: Selection) => void;
}

export function ChosenFiles({ selection, onChange }: ChosenFilesProps): ReactNode {
  const { t } = useLang();
  const { chosen, leftOut } = selection;
  if (chosen.length + leftOut.length === 0) return null;
  const size = formatBytes(bytesOf(chosen));
  return (
    <div className="stack close">
      <div className="heading">
        <strong role="status">
          {t(
            `${formatCount(chosen.length)} 件を選択中（${size}）`,
            `${plural(chosen.length, 'file')} chosen (${size})`,
          )}
        </strong>
        <button type="button" className="small" onClick={() => onChange(NOTHING)}>
          {t('すべて外す', 'Remove all')}
        </button>
      </div>
      <ul className="file-list">
        {chosen.slice(0, MOST_SHOWN).map(({ name, file }, index) => (
          <li key={index}>
            <span>{name}</span>
            <small>{formatBytes(file.size)}</small>
            <button
              type="button"
              className="small"
              aria-label={t(`${name} を外す`, `Remove ${name}`)}
              onClick={() => onChange({ leftOut, chosen: chosen.toSpliced(index, 1) })}
            >
              {t('外す', 'Remove')}
            </button>
          </li>
        ))}
        <More total={chosen.length} />
      </ul>
      {leftOut.length > 0 && <LeftOutFiles files={leftOut} />}
    </div>
  );
}

import type { MeaningsView, TaughtView } from '@pipeaudit/service/answers';
import { type ReactNode, useState } from 'react';
import { api, post } from '../api/client';
import { useLang } from '../lang/lang';
import { DialogButton } from '../ui/action-button';
import { Checkbox, Field } from '../ui/fields';
import { bodyOf, type Draft, type Drafts, targetOf } from './drafts';
import { choiceInWords } from './meanings';

interface CheckAgainProps {
  id: string;
  runId: string;
  drafts: Drafts;
  meanings: MeaningsView;
}

/** Sends all the changes at once, so that they make one new run. */
export function CheckAgain({ id, runId, drafts: { all, drop }, meanings }: CheckAgainProps): ReactNode {
  const { t } = useLang();
  const [keep, setKeep] = useState(true);
  const [name, setName] = useState('');
  const inWords = (draft: Draft): string =>
    `${draft.name} → ${draft.of === 'condition' ? (draft.value ?? t('入力を取り消す', 'Take it back')) : choiceInWords(draft, meanings, t)}`;
  return (
    <DialogButton
      className="primary"
      label={t('照査し直す', 'Check again')}
      confirm={t('この内容で照査する', 'Check with these')}
      act={() => post<TaughtView>(api('submissions', id, 'reading'), { ...bodyOf(all), keep, name, runId })}
    >
      <ul className="file-list">
        {all.map((draft) => (
          <li key={targetOf(draft)}>
            <span>{inWords(draft)}</span>
            <button
              type="button"
              className="small"
              aria-label={`${t('外す', 'Drop')}: ${draft.name}`}
              onClick={() => drop(draft)}
            >
              {t('外す', 'Drop')}
            </button>
          </li>
        ))}
      </ul>
      <p>
        {t(
          '同じ提出ファイルを、現在の対応表で読み直して照査します。これまでの結果、指摘への判断、履歴は残ります。',
          "The same file is read with today's mappings, and checked. Earlier results, decisions and history stay.",
        )}
      </p>
      {all.some(({ of }) => of !== 'condition') && (
        <>
          <Checkbox checked={keep} onChange={setKeep}>
            {t(
              '見出しの修正を対応表に保存し、見出しがすべて同じ次の設計書にも適用する',
              'Keep the corrections as a mapping, for the next workbook with all the same headers',
            )}
          </Checkbox>
          {keep && (
            <Field
              label={t(
                '対応表の名前（設計会社名など、任意）',
                "The mapping's name, such as the firm's (optional)",
              )}
              hint={t(
                '各社共通の様式で、この設計書だけの事情を直す場合は、保存しないでください。入力した条件は保存されません。',
                'Do not keep a correction of a form that many firms use, if it is true of this workbook only. Supplied conditions are never kept.',
              )}
            >
              {(attributes) => (
                <input
                  {...attributes}
                  maxLength={100}
                  value={name}
                  onChange={({ target }) => setName(target.value)}
                />
              )}
            </Field>
          )}
        </>
      )}
    </DialogButton>
  );
}

import { HEADERS } from '@pipeaudit/audit/labels';
import type { Discipline } from '@pipeaudit/design';
import type { PackView } from '@pipeaudit/service/answers';
import type { ReactNode } from 'react';
import { usePacks } from '../api/hooks';
import { type Translate, useLang } from '../lang/lang';
import { Checkbox, Select } from '../ui/fields';
import { Loaded } from '../ui/loaded';
import { MappingField } from './mapping-field';
import { ScopeField } from './scope-field';
import { TogetherField } from './together-field';

export interface Options {
  standard: string;
  baseline: string;
  pin: boolean;
  together: boolean;
  scope: Discipline[];
  mapping?: File;
}

interface UploadOptionsProps {
  options: Options;
  onChange: (options: Options) => void;
}

function hintOf(packs: PackView[], standard: string, t: Translate): string | undefined {
  const fallback = packs.find(({ isDefault }) => isDefault)?.title;
  if (!standard)
    return fallback && t(`記載がない場合: ${fallback.ja}`, `Where it names none: ${fallback.en}`);
  const successor = packs.find(({ id }) => id === standard)?.replacedBy;
  if (!successor) return undefined;
  return t(
    `この基準は ${successor} に移行済みですが、選んだ基準のまま照査します。`,
    `${successor} has replaced this standard, but these designs will stay on the one you chose.`,
  );
}

export function UploadOptions({ options, onChange }: UploadOptionsProps): ReactNode {
  const { t } = useLang();
  const change = (changed: Partial<Options>): void => onChange({ ...options, ...changed });
  return (
    <Loaded query={usePacks()}>
      {(packs) => {
        const choices = packs.map(({ id, title }): [string, string] => [id, t(title)]);
        return (
          <>
            <TogetherField together={options.together} onChange={(together) => change({ together })} />
            <Select
              label={t(HEADERS.standard)}
              hint={hintOf(packs, options.standard, t)}
              blank={t('設計書の記載に従う', 'As the workbook says')}
              options={choices}
              value={options.standard}
              onChange={(standard) => change({ standard })}
            />
            <ScopeField scope={options.scope} onChange={(scope) => change({ scope })} />
            <details>
              <summary>{t('詳細設定', 'More options')}</summary>
              <div className="stack">
                <Select
                  label={t(HEADERS.baseline)}
                  hint={t(
                    '過去の設計を見直すときは、設計当時の基準を選びます。',
                    'To review an old design, choose the standard that it was built to.',
                  )}
                  blank={t('適用基準の旧版（あれば）', "The standard's previous edition, if any")}
                  options={choices}
                  value={options.baseline}
                  onChange={(baseline) => change({ baseline })}
                />
                <Checkbox checked={options.pin} onChange={(pin) => change({ pin })}>
                  {t(
                    '新しい基準が採用されても、この基準のままにする',
                    'Stay on this standard when a later one is adopted',
                  )}
                </Checkbox>
                <MappingField onChange={(mapping) => change({ mapping })} />
              </div>
            </details>
          </>
        );
      }}
    </Loaded>
  );
}

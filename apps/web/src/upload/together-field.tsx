import type { ReactNode } from 'react';
import { useLang } from '../lang/lang';
import { Checkbox } from '../ui/fields';

interface TogetherFieldProps {
  together: boolean;
  onChange: (together: boolean) => void;
}

export function TogetherField({ together, onChange }: TogetherFieldProps): ReactNode {
  const { t } = useLang();
  return (
    <div className="field">
      <Checkbox checked={together} onChange={onChange}>
        {t('複数のファイルを 1 件の設計として照査する', 'Check the files together, as one design')}
      </Checkbox>
      <small>
        {t(
          '水理計算書と構造計算書など、1 つの設計が複数のファイルに分かれているときに選びます。結果と報告書は 1 つになります。',
          'For one design in several files, such as a hydraulic and a structural calculation. They get one result and one report.',
        )}
      </small>
    </div>
  );
}

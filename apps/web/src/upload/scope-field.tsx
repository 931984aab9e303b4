import { DISCIPLINES } from '@pipeaudit/audit/labels';
import type { Discipline } from '@pipeaudit/design';
import type { ReactNode } from 'react';
import { keysOf } from '../lang/labels';
import { useLang } from '../lang/lang';
import { Checkbox } from '../ui/fields';

export const FULL_SCOPE = keysOf(DISCIPLINES);

interface ScopeFieldProps {
  scope: Discipline[];
  onChange: (scope: Discipline[]) => void;
}

/** The last discipline cannot be cleared, since a review of nothing has no meaning. */
export function ScopeField({ scope, onChange }: ScopeFieldProps): ReactNode {
  const { t } = useLang();
  const set = (discipline: Discipline, isOn: boolean): void => {
    const next = FULL_SCOPE.filter((one) => (one === discipline ? isOn : scope.includes(one)));
    if (next.length > 0) onChange(next);
  };
  return (
    <fieldset className="field">
      <legend>{t('照査する分野', 'Disciplines to review')}</legend>
      <div className="row">
        {FULL_SCOPE.map((one) => (
          <Checkbox key={one} checked={scope.includes(one)} onChange={(isOn) => set(one, isOn)}>
            {t(DISCIPLINES[one])}
          </Checkbox>
        ))}
      </div>
      <small>
        {t(
          '1 つ以上選びます。外した分野は照査せず、範囲を限定したことを結果と報告書に明記します。',
          'Choose at least one. The others are not checked, and the result and the report say so.',
        )}
      </small>
    </fieldset>
  );
}

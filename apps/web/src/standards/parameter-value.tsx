import { PHRASES } from '@pipeaudit/audit/labels';
import type { ParameterView } from '@pipeaudit/service/answers';
import type { ReactNode } from 'react';
import { useLang } from '../lang/lang';
import { text } from '../lang/text';
import { Checkbox } from '../ui/fields';
import { wordOf } from './value-cell';
import { ValueForm } from './value-form';
import { isSame, isSingle } from './value-schema';

export const NO_VALUE = text('値なし', 'No value');

interface ParameterValueProps {
  parameter: ParameterView;
  /** Null when it is withdrawn. */
  value: unknown;
  /** What its cells are compared with. By default, the standard's present value. */
  other?: unknown;
  /** It is given undefined when the value is the standard's own again. */
  onChange?: (value: unknown) => void;
}

/** For a row of a list: a single value with its unit, or only the word "table". */
export function ShortValue({ parameter, value }: ParameterValueProps): ReactNode {
  const { t } = useLang();
  if (value === undefined || value === null) return <span className="quiet">{t(NO_VALUE)}</span>;
  if (typeof value === 'object') return t(PHRASES.table);
  return `${wordOf(value, parameter.words, t)} ${parameter.unit}`;
}

/** A parameter's whole value, with its unit. */
export function ParameterValue({
  parameter,
  value,
  other = parameter.value,
  onChange,
}: ParameterValueProps): ReactNode {
  const { t } = useLang();
  const { schema, words, unit, title, kind, value: present } = parameter;
  const isShown = value !== null && (value !== undefined || onChange !== undefined);
  // An emptied cell must not fall back to the present value, which would then be taken as confirmed.
  const change = (next: unknown): void => onChange?.(isSame(next, present) ? undefined : (next ?? ''));
  return (
    <div className="stack close value-form">
      {isShown ? (
        <div className={isSingle(schema) ? 'row' : 'stack close'}>
          <ValueForm
            {...{ schema, words, other }}
            value={value === '' ? undefined : value}
            label={t(title)}
            onChange={onChange && change}
          />
          {unit &&
            (isSingle(schema) ? <span>{unit}</span> : <small>{t(`単位: ${unit}`, `Unit: ${unit}`)}</small>)}
        </div>
      ) : (
        <span className="quiet">{t(NO_VALUE)}</span>
      )}
      {onChange && kind === 'parameter' && present !== undefined && (
        <Checkbox checked={value === null} onChange={(isGone) => onChange(isGone ? null : undefined)}>
          {t('基準にこの定めはない（値を削除する）', 'The standard has no such value: withdraw it')}
        </Checkbox>
      )}
    </div>
  );
}

/** What a change gives a parameter: the value that was entered, or else the present one. */
export function valueAfter(parameter: ParameterView, change?: { value?: unknown }): unknown {
  return change?.value === undefined ? parameter.value : change.value;
}

import { HEADERS } from '@pipeaudit/audit/labels';
import type { ChangesBody, ParameterView } from '@pipeaudit/service/answers';
import { type ReactNode, useState } from 'react';
import { useLang } from '../lang/lang';
import { Button } from '../ui/button';
import { Field } from '../ui/fields';
import { SearchField } from '../ui/search-field';
import { ChangedMeanwhile } from './adopt-changes';
import { PAGE } from './parameter-table';
import { ParameterValue, ShortValue, valueAfter } from './parameter-value';
import { matches } from './standard-screen';

export type NewAmendment = NonNullable<ChangesBody['edition']>['amendments'][number];
type Change = NonNullable<NewAmendment['parameters']>[number];

const MOST_OFFERED = 12;

function ParameterPicker({
  items,
  onPick,
}: {
  items: ParameterView[];
  onPick: (parameter: ParameterView) => void;
}): ReactNode {
  const { t } = useLang();
  const [search, setSearch] = useState('');
  const found = search.trim() ? items.filter((one) => matches(one, search)) : [];
  const rest = found.length - MOST_OFFERED;
  const pick = (parameter: ParameterView): void => {
    setSearch('');
    onPick(parameter);
  };
  return (
    <div className="stack close">
      <SearchField
        label={t('変わる数値を名称・条項で探す', 'Find a number that it changes, by title or clause')}
        value={search}
        onChange={setSearch}
      />
      <div className="row">
        {found.slice(0, MOST_OFFERED).map((one) => (
          <Button key={one.key} onClick={() => pick(one)}>
            {t(one.title)}: <ShortValue parameter={one} value={one.value} />
          </Button>
        ))}
        <small role="status">
          {rest > 0 &&
            t(
              `ほかに ${rest} 件あります。語を足して絞り込んでください。`,
              `${rest} more. Add a word to narrow the search.`,
            )}
          {search.trim() && found.length === 0 && t('該当する数値はありません。', 'No number matches.')}
        </small>
      </div>
    </div>
  );
}

interface AmendmentFieldsProps {
  amendment: NewAmendment;
  items: ParameterView[];
  /** The keys that any amendment of the edition changes. */
  taken: string[];
  onChange: (amendment: NewAmendment) => void;
}

/** One amendment of a new edition: its clause, its old and new text, and the numbers that it changes. */
export function AmendmentFields({ amendment, items, taken, onChange }: AmendmentFieldsProps): ReactNode {
  const { t } = useLang();
  const { parameters = [] } = amendment;
  const setChanges = (changes: Change[]): void => onChange({ ...amendment, parameters: changes });
  const wording = (name: 'before' | 'after', label: string): ReactNode => (
    <Field label={label}>
      {(attributes) => (
        <textarea
          {...attributes}
          rows={3}
          maxLength={4000}
          value={amendment[name]}
          onChange={({ target }) => onChange({ ...amendment, [name]: target.value })}
        />
      )}
    </Field>
  );
  return (
    <>
      <div className="pair">
        <Field label={t(HEADERS.clause)}>
          {(attributes) => (
            <input
              {...attributes}
              maxLength={200}
              value={amendment.clause}
              onChange={({ target }) => onChange({ ...amendment, clause: target.value })}
            />
          )}
        </Field>
        <Field label={t(PAGE)}>
          {(attributes) => (
            <input
              {...attributes}
              maxLength={40}
              value={amendment.page ?? ''}
              onChange={({ target }) => onChange({ ...amendment, page: target.value || undefined })}
            />
          )}
        </Field>
        {wording('before', t('改定前の文', 'The old text'))}
        {wording('after', t('改定後の文', 'The new text'))}
      </div>
      {parameters.map((change, at) => {
        const parameter = items.find(({ key }) => key === change.key);
        if (!parameter) return null;
        const edit = (fields: Partial<Change>): void =>
          setChanges(parameters.with(at, { ...change, ...fields }));
        return (
          <div key={change.key} className="stack close">
            <div className="row">
              <h3>{t(parameter.title)}</h3>
              <Button
                className="small"
                aria-label={`${t(parameter.title)} ${t('取りやめる', 'Drop')}`}
                onClick={() => setChanges(parameters.toSpliced(at, 1))}
              >
                {t('取りやめる', 'Drop')}
              </Button>
            </div>
            <ChangedMeanwhile
              parameter={parameter}
              version={change.version}
              onSeen={() => edit({ version: parameter.version })}
            />
            <div className="pair">
              <div>
                <small>{t(HEADERS.before)}</small>
                <ParameterValue parameter={parameter} value={parameter.value} other={change.value} />
              </div>
              <div>
                <small>{t(HEADERS.after)}</small>
                <ParameterValue
                  parameter={parameter}
                  value={valueAfter(parameter, change)}
                  onChange={(value) => edit({ value })}
                />
              </div>
            </div>
          </div>
        );
      })}
      <ParameterPicker
        items={items.filter(({ key }) => !taken.includes(key))}
        onPick={({ key, version }) => setChanges([...parameters, { key, version }])}
      />
    </>
  );
}

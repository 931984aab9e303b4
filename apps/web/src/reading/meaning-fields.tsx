import type { MeaningsView, MeaningView } from '@pipeaudit/service/answers';
import { type ReactNode, useState } from 'react';
import { useLang } from '../lang/lang';
import { Field } from '../ui/fields';
import { type Choice, IGNORE } from './meanings';

interface MeaningListProps {
  label: string;
  /** Those to list first, and all that a search looks through. */
  usual: MeaningView[];
  all: MeaningView[];
  value: string;
  onChange: (id: string) => void;
  /** Options that are no meaning. */
  children?: ReactNode;
}

const folded = (words: string): string => words.normalize('NFKC').toLowerCase().trim();

/** There are hundreds of meanings, so the list can be narrowed by a word. */
export function MeaningList({ label, usual, all, value, onChange, children }: MeaningListProps): ReactNode {
  const { t } = useLang();
  const [search, setSearch] = useState('');
  const isFound = (one: MeaningView): boolean =>
    search ? folded(`${one.label.ja} ${one.label.en}`).includes(folded(search)) : usual.includes(one);
  const listed = all.filter((one) => one.id === value || isFound(one));
  const note = all.find(({ id }) => id === value)?.note;
  return (
    <>
      <Field label={t('項目名で絞り込む（任意）', 'Narrow the list by a word (optional)')}>
        {(attributes) => (
          <input
            {...attributes}
            type="search"
            value={search}
            onChange={({ target }) => setSearch(target.value)}
          />
        )}
      </Field>
      <Field label={label} hint={note && t(note)}>
        {(attributes) => (
          <select {...attributes} required value={value} onChange={({ target }) => onChange(target.value)}>
            <option value="">{t('選んでください', 'Choose one')}</option>
            {children}
            {[...new Set(listed.map(({ group }) => t(group)))].map((group) => (
              <optgroup key={group} label={group}>
                {listed
                  .filter((one) => t(one.group) === group)
                  .map((one) => (
                    <option key={one.id} value={one.id}>
                      {t(one.label)}
                    </option>
                  ))}
              </optgroup>
            ))}
          </select>
        )}
      </Field>
    </>
  );
}

interface MeaningFieldsProps {
  meanings: MeaningsView;
  /** The kind of table that the column stands in, if it is known. */
  kind?: string;
  printedUnits?: string[];
  choice: Choice;
  onChange: (choice: Choice) => void;
}

/** A column's meaning and its unit. A unit is chosen for the reviewer only if the header prints it. */
export function MeaningFields({
  meanings,
  kind,
  printedUnits = [],
  choice,
  onChange,
}: MeaningFieldsProps): ReactNode {
  const { t } = useLang();
  const { columns } = meanings;
  const unitsOf = (meaning?: string): string[] => columns.find(({ id }) => id === meaning)?.units ?? [];
  const units = unitsOf(choice.meaning);
  const choose = (meaning: string): void => {
    const suited = unitsOf(meaning);
    onChange({
      meaning,
      unit: suited.length === 1 ? suited[0] : printedUnits.find((unit) => suited.includes(unit)),
    });
  };
  return (
    <>
      <MeaningList
        label={t('読み取る項目', 'Read it as')}
        usual={columns.filter(({ kinds }) => !kind || kinds.includes(kind))}
        all={columns}
        value={choice.meaning ?? ''}
        onChange={choose}
      >
        <option value={IGNORE}>
          {t('読み取らない（照査に関係しない）', 'Ignore it: no check needs it')}
        </option>
      </MeaningList>
      {choice.meaning === IGNORE && (
        <p className="quiet">
          {t(
            '照査に必要な値を読み取らないと、代わりに基準の標準値などで判定されることがあります。値の例を確認してください。',
            "If a check does need it, the standard's usual value may be used in its place. Look at the sample values.",
          )}
        </p>
      )}
      {units.length > 0 && (
        <Field label={t('設計書での単位', 'Its unit in the workbook')}>
          {(attributes) => (
            <select
              {...attributes}
              required
              value={choice.unit ?? ''}
              onChange={({ target }) => onChange({ ...choice, unit: target.value })}
            >
              <option value="">{t('選んでください', 'Choose one')}</option>
              {units.map((unit) => (
                <option key={unit} value={unit}>
                  {unit === '-' ? t('単位なし（比）', 'None: a plain ratio') : unit}
                </option>
              ))}
            </select>
          )}
        </Field>
      )}
    </>
  );
}

interface SheetKindFieldProps extends Pick<MeaningFieldsProps, 'meanings' | 'choice' | 'onChange'> {
  canIgnore: boolean;
}

export function SheetKindField({ meanings, choice, onChange, canIgnore }: SheetKindFieldProps): ReactNode {
  const { t } = useLang();
  return (
    <Field label={t('シートの内容', 'What the sheet holds')}>
      {(attributes) => (
        <select
          {...attributes}
          required
          value={choice.meaning ?? ''}
          onChange={({ target }) => onChange({ meaning: target.value })}
        >
          <option value="">{t('選んでください', 'Choose one')}</option>
          {canIgnore && (
            <option value={IGNORE}>
              {t('読み取らない（この設計に含まれない）', 'Ignore it: no part of this design')}
            </option>
          )}
          {meanings.sheets.map(({ id, label }) => (
            <option key={id} value={id}>
              {t(label)}
            </option>
          ))}
        </select>
      )}
    </Field>
  );
}

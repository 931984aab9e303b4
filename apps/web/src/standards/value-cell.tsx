import type { Text } from '@pipeaudit/design';
import { type ReactNode, useState } from 'react';
import { type Translate, useLang } from '../lang/lang';
import { isSame, numberFrom, type Schema, shapeOf } from './value-schema';

export interface ValueProps {
  schema: Schema;
  value: unknown;
  /** What it is compared with. Each cell that differs is marked. */
  other: unknown;
  words: Record<string, Text>;
  /** Names it to a screen reader: the parameter's title, then the row and the column. */
  label: string;
  /** Without it, the value is only shown. */
  onChange?: (value: unknown) => void;
}

export function wordOf(value: unknown, words: ValueProps['words'], t: Translate): string {
  if (typeof value === 'boolean') return value ? t('はい', 'Yes') : t('いいえ', 'No');
  if (typeof value === 'number') return String(value);
  if (typeof value !== 'string') return '';
  return Object.hasOwn(words, value) ? t(words[value]) : value;
}

/** One number, word or choice. */
export function ValueCell({ schema, value, other, words, label, onChange }: ValueProps): ReactNode {
  const { t } = useLang();
  // "1." and "1.0" are the number 1, and must stay as they were typed.
  const [typed, setTyped] = useState('');
  const shape = shapeOf(schema);
  const className = isSame(value, other) ? undefined : 'changed';
  if (!onChange) return className ? <mark>{wordOf(value, words, t) || '—'}</mark> : wordOf(value, words, t);
  if (shape.kind === 'choice') {
    return (
      <select
        aria-label={label}
        className={className}
        value={shape.choices.indexOf(value)}
        onChange={({ target }) => onChange(shape.choices[Number(target.value)])}
      >
        <option value={-1} />
        {shape.choices.map((choice, index) => (
          <option key={index} value={index}>
            {wordOf(choice, words, t)}
          </option>
        ))}
      </select>
    );
  }
  const read = shape.kind === 'number' ? numberFrom : (text: string): unknown => text || undefined;
  return (
    <input
      aria-label={label}
      className={className}
      inputMode={shape.kind === 'number' ? 'decimal' : undefined}
      aria-invalid={shape.kind === 'number' && typeof value === 'string'}
      value={read(typed) === value ? typed : wordOf(value, {}, t)}
      onChange={({ target }) => {
        setTyped(target.value);
        onChange(read(target.value));
      }}
    />
  );
}

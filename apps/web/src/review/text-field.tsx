import type { ReactNode } from 'react';
import { Field } from '../ui/fields';

interface TextFieldProps {
  label: string;
  hint?: string;
  value: string;
  onChange: (value: string) => void;
  required?: boolean;
  /** With this, it takes several lines. */
  rows?: number;
  maxLength?: number;
  list?: string;
  type?: 'date';
}

export function TextField({
  label,
  hint,
  onChange,
  maxLength = 4000,
  ...control
}: TextFieldProps): ReactNode {
  const Control = control.rows ? 'textarea' : 'input';
  return (
    <Field label={label} hint={hint}>
      {(attributes) => (
        <Control
          {...attributes}
          {...control}
          maxLength={maxLength}
          onChange={({ target }) => onChange(target.value)}
        />
      )}
    </Field>
  );
}

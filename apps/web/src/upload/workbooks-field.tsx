import type { ReactNode } from 'react';
import { Field } from '../ui/fields';
import { INPUT_TYPES } from './selection';

interface WorkbooksFieldProps {
  label: string;
  hint?: string;
  onChange: (files: File[]) => void;
}

/** Chooses one or more files in a dialog. */
export function WorkbooksField({ onChange, ...field }: WorkbooksFieldProps): ReactNode {
  return (
    <Field {...field}>
      {(attributes) => (
        <input
          {...attributes}
          type="file"
          required
          multiple
          accept={INPUT_TYPES}
          onChange={({ target }) => onChange([...(target.files ?? [])])}
        />
      )}
    </Field>
  );
}

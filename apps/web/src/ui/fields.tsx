import { type ReactNode, useId, useRef } from 'react';

interface FieldProps {
  label: string;
  hint?: string;
  /** Makes the control, with the attributes that tie it to its label and hint. */
  children: (attributes: { id: string; 'aria-describedby'?: string }) => ReactNode;
}

export function Field({ label, hint, children }: FieldProps): ReactNode {
  const id = useId();
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      {children({ id, 'aria-describedby': hint && `${id}-hint` })}
      {hint && <small id={`${id}-hint`}>{hint}</small>}
    </div>
  );
}

interface SelectProps extends Omit<FieldProps, 'children'> {
  value: string;
  onChange: (value: string) => void;
  /** The words for the blank value. */
  blank: string;
  options: [value: string, label: string][];
}

export function Select({ value, onChange, blank, options, ...field }: SelectProps): ReactNode {
  // The URL may hold a value that is not among the options. It still filters the list, so it must be shown.
  const isUnlisted = value !== '' && !options.some(([option]) => option === value);
  return (
    <Field {...field}>
      {(attributes) => (
        <select {...attributes} value={value} onChange={({ target }) => onChange(target.value)}>
          <option value="">{blank}</option>
          {isUnlisted && <option>{value}</option>}
          {options.map(([option, label]) => (
            <option key={option} value={option}>
              {label}
            </option>
          ))}
        </select>
      )}
    </Field>
  );
}

interface CheckboxProps {
  checked: boolean;
  onChange: (checked: boolean) => void;
  children: ReactNode;
}

export function Checkbox({ checked, onChange, children }: CheckboxProps): ReactNode {
  return (
    <label className="checkbox">
      <input type="checkbox" checked={checked} onChange={({ target }) => onChange(target.checked)} />
      {children}
    </label>
  );
}

interface FileButtonProps {
  label: string;
  accept?: string;
  pick?: 'one' | 'many' | 'folder';
  onFiles: (files: File[]) => void;
}

export function FileButton({ label, accept, pick = 'one', onFiles }: FileButtonProps): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <button type="button" onClick={() => input.current?.click()}>
        {label}
      </button>
      <input
        ref={input}
        type="file"
        hidden
        accept={accept}
        multiple={pick === 'many'}
        {...(pick === 'folder' && { webkitdirectory: '' })}
        onChange={({ target }) => {
          if (target.files?.length) onFiles([...target.files]);
          // Choosing the same file again, once it has been corrected, must count as a change.
          target.value = '';
        }}
      />
    </>
  );
}

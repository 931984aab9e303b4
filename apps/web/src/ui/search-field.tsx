import { type ReactNode, useEffect, useEffectEvent, useState } from 'react';
import { Field } from './fields';

const PAUSE_MS = 250;

interface SearchFieldProps {
  label: string;
  value: string;
  onChange: (value: string) => void;
}

/** Searches at a pause in the typing, but not while an input method is still converting kana. */
export function SearchField({ label, value, onChange }: SearchFieldProps): ReactNode {
  const [draft, setDraft] = useState<string>();
  const [isComposing, setComposing] = useState(false);
  const search = useEffectEvent((words: string) => {
    onChange(words);
    setDraft(undefined);
  });
  useEffect(() => {
    if (draft === undefined || isComposing) return;
    const timer = setTimeout(() => search(draft), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [draft, isComposing]);
  return (
    <Field label={label}>
      {(attributes) => (
        <input
          {...attributes}
          type="search"
          maxLength={200}
          value={draft ?? value}
          onChange={({ target }) => setDraft(target.value)}
          onCompositionStart={() => setComposing(true)}
          onCompositionEnd={() => setComposing(false)}
        />
      )}
    </Field>
  );
}

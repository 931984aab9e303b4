import { useCallback, useState } from 'react';

function attempt<Answer>(use: () => Answer): Answer | undefined {
  try {
    return use();
  } catch {
    return undefined;
  }
}

/** Text that the browser remembers. Where policy forbids storage, it lasts as long as the screen. */
export function useStored(
  storage: 'localStorage' | 'sessionStorage',
  name: string,
): [string, (value: string) => void] {
  const key = `pipeaudit.${name}`;
  const [value, setValue] = useState(() => attempt(() => window[storage].getItem(key)) ?? '');
  const store = useCallback(
    (next: string) => {
      setValue(next);
      attempt(() => window[storage].setItem(key, next));
    },
    [storage, key],
  );
  return [value, store];
}

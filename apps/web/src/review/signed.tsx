import type { ReactNode } from 'react';
import { Time } from '../ui/time';

/** Who did something, and when. */
export function Signed({ by, at }: { by: string; at: string }): ReactNode {
  return (
    <small>
      {by} <Time at={at} />
    </small>
  );
}

import type { ReactNode } from 'react';

interface ProgressProps {
  label: string;
  done: number;
  total: number;
}

export function Progress({ label, done, total }: ProgressProps): ReactNode {
  return (
    <div className="stack close">
      <strong role="status">{label}</strong>
      <progress aria-label={label} value={total === 0 ? 1 : done} max={total || 1} />
    </div>
  );
}

import type { ReactNode } from 'react';
import type { PageTone } from '../lang/labels';

interface NoticeProps {
  tone: PageTone;
  title: string;
  role?: 'alert' | 'status';
  children?: ReactNode;
}

export function Notice({ tone, title, role, children }: NoticeProps): ReactNode {
  return (
    <div className={`notice tone-${tone}`} role={role}>
      <strong>{title}</strong>
      {children}
    </div>
  );
}

/** Stands where a list would be. `children` say what to do next. */
export function Empty({ title, children }: { title: string; children?: ReactNode }): ReactNode {
  return (
    <div className="empty" role="status">
      <strong>{title}</strong>
      {children}
    </div>
  );
}

import type { ReactNode } from 'react';
import { withParams } from '../api/client';
import { usePacks } from '../api/hooks';
import { useLang } from '../lang/lang';

/** The id goes in the query, since the service takes a path with a dot in it for a file's. */
export function packAddress(id: string): string {
  return withParams('/standards/pack', { id });
}

/** A pack's title, or with `short` its id, which suits a narrow column. */
export function PackName({ id, short }: { id: string | null; short?: boolean }): ReactNode {
  const { t } = useLang();
  const pack = usePacks().data?.find((one) => one.id === id);
  if (!pack) return id;
  return short ? <span title={t(pack.title)}>{id}</span> : t(pack.title);
}

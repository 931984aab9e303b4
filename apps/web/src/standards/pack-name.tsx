import type { ReactNode } from 'react';
import { withParams } from '../api/client';
import { usePacks } from '../api/hooks';
import { useLang } from '../lang/lang';

/** The id goes in the query, since the service takes a path with a dot in it for a file's. */
export function packAddress(id: string): string {
  return withParams('/standards/pack', { id });
}

export function PackName({ id }: { id: string | null }): ReactNode {
  const { t } = useLang();
  const pack = usePacks().data?.find((one) => one.id === id);
  return pack ? t(pack.title) : id;
}

import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { type Params, withParams } from '../api/client';
import { formatCount } from '../lang/format';
import { useLang } from '../lang/lang';
import { plural } from '../lang/text';
import { Count } from '../ui/badge';

/** A number of designs that leads to them in the archive. */
export function DesignCount({ count, filter }: { count: number; filter: Params }): ReactNode {
  const { t } = useLang();
  if (count === 0) return <Count value={0} />;
  return (
    <Link to={withParams('/designs', filter)}>{t(`${formatCount(count)} 件`, plural(count, 'design'))}</Link>
  );
}

import type { PackView } from '@pipeaudit/service/answers';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useUser } from '../api/hooks';
import { useLang } from '../lang/lang';
import { STANDARD_SCREENS, standardAddress } from './standard-screen';

/** Leads to a standard's numbers, and for an administrator to the form for its next edition. */
export function StandardLinks({ pack, className }: { pack: PackView; className?: string }): ReactNode {
  const { t } = useLang();
  const canEdit = useUser().role === 'admin' && (pack.builtIn || pack.adopted);
  return (
    <>
      <Link className={className} to={standardAddress('parameters', pack.id)}>
        {canEdit ? t(STANDARD_SCREENS.parameters) : t('数値を見る', 'See its numbers')}
      </Link>
      {canEdit && (
        <Link className={className} to={standardAddress('edition', pack.id)}>
          {t(STANDARD_SCREENS.edition)}
        </Link>
      )}
    </>
  );
}

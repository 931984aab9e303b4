import type { ReactNode } from 'react';
import { useLang } from '../lang/lang';
import { Button } from './button';
import { Empty } from './notice';
import type { Filters } from './use-filters';

type Clearable = Pick<Filters<string>, 'isFiltered' | 'clear'>;

export function FilterBar({ filters, children }: { filters: Clearable; children: ReactNode }): ReactNode {
  const { t } = useLang();
  return (
    <div className="filters" role="search">
      {children}
      <Button unavailable={!filters.isFiltered} onClick={filters.clear}>
        {t('条件をクリア', 'Clear filters')}
      </Button>
    </div>
  );
}

export function NoMatch(): ReactNode {
  const { t } = useLang();
  return (
    <Empty title={t('条件に合うものはありません', 'Nothing matches these filters')}>
      <p>
        {t(
          '条件を減らすか、「条件をクリア」を押してください。',
          'Loosen a filter, or choose “Clear filters”.',
        )}
      </p>
    </Empty>
  );
}

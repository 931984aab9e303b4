import { HEADERS } from '@pipeaudit/audit/labels';
import type { HomeView } from '@pipeaudit/service/answers';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { archiveAddress } from '../archive/archive-filters';
import { formatCount } from '../lang/format';
import { useLang } from '../lang/lang';
import { plural } from '../lang/text';
import { Section } from '../ui/page';
import { Table } from '../ui/table';

export function CommonFaults({ home: { faults, designs } }: { home: HomeView }): ReactNode {
  const { t } = useLang();
  const title = t('多い不適合', 'Commonest faults');
  return (
    <Section
      title={title}
      about={t(
        `保管している ${formatCount(designs)} 件の設計の、最新の照査結果によります。`,
        `From the latest results of the archive's ${plural(designs, 'design')}.`,
      )}
    >
      {faults.length === 0 ? (
        <p>{t('不適合のある設計はありません。', 'No design has a failure.')}</p>
      ) : (
        <Table
          label={title}
          items={faults}
          keyOf={({ rule }) => rule}
          columns={[
            {
              header: t(HEADERS.check),
              cell: (fault) => <Link to={archiveAddress({ failing: fault.rule })}>{t(fault.title)}</Link>,
            },
            { header: t('設計数', 'Designs'), kind: 'number', cell: (fault) => formatCount(fault.designs) },
            {
              header: t('割合', 'Share'),
              kind: 'number',
              cell: (fault) => `${((100 * fault.designs) / designs).toFixed(1)}%`,
            },
          ]}
        />
      )}
    </Section>
  );
}

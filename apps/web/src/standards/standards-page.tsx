import type { PackView } from '@pipeaudit/service/answers';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { usePacks, useUser } from '../api/hooks';
import { SCREENS, WORDS } from '../lang/labels';
import { useLang } from '../lang/lang';
import { Count } from '../ui/badge';
import { Loaded } from '../ui/loaded';
import { Page } from '../ui/page';
import { type Column, Table } from '../ui/table';
import { DesignCount } from './design-count';
import { PackBadges } from './pack-badges';
import { packAddress } from './pack-name';

export function StandardsPage(): ReactNode {
  const { t } = useLang();
  const isAdmin = useUser().role === 'admin';
  const columns: Column<PackView>[] = [
    {
      header: t('名称', 'Title'),
      kind: 'wide',
      cell: ({ id, title }) => <Link to={packAddress(id)}>{t(title)}</Link>,
    },
    { header: t('識別名', 'Id'), kind: 'tight', cell: ({ id }) => id },
    { header: t(WORDS.state), cell: (pack) => <PackBadges pack={pack} /> },
    { header: t('改定元', 'Revises'), kind: 'tight', cell: (pack) => pack.extends },
    {
      header: t('改定項目数', 'Amendments'),
      kind: 'number',
      cell: (pack) => <Count value={pack.amendments.length} />,
    },
    {
      header: t('設計数', 'Designs'),
      kind: 'number',
      cell: ({ id, designs }) => <DesignCount count={designs} filter={{ standard: id }} />,
    },
  ];
  return (
    <Page
      title={t(SCREENS.standards)}
      about={t(
        '照査に使える基準（基準パック）です。名称を選ぶと、改定項目と、その影響を受ける設計の数を確認できます。',
        'The standards (packs) that designs can be checked against. Choose one to see its amendments, and how many designs each touches.',
      )}
      actions={
        <Link className="button primary" to="/standards/install">
          {isAdmin
            ? t('基準パックの試算・登録', 'Preview or install a pack')
            : t('基準パックの試算', 'Preview a pack')}
        </Link>
      }
    >
      <div className="card stack">
        <Loaded query={usePacks()}>
          {(packs) => (
            <Table label={t(SCREENS.standards)} items={packs} keyOf={({ id }) => id} columns={columns} />
          )}
        </Loaded>
      </div>
    </Page>
  );
}

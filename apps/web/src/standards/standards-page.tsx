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
import { packAddress, PackName } from './pack-name';
import { StandardLinks } from './standard-links';

export function StandardsPage(): ReactNode {
  const { t } = useLang();
  const isAdmin = useUser().role === 'admin';
  const columns: Column<PackView>[] = [
    {
      header: t('名称', 'Title'),
      kind: 'wide',
      cell: ({ id, title }) => <Link to={packAddress(id)}>{t(title)}</Link>,
    },
    { header: t(WORDS.state), cell: (pack) => <PackBadges pack={pack} /> },
    { header: t('改定元', 'Revises'), cell: (pack) => <PackName id={pack.extends} /> },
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
    {
      header: t(WORDS.actions),
      kind: 'tight',
      cell: (pack) =>
        !pack.replacedBy && (
          <div className="stack close">
            <StandardLinks pack={pack} />
          </div>
        ),
    },
  ];
  return (
    <Page
      title={t(SCREENS.standards)}
      about={t(
        '照査に使える基準（基準パック）です。名称を選ぶと、改定項目と、その影響を受ける設計の数を確認できます。お手元の基準書による数値の確認・訂正や、新しい版の入力もここから行えます。',
        'The standards (packs) that designs can be checked against. Choose one to see its amendments, and how many designs each touches. Here you can also confirm its numbers from your own copy, or enter a new edition.',
      )}
      actions={
        <Link className="button" to="/standards/install">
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

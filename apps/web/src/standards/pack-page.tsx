import { HEADERS } from '@pipeaudit/audit/labels';
import type { PackView, RecheckView } from '@pipeaudit/service/answers';
import type { ReactNode } from 'react';
import { Link, useLocation, useNavigate, useSearchParams } from 'react-router';
import { api, post, request } from '../api/client';
import { usePacks, useUser } from '../api/hooks';
import { SCREENS, WORDS } from '../lang/labels';
import { useLang } from '../lang/lang';
import { RecheckButton } from '../rechecks/recheck-button';
import { NotFoundPage } from '../shell/dead-ends';
import { ActionButton, DialogButton, DownloadButton } from '../ui/action-button';
import { Fact } from '../ui/fact';
import { Loaded } from '../ui/loaded';
import { Empty, Notice } from '../ui/notice';
import { Page, Section } from '../ui/page';
import { Time } from '../ui/time';
import { AmendmentTable, CorrectionTable } from './amendment-table';
import { DesignCount } from './design-count';
import { PackBadges } from './pack-badges';
import { packAddress, PackName } from './pack-name';
import { StandardLinks } from './standard-links';

function PackActions({ pack: { id, adopted } }: { pack: PackView }): ReactNode {
  const { t } = useLang();
  const navigate = useNavigate();
  const isAdmin = useUser().role === 'admin';
  return (
    <>
      <DownloadButton
        label={t('パックのファイルを保存', "Save the pack's file")}
        url={api('packs', id, 'text')}
      />
      {!adopted && (
        <ActionButton
          label={t('影響を試算', 'Preview its effect')}
          act={() => post<RecheckView>(api('previews'), { packId: id })}
          onDone={(preview) => navigate(`/rechecks/${preview.id}`)}
        />
      )}
      {isAdmin && (
        <DialogButton
          label={adopted ? t('採用を取り消す', 'Withdraw this pack') : t('この基準を採用', 'Adopt this pack')}
          confirm={adopted ? t('取り消す', 'Withdraw') : t('採用する', 'Adopt')}
          act={() => request(api('packs', id, 'adoption'), { method: adopted ? 'DELETE' : 'PUT' })}
        >
          <p>
            {adopted
              ? t(
                  '新しい提出と次回の再照査から、改定元の基準に戻ります。これまでの結果は履歴に残ります。',
                  'New uploads and the next re-check go back to the standard that it revises. Past results stay in the history.',
                )
              : t(
                  '新しい提出と次回の再照査から、改定元の基準に代えてこの基準を用います。',
                  'New uploads and the next re-check use it in place of the standard that it revises.',
                )}
          </p>
        </DialogButton>
      )}
    </>
  );
}

function PackFacts({ pack }: { pack: PackView }): ReactNode {
  const { t } = useLang();
  const linkTo = (id: string | null): ReactNode =>
    id && (
      <Link to={packAddress(id)}>
        <PackName id={id} />
      </Link>
    );
  return (
    <dl className="card facts">
      <Fact name={t(WORDS.state)}>
        <PackBadges pack={pack} />
      </Fact>
      <Fact name={t('改定元', 'Revises')}>{linkTo(pack.extends)}</Fact>
      <Fact name={t(HEADERS.baseline)}>{linkTo(pack.baseline)}</Fact>
      <Fact name={t('後継の基準', 'Replaced by')}>{linkTo(pack.replacedBy)}</Fact>
      <Fact name={t('適用開始日', 'Applies from')}>{pack.from}</Fact>
      <Fact name={t('登録', 'Installed')}>
        {pack.installedAt && (
          <>
            {pack.installedBy} <Time at={pack.installedAt} />
          </>
        )}
      </Fact>
      <Fact name={t('この基準で照査した設計', 'Checked against it')}>
        <DesignCount count={pack.designs} filter={{ standard: pack.id }} />
      </Fact>
      <Fact name={t('識別名', 'Id')}>
        <details>
          <summary>{t('コマンドやファイルで使う名前', 'For commands and files')}</summary>
          {pack.id} <small>{pack.fingerprint.slice(0, 12)}</small>
        </details>
      </Fact>
    </dl>
  );
}

function PackBody({ pack, packs }: { pack: PackView; packs: PackView[] }): ReactNode {
  const { t } = useLang();
  const isAwaited = packs.some(({ replacedBy, designs }) => replacedBy === pack.id && designs > 0);
  const isFresh = useLocation().state === 'adopted';
  const corrections = pack.amendments.filter(({ correction }) => correction);
  const amendments = pack.amendments.filter(({ correction }) => !correction);
  return (
    <>
      {isFresh && pack.adopted && (
        <Notice tone="good" role="status" title={t('採用しました', 'Adopted')}>
          <p>
            {pack.waiting
              ? t(
                  `${pack.from} 以降の提出と再照査に適用します。`,
                  `It applies to uploads and re-checks from ${pack.from}.`,
                )
              : t(
                  '新しい提出には直ちに、保管中の設計には次回の再照査で反映されます。',
                  'New uploads use it at once, and the archive from the next re-check.',
                )}
          </p>
          {!pack.waiting && <RecheckButton />}
        </Notice>
      )}
      {isAwaited && !isFresh && (
        <Notice
          tone="busy"
          title={t(
            '改定元の基準で照査したままの設計があります',
            'Some designs are still on the standard that this revises',
          )}
        >
          <p>
            {t(
              '基準を固定した設計を除き、次回の再照査でこの基準に移ります。',
              'Unless they are pinned, the next re-check moves them to this one.',
            )}
          </p>
          <RecheckButton />
        </Notice>
      )}
      {packs
        .filter(({ displacedBy }) => displacedBy === pack.id)
        .map(({ id, title }) => (
          <Notice
            key={id}
            tone="warning"
            title={t(
              `「${title.ja}」の内容は、この基準に含まれていません`,
              `This pack lacks the changes of “${title.en}”`,
            )}
          >
            <p>
              {t(
                `引き継ぐには、パックのファイルの改定元（extends）を ${id} にして登録し直してください。`,
                `To keep them, install it again with "extends: ${id}".`,
              )}
            </p>
          </Notice>
        ))}
      <PackFacts pack={pack} />
      {corrections.length > 0 && (
        <Section title={t('事務所による確認・訂正', "The office's confirmations and corrections")}>
          <CorrectionTable corrections={corrections} />
        </Section>
      )}
      {(amendments.length > 0 || corrections.length === 0) && (
        <Section title={t('改定項目', 'Amendments')}>
          {amendments.length > 0 ? (
            <AmendmentTable amendments={amendments} />
          ) : (
            <Empty title={t('この基準に改定項目はありません', 'This standard has no amendments')}>
              <p>
                {t(
                  '改定項目は、改定後の基準のページに表示されます。',
                  'They are listed under the pack that makes them.',
                )}
              </p>
            </Empty>
          )}
        </Section>
      )}
    </>
  );
}

export function PackPage(): ReactNode {
  const { t } = useLang();
  const id = useSearchParams()[0].get('id');
  const query = usePacks();
  const pack = query.data?.find((one) => one.id === id);
  if (!pack && query.isSuccess && !query.isFetching) return <NotFoundPage />;
  return (
    <Page
      key={id}
      title={t(pack?.title ?? SCREENS.standards)}
      parent={{ to: '/standards', title: t(SCREENS.standards) }}
      actions={
        pack && (
          <>
            <StandardLinks pack={pack} className="button" />
            {!pack.builtIn && <PackActions pack={pack} />}
          </>
        )
      }
    >
      <Loaded query={query}>{(packs) => pack && <PackBody pack={pack} packs={packs} />}</Loaded>
    </Page>
  );
}

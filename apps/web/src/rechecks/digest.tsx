import { DIGEST_CHANGES, HEADERS } from '@pipeaudit/audit/labels';
import type { DigestView, RecheckView } from '@pipeaudit/service/answers';
import type { ReactNode } from 'react';
import { api, withParams } from '../api/client';
import { useApi, useLive } from '../api/hooks';
import { formatCount } from '../lang/format';
import { PROGRESS } from '../lang/labels';
import { useLang } from '../lang/lang';
import { plural } from '../lang/text';
import { useAmendmentName } from '../standards/amendment-name';
import { DownloadButton } from '../ui/action-button';
import { Fact } from '../ui/fact';
import { Loaded } from '../ui/loaded';
import { Empty } from '../ui/notice';
import { Section } from '../ui/page';
import { PagedList } from '../ui/paged-list';
import { Progress } from '../ui/progress';
import { useFilters } from '../ui/use-filters';
import { DigestTable } from './digest-table';

export function DigestDownload({ id, className }: { id: string; className?: string }): ReactNode {
  const { t, lang } = useLang();
  const url = withParams(api('rechecks', id, 'report'), { lang });
  return (
    <DownloadButton className={className} label={t('Excel でダウンロード', 'Download as Excel')} url={url} />
  );
}

export function RecheckProgress({ recheck }: { recheck: RecheckView }): ReactNode {
  const { t } = useLang();
  const done = recheck.checked + recheck.failed;
  const [ended, total] = [done, recheck.total].map(formatCount);
  const label = t(`照査しています: ${total} 件中 ${ended} 件`, `Checking: ${ended} of ${total}`);
  return <Progress label={label} done={done} total={recheck.total} />;
}

function Changes({ recheck }: { recheck: RecheckView }): ReactNode {
  const { t } = useLang();
  const amendmentName = useAmendmentName();
  const { page } = useFilters();
  const query = useApi<DigestView>(api('rechecks', recheck.id, 'digest'), { page });
  const designs = (count: number): string => t(`設計 ${formatCount(count)} 件`, plural(count, 'design'));
  const tally = (count: number, findings: number): string =>
    `${designs(count)}${t(`（${formatCount(findings)} 項目）`, ` (${plural(findings, 'finding')})`)}`;
  const empty = (
    <Empty
      title={t(
        '新たに不適合となる項目も、解消する項目もありません',
        'Nothing newly fails, and nothing newly passes',
      )}
    />
  );
  return (
    <Loaded query={query}>
      {(digest) => (
        <>
          <dl className="facts">
            <Fact name={t(DIGEST_CHANGES['newly-failing'])}>
              {tally(recheck.designsNewlyFailing, recheck.newlyFailing)}
            </Fact>
            <Fact name={t(DIGEST_CHANGES['newly-passing'])}>
              {tally(recheck.designsNewlyPassing, recheck.newlyPassing)}
            </Fact>
            <Fact name={t(PROGRESS.failed)}>{recheck.failed > 0 && designs(recheck.failed)}</Fact>
            <Fact name={t(HEADERS.amendment)}>
              {digest.amendments
                .map((one) => `${amendmentName(one.id)}: ${designs(one.designs)}`)
                .join(t('、', ', '))}
            </Fact>
          </dl>
          <PagedList list={digest} empty={empty}>
            <DigestTable entries={digest.items} />
          </PagedList>
        </>
      )}
    </Loaded>
  );
}

function NothingToCheck({ isPreview }: { isPreview: boolean }): ReactNode {
  const { t } = useLang();
  return (
    <Empty title={t('対象となる設計はありませんでした', 'No design needed checking')}>
      <p>
        {isPreview
          ? t(
              'このパックの改定元の基準で照査した設計がありません。',
              'The archive has no design on the standard that this pack revises.',
            )
          : t(
              'どの設計も、現在の基準と照査プログラムで照査済みです。',
              'Every design has been checked with the present standards and checker.',
            )}
      </p>
    </Empty>
  );
}

/** A re-check or a preview: its progress, then what it changed. */
export function Digest({ id }: { id: string }): ReactNode {
  const { t } = useLang();
  return (
    <Loaded query={useLive<RecheckView>(api('rechecks', id))}>
      {(recheck) => {
        const isPreview = recheck.trigger === 'preview';
        const total = formatCount(recheck.total);
        const finished = t(
          `${total} 件の設計を照査しました。`,
          `${plural(recheck.total, 'design')} checked.`,
        );
        const unchanged = t(
          '試算のため、保管されている結果は変わっていません。',
          ' This is a preview: no stored result has changed.',
        );
        return (
          <Section
            title={
              isPreview
                ? t('採用した場合の変化', 'What adopting it would change')
                : t('再照査による変化', 'What the re-check changed')
            }
            about={
              recheck.finishedAt && recheck.total > 0 ? finished + (isPreview ? unchanged : '') : undefined
            }
            actions={recheck.finishedAt && recheck.total > 0 && <DigestDownload id={id} />}
          >
            {!recheck.finishedAt ? (
              <RecheckProgress recheck={recheck} />
            ) : recheck.total === 0 ? (
              <NothingToCheck isPreview={isPreview} />
            ) : (
              <Changes recheck={recheck} />
            )}
          </Section>
        );
      }}
    </Loaded>
  );
}

import { VERDICT_LABELS } from '@pipeaudit/audit/labels';
import type { HomeView } from '@pipeaudit/service/answers';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { api } from '../api/client';
import { useApi } from '../api/hooks';
import { archiveAddress } from '../archive/archive-filters';
import { RecentBatches } from '../batches/recent-batches';
import { keysOf, SCREENS } from '../lang/labels';
import { HOME } from '../shell/labels';
import { useLang } from '../lang/lang';
import { Badge } from '../ui/badge';
import { Loaded } from '../ui/loaded';
import { Page } from '../ui/page';
import { Examples, Templates } from '../upload/starters';
import { UploadForm } from '../upload/upload-form';
import { CommonFaults } from './common-faults';
import { FlaggedDesigns } from './flagged-designs';
import { LastRechecks } from './last-rechecks';
import { WaitingReviews } from './waiting-reviews';

function Totals({ home: { verdicts, problems } }: { home: HomeView }): ReactNode {
  return (
    <>
      {keysOf(verdicts).map((verdict) => (
        <Link key={verdict} to={archiveAddress({ verdict })}>
          <Badge label={VERDICT_LABELS[verdict]} count={verdicts[verdict]} />
        </Link>
      ))}
      {problems > 0 && (
        <Link to="/failed">
          <Badge label={{ ...SCREENS.problems, tone: 'unknown' }} count={problems} />
        </Link>
      )}
    </>
  );
}

export function HomePage(): ReactNode {
  const { t } = useLang();
  const query = useApi<HomeView>(api('home'), {}, ({ rechecks }) =>
    rechecks.some(({ state }) => state === 'running'),
  );
  const { data } = query;
  return (
    <Page
      title={t(HOME)}
      about={
        data?.designs === 0
          ? t(
              '設計書を提出すると、再照査の結果、担当者ごとの審査、多い不適合をここに表示します。',
              "Once a design is checked, this page shows the last re-check, each person's reviews and the commonest faults.",
            )
          : undefined
      }
      actions={data && data.designs + data.problems > 0 && <Totals home={data} />}
    >
      <div className="columns home">
        <Loaded query={query}>
          {(home) =>
            home.designs === 0 ? (
              <>
                <Examples />
                <Templates />
              </>
            ) : (
              <>
                <FlaggedDesigns flagged={home.flagged} />
                <LastRechecks home={home} />
                <WaitingReviews reviews={home.reviews} />
              </>
            )
          }
        </Loaded>
        <div className="stack">
          <UploadForm />
          {data && data.designs > 0 && <CommonFaults home={data} />}
        </div>
      </div>
      <RecentBatches />
    </Page>
  );
}

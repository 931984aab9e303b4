import type { RecheckView } from '@pipeaudit/service/answers';
import type { ReactNode } from 'react';
import { useParams } from 'react-router';
import { api } from '../api/client';
import { useApi, usePacks } from '../api/hooks';
import { formatTime } from '../lang/format';
import { SCREENS, TRIGGERS } from '../lang/labels';
import { useLang } from '../lang/lang';
import { Page } from '../ui/page';
import { Digest } from './digest';

export function RecheckPage(): ReactNode {
  const { t, lang } = useLang();
  const id = useParams().id!;
  const { data } = useApi<RecheckView>(api('rechecks', id));
  const pack = usePacks().data?.find((one) => one.id === data?.packId);
  return (
    <Page
      title={t(data ? TRIGGERS[data.trigger] : SCREENS.rechecks)}
      about={
        data &&
        [pack ? t(pack.title) : data.packId, formatTime(data.createdAt, lang), data.createdBy]
          .filter(Boolean)
          .join(' · ')
      }
      parent={{ to: '/rechecks', title: t(SCREENS.rechecks) }}
    >
      <Digest id={id} />
    </Page>
  );
}

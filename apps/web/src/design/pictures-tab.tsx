import type { PictureView } from '@pipeaudit/service/answers';
import { type ReactNode, useState } from 'react';
import { api } from '../api/client';
import { useApi } from '../api/hooks';
import { useLang } from '../lang/lang';
import { Loaded } from '../ui/loaded';
import { Empty, Notice } from '../ui/notice';
import type { Shown } from './shown';

function Picture({ title, description, width, height, url }: PictureView): ReactNode {
  const { t } = useLang();
  const [hasFailed, setFailed] = useState(false);
  return (
    <figure className="stack close">
      <figcaption className="heading">
        <h2>{title}</h2>
        <a href={url} target="_blank" rel="noreferrer">
          {t('別のタブで開く', 'Open in a new tab')}
        </a>
      </figcaption>
      {hasFailed ? (
        <Notice
          tone="bad"
          role="alert"
          title={t('図を読み込めませんでした', 'The picture could not be loaded')}
        >
          <button onClick={() => setFailed(false)}>{t('もう一度読み込む', 'Try again')}</button>
        </Notice>
      ) : (
        <div className="scroller">
          <img
            src={url}
            alt={description}
            width={width}
            height={height}
            loading="lazy"
            onError={() => setFailed(true)}
          />
        </div>
      )}
    </figure>
  );
}

export function PicturesTab({ id, overview }: Shown): ReactNode {
  const { t, lang } = useLang();
  const query = useApi<PictureView[]>(api('submissions', id, 'pictures'), { lang, run: overview.runId });
  const empty = (
    <Empty title={t('この設計は図にできません', 'This design cannot be drawn')}>
      <p>
        {t(
          '管路の始点・終点・管長と、節点の高さを記入して再提出してください。',
          "Fill in the pipes' ends and lengths and the nodes' levels, and resubmit it.",
        )}
      </p>
    </Empty>
  );
  return (
    <Loaded query={query}>
      {(pictures) =>
        pictures.length === 0 ? empty : pictures.map((one) => <Picture key={one.url} {...one} />)
      }
    </Loaded>
  );
}

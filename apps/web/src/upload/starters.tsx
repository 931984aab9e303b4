import type { ExampleView, UploadView } from '@pipeaudit/service/answers';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { api, request, withParams } from '../api/client';
import { useApi } from '../api/hooks';
import { useLang } from '../lang/lang';
import { ActionButton, DownloadButton } from '../ui/action-button';
import { Loaded } from '../ui/loaded';
import { Section } from '../ui/page';
import { sendFiles } from './send';

export function Templates(): ReactNode {
  const { t, lang } = useLang();
  const url = (discipline: string): string => withParams(api('template'), { lang, discipline });
  return (
    <Section
      title={t('様式のダウンロード', 'Download a template')}
      about={t(
        '設計者に渡す、記入用の Excel ファイルです。',
        'A blank workbook for the designer to fill in.',
      )}
    >
      <div className="row">
        <DownloadButton label={t('パイプライン用の様式', 'Pipeline template')} url={url('pressure')} />
        <DownloadButton label={t('下水道用の様式', 'Sewer template')} url={url('sewer')} />
      </div>
    </Section>
  );
}

function Example({ name, url }: ExampleView): ReactNode {
  const { lang } = useLang();
  const navigate = useNavigate();
  const submit = async (): Promise<UploadView> => {
    const file = new File([await (await request(url)).blob()], name);
    return sendFiles([{ name, file }], { lang });
  };
  const show = ({ batchId, submissions }: UploadView): unknown =>
    navigate(submissions.length === 1 ? `/designs/${submissions[0].id}` : `/batches/${batchId}`);
  return (
    <ActionButton className="link" label={name.slice(name.indexOf('/') + 1)} act={submit} onDone={show} />
  );
}

export function Examples(): ReactNode {
  const { t, lang } = useLang();
  return (
    <Section
      title={t('記入例で試す', 'Try an example')}
      about={t(
        '選ぶとすぐに照査し、結果は設計一覧に残ります。',
        'One click checks it, and adds it to the archive.',
      )}
    >
      <Loaded query={useApi<ExampleView[]>(api('examples'))}>
        {(examples) =>
          examples.length === 0 ? (
            <p>
              {t(
                '記入例は入っていません。様式をお使いください。',
                'No examples are installed. Start from a template.',
              )}
            </p>
          ) : (
            <ul className="file-list">
              {examples
                .filter(({ name }) => name.startsWith(`${lang}/`) || name.startsWith('firms/'))
                .map((example) => (
                  <li key={example.name}>
                    <Example {...example} />
                  </li>
                ))}
            </ul>
          )
        }
      </Loaded>
    </Section>
  );
}

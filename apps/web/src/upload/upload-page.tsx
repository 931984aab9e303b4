import type { ReactNode } from 'react';
import { RecentBatches } from '../batches/recent-batches';
import { SCREENS } from '../lang/labels';
import { useLang } from '../lang/lang';
import { Page } from '../ui/page';
import { Examples, Templates } from './starters';
import { UploadForm } from './upload-form';

export function UploadPage(): ReactNode {
  const { t } = useLang();
  return (
    <Page
      title={t(SCREENS.upload)}
      about={t(
        '設計書を基準に照らして照査し、指摘事項を Excel の報告書にまとめます。',
        'Checks design workbooks against a standard, and writes what it finds into an Excel report.',
      )}
    >
      <div className="columns">
        <UploadForm />
        <div className="stack">
          <Templates />
          <Examples />
        </div>
      </div>
      <RecentBatches />
    </Page>
  );
}

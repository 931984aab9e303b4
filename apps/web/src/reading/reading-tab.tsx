import type { Question } from '@pipeaudit/audit';
import type { MeaningsView, ReadingView } from '@pipeaudit/service/answers';
import { type ReactNode, useState } from 'react';
import { Link } from 'react-router';
import { api } from '../api/client';
import { useApi } from '../api/hooks';
import type { Shown } from '../design/shown';
import { useLang } from '../lang/lang';
import { plural } from '../lang/text';
import { Checkbox } from '../ui/fields';
import { Loaded } from '../ui/loaded';
import { Empty, Notice } from '../ui/notice';
import { CheckAgain } from './check-again';
import { type Draft, type Drafts, targetOf } from './drafts';
import { useMeanings } from './meanings';
import './reading.css';
import { isUnread, SheetSection } from './sheet-section';
import { SuppliedSection } from './supplied-section';

interface ReadingProps {
  /** The submission's id. */
  id: string;
  run?: string;
  /** It is the latest run of the latest submission, and the review is not signed off. */
  canCorrect: boolean;
  questions?: Question[];
}

function Sheets(props: ReadingProps & { reading: ReadingView; meanings: MeaningsView }): ReactNode {
  const { id, canCorrect, questions = [], reading, meanings } = props;
  const { sheets, supplied, changedMappings, runId, error } = reading;
  const { t } = useLang();
  const [all, setAll] = useState<Draft[]>([]);
  const [isUnreadOnly, setUnreadOnly] = useState(false);
  const without = (draft: Draft): Draft[] => all.filter((one) => targetOf(one) !== targetOf(draft));
  const drafts: Drafts | undefined = canCorrect
    ? { all, put: (draft) => setAll([...without(draft), draft]), drop: (draft) => setAll(without(draft)) }
    : undefined;
  if (sheets.length === 0) {
    return (
      <Empty title={t('表示できるシートがありません', 'There are no sheets to show')}>
        {error
          ? t(
              'ファイルを開けないため、読み取りは修正できません。',
              'The file cannot be opened, so its reading cannot be corrected.',
            )
          : t(
              'EPANET の入力ファイルは、決められた書式のとおりに読み取ります。',
              'An EPANET file is read as its format lays down.',
            )}
      </Empty>
    );
  }
  const columns = sheets
    .flatMap(({ skipped, parts }) => (skipped === 'mapping' ? [] : parts.flatMap((part) => part.columns)))
    .filter(isUnread).length;
  const unreadSheets = sheets.filter(({ skipped }) => skipped === 'hidden' || skipped === 'unknown').length;
  const changed = changedMappings.join(t('」「', '", "'));
  return (
    <>
      <p className="quiet">
        {t(
          '各シートの列と値を、何として読み取ったかを示します。誤りや未読取があれば修正し、照査し直してください。',
          'This is what each column and value was read as. Correct any that is wrong or was not read, and check the design again.',
        )}{' '}
        <Link to="/mappings">{t('保存済みの対応表を見る', 'See the kept mappings')}</Link>
      </p>
      {drafts && changed && (
        <Notice
          tone="warning"
          title={t(
            `この照査の後に、対応表「${changed}」が変更されています`,
            `The mapping "${changed}" has changed since this check`,
          )}
        >
          <p>
            {t(
              '照査し直すと、現在の対応表で読み取ります。',
              'Check the design again to read it with the mapping as it is now.',
            )}
          </p>
        </Notice>
      )}
      <Checkbox checked={isUnreadOnly} onChange={setUnreadOnly}>
        {t(
          `未読取だけを表示（列・値 ${columns} 件、シート ${unreadSheets} 件）`,
          `Show only what was not read (${plural(columns, 'column')}, ${plural(unreadSheets, 'sheet')})`,
        )}
      </Checkbox>
      {sheets.map((sheet, index) => (
        <SheetSection key={index} {...{ sheet, isUnreadOnly, meanings, drafts }} />
      ))}
      <SuppliedSection {...{ supplied, questions, meanings, drafts }} />
      {drafts && (all.length > 0 || changed) && (
        <div className="row end draft-bar">
          <b role="status">
            {all.length > 0 &&
              t(`未反映の変更が ${all.length} 件あります`, `${plural(all.length, 'change')} not applied yet`)}
          </b>
          <CheckAgain {...{ id, runId, drafts, meanings }} />
        </div>
      )}
    </>
  );
}

/** How each sheet was read, and the way to correct it. */
export function Reading(props: ReadingProps): ReactNode {
  const query = useApi<ReadingView>(api('submissions', props.id, 'reading'), { run: props.run });
  const meaningsQuery = useMeanings();
  return (
    <Loaded query={query}>
      {(reading) => (
        <Loaded query={meaningsQuery}>
          {(meanings) => <Sheets key={reading.runId} {...props} {...{ reading, meanings }} />}
        </Loaded>
      )}
    </Loaded>
  );
}

export function ReadingTab({ id, overview: { runId, questions }, canDecide }: Shown): ReactNode {
  return <Reading id={id} run={runId} canCorrect={canDecide} questions={questions} />;
}

import type { MappingView, MeaningsView } from '@pipeaudit/service/answers';
import { type ReactNode, useState } from 'react';
import { Link } from 'react-router';
import { api, request } from '../api/client';
import { useApi } from '../api/hooks';
import { formatTime } from '../lang/format';
import { useLang } from '../lang/lang';
import { text } from '../lang/text';
import { DialogButton } from '../ui/action-button';
import { Badge } from '../ui/badge';
import { Field } from '../ui/fields';
import { Loaded } from '../ui/loaded';
import { Empty } from '../ui/notice';
import { Page, Section } from '../ui/page';
import { Table } from '../ui/table';
import { MeaningFields, SheetKindField } from './meaning-fields';
import { type Choice, choiceInWords, oneLine, useMeanings } from './meanings';
import { MAPPINGS } from './words';

type Kept = MappingView['corrections'][number];

interface MappingProps {
  mapping: MappingView;
  meanings: MeaningsView;
}

const REMOVED = { ...text('削除済み', 'Removed'), tone: 'muted' } as const;
const OUTDATED = { ...text('変更前の対応表で照査', 'Read before the change'), tone: 'warning' } as const;
const RESULTS_STAY = text(
  'すでに照査した設計の結果は変わりません。必要な設計は、「読み取り」タブで照査し直してください。',
  'Designs that have been checked keep their results. Check one again from its Reading tab.',
);

function change({ id, revision }: MappingView, changes: object): Promise<Response> {
  const headers = { 'Content-Type': 'application/json' };
  return request(api('mappings', id), {
    method: 'PUT',
    headers,
    body: JSON.stringify({ ...changes, revision }),
  });
}

function KeptActions({ mapping, meanings, kept }: MappingProps & { kept: Kept }): ReactNode {
  const { t } = useLang();
  const { header, repeat, meaning, unit } = kept;
  const [choice, onChange] = useState<Choice>({});
  const send = (chosen: Choice): Promise<Response> =>
    change(mapping, { corrections: [{ header, repeat, ...chosen }] });
  const about = (
    <>
      <b>{oneLine(header) || mapping.sheet}</b>
      <p>{t(RESULTS_STAY)}</p>
    </>
  );
  return (
    <div className="row">
      <DialogButton
        className="small"
        label={t('修正', 'Correct')}
        confirm={t('保存する', 'Save')}
        onOpen={() => onChange({ meaning, unit })}
        act={() => send(choice)}
      >
        {about}
        {mapping.of === 'sheet' ? (
          <SheetKindField {...{ meanings, choice, onChange }} canIgnore={false} />
        ) : (
          <MeaningFields {...{ meanings, choice, onChange }} />
        )}
      </DialogButton>
      <DialogButton
        className="small"
        label={t('外す', 'Drop')}
        confirm={t('対応表から外す', 'Drop it from the mapping')}
        act={() => send({})}
      >
        {about}
      </DialogButton>
    </div>
  );
}

function MappingActions({ mapping }: Pick<MappingProps, 'mapping'>): ReactNode {
  const { t } = useLang();
  const [name, setName] = useState('');
  if (mapping.corrections.length === 0) return <Badge label={REMOVED} />;
  return (
    <>
      <DialogButton
        label={t('名前を変更', 'Rename')}
        confirm={t('保存する', 'Save')}
        onOpen={() => setName(mapping.name)}
        act={() => change(mapping, { name })}
      >
        <Field label={t('対応表の名前', "The mapping's name")}>
          {(attributes) => (
            <input
              {...attributes}
              required
              maxLength={100}
              value={name}
              onChange={({ target }) => setName(target.value)}
            />
          )}
        </Field>
      </DialogButton>
      <DialogButton
        label={t('対応表を削除', 'Remove the mapping')}
        confirm={t('削除する', 'Remove it')}
        act={() => request(api('mappings', mapping.id), { method: 'DELETE' })}
      >
        <p>
          {t(
            `これから提出される設計書に、「${mapping.name}」を適用しなくなります。`,
            `"${mapping.name}" will not be applied to new workbooks.`,
          )}
        </p>
        <p>{t(RESULTS_STAY)}</p>
      </DialogButton>
    </>
  );
}

function Mapping({ mapping, meanings }: MappingProps): ReactNode {
  const { t, lang } = useLang();
  const { name, sheet, headers, corrections, changedBy, changedAt, designs, designCount } = mapping;
  const at = formatTime(changedAt, lang);
  const nameOf = ({ header, repeat }: Kept): string =>
    header
      ? oneLine(header) + (repeat > 0 ? t(`（${repeat + 1} 番目）`, ` (no. ${repeat + 1})`) : '')
      : t(`シート「${sheet}」`, `Sheet "${sheet}"`);
  return (
    <Section
      title={name === sheet ? name : `${name} (${sheet})`}
      about={t(`最終変更: ${changedBy}、${at}`, `Last changed by ${changedBy}, ${at}`)}
      actions={<MappingActions mapping={mapping} />}
    >
      {corrections.length > 0 && (
        <Table
          label={name}
          items={corrections}
          keyOf={nameOf}
          columns={[
            { header: t('設計書の見出し', 'Header in the workbook'), cell: nameOf },
            { header: t('読み取る項目', 'Read it as'), cell: (kept) => choiceInWords(kept, meanings, t) },
            { header: t('指定した人', 'Corrected by'), cell: ({ by }) => by },
            {
              header: t('操作', 'Action'),
              kind: 'tight',
              cell: (kept) => <KeptActions {...{ mapping, meanings, kept }} />,
            },
          ]}
        />
      )}
      <details>
        <summary>
          {t(
            `適用の条件となる見出し（${headers.length} 件）`,
            `The headers that it needs (${headers.length})`,
          )}
        </summary>
        <p>{headers.map(oneLine).join(' | ')}</p>
      </details>
      {designCount > 0 && (
        <details open={designs[0].isOutdated}>
          <summary>
            {t(
              `この対応表で読み取った設計（${designCount} 件）`,
              `Designs that were read with it (${designCount})`,
            )}
          </summary>
          <ul>
            {designs.map(({ id, fileName, isOutdated }) => (
              <li key={id}>
                <Link to={`/designs/${id}/reading`}>{fileName}</Link>{' '}
                {isOutdated && <Badge label={OUTDATED} />}
              </li>
            ))}
          </ul>
        </details>
      )}
    </Section>
  );
}

export function MappingsPage(): ReactNode {
  const { t } = useLang();
  const [query, meaningsQuery] = [useApi<MappingView[]>(api('mappings')), useMeanings()];
  return (
    <Page
      title={t(MAPPINGS)}
      about={t(
        '審査者が修正した見出しの読み方です。見出しがすべて同じ表にだけ、自動で適用します。',
        "These are reviewers' corrections of firms' headers. Each is applied only to a table with all the same headers.",
      )}
    >
      <Loaded query={query}>
        {(mappings) =>
          mappings.length === 0 ? (
            <Empty title={t('対応表はまだありません', 'There are no mappings yet')}>
              {t(
                '設計の「読み取り」タブで列を修正すると、ここに保存されます。',
                "Correct a column on a design's Reading tab, and it is kept here.",
              )}
            </Empty>
          ) : (
            <Loaded query={meaningsQuery}>
              {(meanings) =>
                mappings.map((mapping) => <Mapping key={mapping.id} {...{ mapping, meanings }} />)
              }
            </Loaded>
          )
        }
      </Loaded>
    </Page>
  );
}

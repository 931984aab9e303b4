import type { UnconfirmedValue } from '@pipeaudit/audit';
import { BASIS_LABELS, EXCLUSION_LABELS, HEADERS, listOf, PHRASES, TITLES } from '@pipeaudit/audit/labels';
import type { ReactNode } from 'react';
import { formatValue } from '../lang/format';
import { useLang } from '../lang/lang';
import { Badge } from '../ui/badge';
import { type Column, Table } from '../ui/table';
import type { Shown } from './shown';

const MOST_LISTED = 12;

interface PartProps<Item> {
  title: string;
  about: string;
  items: Item[];
  columns: Column<Item>[];
}

function Part<Item>({ title, about, items, columns }: PartProps<Item>): ReactNode {
  const { t } = useLang();
  return (
    <section className="stack close">
      <h2>{title}</h2>
      <p className="quiet">{items.length > 0 ? about : t('ありません。', 'None.')}</p>
      {items.length > 0 && <Table label={title} items={items} columns={columns} />}
    </section>
  );
}

/** The assumptions behind the result, and what was not read from the workbook. */
export function PremisesTab({ overview }: Shown): ReactNode {
  const { assumptions, unconfirmed, confirmed, trusted, ignored, excluded, rules } = overview;
  const { t, lang } = useLang();
  const list = (items: string[]): string => listOf(items, lang, MOST_LISTED);
  const valueOf = ({ value = t(PHRASES.table), unit }: UnconfirmedValue): string =>
    typeof value === 'number' ? formatValue({ value, unit }) : value;
  const statement = t(HEADERS.statement);
  const appliesTo = t(HEADERS.appliesTo);
  const valueColumns: Column<UnconfirmedValue>[] = [
    { header: statement, kind: 'wide', cell: ({ title, key }) => `${title} (${key})` },
    { header: t(HEADERS.value), kind: 'number', cell: valueOf },
    { header: t(HEADERS.clause), cell: ({ clause }) => clause },
    { header: appliesTo, cell: (one) => list(one.rules.map((rule) => rules[rule] ?? rule)) },
  ];
  return (
    <>
      <Part
        title={t('仮定', 'Assumptions')}
        about={t('設計書に記載がないため補った内容です。', 'These fill in what the workbook does not state.')}
        items={assumptions}
        columns={[
          { header: statement, kind: 'wide', cell: (one) => one.statement },
          { header: appliesTo, cell: ({ subjects }) => list(subjects) },
          { header: t(HEADERS.cell), cell: ({ cells }) => list(cells) },
        ]}
      />
      <Part
        title={t('原典で未確認の値', 'Values not confirmed in the standard')}
        about={t('お手元の基準書で確認してください。', 'Check these against your own copy of the standard.')}
        items={unconfirmed}
        columns={[
          {
            header: t('根拠', 'Basis'),
            kind: 'tight',
            cell: ({ basis }) => <Badge label={BASIS_LABELS[basis]} />,
          },
          ...valueColumns,
        ]}
      />
      {confirmed && (
        <Part
          title={t('事務所で確認済みの値', 'Values that the office has confirmed')}
          about={t(
            '条項の後に、基準書のページを示します。',
            'Each clause is followed by its page in the book.',
          )}
          items={confirmed}
          columns={valueColumns}
        />
      )}
      {trusted && (
        <Part
          title={t('記載どおり採用した入力', 'Inputs taken on trust')}
          about={t(
            '適合の判定に用いた入力のうち、設計書の中では正誤を確かめられないものです。',
            'A pass depends on each of these, and nothing else in the workbook can contradict it.',
          )}
          items={trusted}
          columns={[
            { header: t('入力', 'Input'), cell: ({ sheet, column }) => `${sheet}: ${column}` },
            { header: t('確認資料', 'Check against'), cell: ({ evidence }) => evidence },
            {
              header: t(HEADERS.cell),
              kind: 'wide',
              cell: ({ cells, hasMoreCells }) => list(hasMoreCells ? [...cells, '…'] : cells),
            },
          ]}
        />
      )}
      <Part
        title={t(TITLES.ignored)}
        about={t(
          '見出しを解釈できず、照査に用いていません。必要な内容であれば、「読み取り」タブで列の内容を指定してください。',
          'These were not understood, and took no part in the check. If one matters, say what it is on the Reading tab.',
        )}
        items={ignored}
        columns={[
          { header: t(HEADERS.cell), cell: ({ cell }) => cell },
          { header: t(HEADERS.header), kind: 'wide', cell: ({ header }) => header },
        ]}
      />
      {excluded && (
        <Part
          title={t(TITLES.excluded)}
          about={t(
            '設計に含まれないものとして扱い、照査していません。',
            'These were taken to be no part of the design, and were not checked.',
          )}
          items={excluded}
          columns={[
            { header: t(HEADERS.cell), cell: ({ cell }) => cell },
            { header: t(HEADERS.reason), kind: 'tight', cell: ({ why }) => t(EXCLUSION_LABELS[why]) },
            { header: t(HEADERS.text), kind: 'wide', cell: ({ text }) => text },
          ]}
        />
      )}
    </>
  );
}

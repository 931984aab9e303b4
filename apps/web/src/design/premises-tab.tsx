import type { UnconfirmedValue } from '@pipeaudit/audit';
import type { ReactNode } from 'react';
import { formatValue } from '../lang/format';
import { BASES, EXCLUSIONS, WORDS } from '../lang/labels';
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
  const { assumptions, unconfirmed, ignored, excluded, rules } = overview;
  const { t } = useLang();
  const list = (items: string[]): string => {
    const rest = items.length - MOST_LISTED;
    return (
      items.slice(0, MOST_LISTED).join(t('、', ', ')) +
      (rest > 0 ? t(` ほか ${rest} 件`, ` and ${rest} more`) : '')
    );
  };
  const valueOf = ({ value = t('表', 'Table'), unit }: UnconfirmedValue): string =>
    typeof value === 'number' ? formatValue({ value, unit }) : value;
  const statement = t('内容', 'Statement');
  const appliesTo = t('適用先', 'Applies to');
  return (
    <>
      <Part
        title={t('仮定', 'Assumptions')}
        about={t('設計書に記載がないため補った内容です。', 'These fill in what the workbook does not state.')}
        items={assumptions}
        columns={[
          { header: statement, kind: 'wide', cell: (one) => one.statement },
          { header: appliesTo, cell: ({ subjects }) => list(subjects) },
          { header: t(WORDS.cell), cell: ({ cells }) => list(cells) },
        ]}
      />
      <Part
        title={t('原典で未確認の値', 'Values not confirmed in the standard')}
        about={t('お手元の基準書で確認してください。', 'Check these against your own copy of the standard.')}
        items={unconfirmed}
        columns={[
          { header: t('根拠', 'Basis'), kind: 'tight', cell: ({ basis }) => <Badge label={BASES[basis]} /> },
          { header: statement, kind: 'wide', cell: ({ title, key }) => `${title} (${key})` },
          { header: t(WORDS.value), kind: 'number', cell: valueOf },
          { header: t(WORDS.clause), cell: ({ clause }) => clause },
          { header: appliesTo, cell: (one) => list(one.rules.map((rule) => rules[rule] ?? rule)) },
        ]}
      />
      <Part
        title={t('読み取らなかった列', 'Columns not read')}
        about={t(
          '見出しを解釈できず、照査に用いていません。必要な内容であれば、見出しを様式に合わせて再提出してください。',
          "These were not understood, and took no part in the check. If one matters, give it the template's header and resubmit.",
        )}
        items={ignored}
        columns={[
          { header: t(WORDS.cell), cell: ({ cell }) => cell },
          { header: t('見出し', 'Header'), kind: 'wide', cell: ({ header }) => header },
        ]}
      />
      {excluded && (
        <Part
          title={t('設計から除いた記載', 'Left out of the design')}
          about={t(
            '設計に含まれないものとして扱い、照査していません。',
            'These were taken to be no part of the design, and were not checked.',
          )}
          items={excluded}
          columns={[
            { header: t(WORDS.cell), cell: ({ cell }) => cell },
            { header: t('理由', 'Reason'), kind: 'tight', cell: ({ why }) => t(EXCLUSIONS[why]) },
            { header: t('記載内容', 'Text'), kind: 'wide', cell: ({ text }) => text },
          ]}
        />
      )}
    </>
  );
}

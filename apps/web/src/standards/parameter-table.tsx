import { BASIS_LABELS, HEADERS } from '@pipeaudit/audit/labels';
import type { ParameterView } from '@pipeaudit/service/answers';
import type { ReactNode } from 'react';
import type { PageLabel } from '../lang/labels';
import { useLang } from '../lang/lang';
import { text } from '../lang/text';
import { Badge, Count } from '../ui/badge';
import { Field } from '../ui/fields';
import { Table } from '../ui/table';
import { ParameterValue, ShortValue, valueAfter } from './parameter-value';
import type { Correction, Corrections } from './use-corrections';

export const PAGE = text('基準書のページ', 'Page in the book');
const CONFIRMED: PageLabel = { tone: 'good', ...text('確認済み', 'Confirmed') };
const TO_CONFIRM: PageLabel = { tone: 'busy', ...text('確認（未採用）', 'To be confirmed') };
const TO_CORRECT: PageLabel = { tone: 'revision', ...text('訂正（未採用）', 'To be corrected') };

interface Editing {
  parameter: ParameterView;
  corrections: Corrections;
}

export function ParameterState({
  parameter: { basis, page },
  correction,
}: {
  parameter: ParameterView;
  correction?: Correction;
}): ReactNode {
  if (correction) return <Badge label={correction.value === undefined ? TO_CONFIRM : TO_CORRECT} />;
  return basis && <Badge label={page && basis === 'printed' ? CONFIRMED : BASIS_LABELS[basis]} />;
}

export function PageInput({ parameter, corrections }: Editing): ReactNode {
  const { t } = useLang();
  const correction = corrections.of(parameter);
  return (
    <input
      className="page-number"
      aria-label={`${t(parameter.title)} ${t(PAGE)}`}
      aria-invalid={correction?.page === ''}
      maxLength={40}
      placeholder={parameter.page ?? undefined}
      value={correction?.page ?? ''}
      onChange={({ target }) => corrections.edit(parameter, { page: target.value })}
    />
  );
}

function Editor({ parameter, corrections }: Editing): ReactNode {
  const { t } = useLang();
  const correction = corrections.of(parameter);
  const clause = parameter.clause ? t(parameter.clause) : '';
  return (
    <div className="stack">
      <ParameterValue
        parameter={parameter}
        value={valueAfter(parameter, correction)}
        onChange={(value) => corrections.edit(parameter, { value })}
      />
      <Field label={t(HEADERS.clause)}>
        {(attributes) => (
          <input
            {...attributes}
            className="clause"
            maxLength={200}
            value={correction?.clause ?? clause}
            onChange={({ target }) =>
              corrections.edit(parameter, { clause: target.value === clause ? undefined : target.value })
            }
          />
        )}
      </Field>
    </div>
  );
}

interface ParameterTableProps {
  items: ParameterView[];
  /** With these, each row takes a page, and opens to a form. */
  corrections?: Corrections;
  /** Shows each table in its row, to be read beside the book. */
  inFull: boolean;
}

export function ParameterTable({ items, corrections, inFull }: ParameterTableProps): ReactNode {
  const { t } = useLang();
  const Value = inFull ? ParameterValue : ShortValue;
  return (
    <Table
      label={t('基準の数値', "The standard's numbers")}
      items={items}
      keyOf={({ key }) => key}
      columns={[
        { header: t(HEADERS.statement), kind: 'wide', opens: true, cell: ({ title }) => t(title) },
        {
          header: t(HEADERS.value),
          kind: inFull ? undefined : 'number',
          cell: (one) => <Value parameter={one} value={valueAfter(one, corrections?.of(one))} />,
        },
        { header: t(HEADERS.clause), cell: ({ clause }) => clause && t(clause) },
        {
          header: t('根拠', 'Basis'),
          kind: 'tight',
          cell: (one) => <ParameterState parameter={one} correction={corrections?.of(one)} />,
        },
        {
          header: t('関係する設計', 'Designs'),
          kind: 'number',
          cell: ({ designs }) => <Count value={designs} />,
        },
        {
          header: t(PAGE),
          kind: 'tight',
          cell: (one) => (corrections ? <PageInput parameter={one} corrections={corrections} /> : one.page),
        },
      ]}
      detail={(one) =>
        corrections ? (
          <Editor parameter={one} corrections={corrections} />
        ) : (
          <ParameterValue parameter={one} value={one.value} />
        )
      }
    />
  );
}

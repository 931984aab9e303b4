import { HEADERS } from '@pipeaudit/audit/labels';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useLang } from '../lang/lang';
import { Button } from '../ui/button';
import { Empty } from '../ui/notice';
import { Section } from '../ui/page';
import { Table } from '../ui/table';
import { AdoptChanges, ChangedMeanwhile } from './adopt-changes';
import { PAGE, PageInput, ParameterState } from './parameter-table';
import { ParameterValue, ShortValue } from './parameter-value';
import { type Shown, STANDARD_SCREENS, standardAddress, StandardScreen } from './standard-screen';
import { useCorrections } from './use-corrections';

function Corrections({ id, standard }: Shown): ReactNode {
  const { t } = useLang();
  const corrections = useCorrections(id, { keepsEmpty: true });
  const rows = corrections.all.flatMap((correction) =>
    standard.items
      .filter(({ key }) => key === correction.key)
      .map((parameter) => ({ correction, parameter })),
  );
  if (rows.length === 0) {
    return (
      <Empty title={t('入力した確認・訂正はありません', 'No confirmation or correction has been entered')}>
        <Link to={standardAddress('parameters', id)}>{t(STANDARD_SCREENS.parameters)}</Link>
      </Empty>
    );
  }
  return (
    <>
      <Section title={t(standard.title)}>
        <Table
          label={t('確認・訂正の内容', 'The confirmations and corrections')}
          items={rows}
          keyOf={({ parameter }) => parameter.key}
          columns={[
            {
              header: t(HEADERS.statement),
              kind: 'wide',
              cell: ({ parameter, correction }) => (
                <div className="stack close">
                  <span>
                    {t(parameter.title)} <ParameterState parameter={parameter} correction={correction} />
                  </span>
                  <ChangedMeanwhile
                    parameter={parameter}
                    version={correction.version}
                    onSeen={() => corrections.edit(parameter, { version: parameter.version })}
                  />
                </div>
              ),
            },
            {
              header: t('現在の値', 'Present value'),
              cell: ({ parameter, correction: { value, version } }) =>
                value === undefined && version === parameter.version ? (
                  <ShortValue parameter={parameter} value={parameter.value} />
                ) : (
                  <ParameterValue parameter={parameter} value={parameter.value} other={value} />
                ),
            },
            {
              header: t('訂正後の値', 'Corrected value'),
              cell: ({ parameter, correction: { value } }) =>
                value === undefined ? (
                  <span className="quiet">{t('同じ', 'The same')}</span>
                ) : (
                  <ParameterValue parameter={parameter} value={value} />
                ),
            },
            {
              header: t(HEADERS.clause),
              cell: ({ parameter: { clause }, correction }) => correction.clause ?? (clause && t(clause)),
            },
            {
              header: t(PAGE),
              kind: 'tight',
              cell: ({ parameter }) => <PageInput parameter={parameter} corrections={corrections} />,
            },
            {
              header: t('操作', 'Actions'),
              kind: 'tight',
              cell: ({ parameter: { key, title } }) => (
                <Button
                  aria-label={`${t(title)} ${t('取りやめる', 'Drop')}`}
                  onClick={() => corrections.drop(key)}
                >
                  {t('取りやめる', 'Drop')}
                </Button>
              ),
            },
          ]}
        />
      </Section>
      <AdoptChanges
        id={id}
        changes={{ corrections: rows.map(({ correction }) => correction) }}
        onAdopted={corrections.clear}
      >
        {t(
          `${rows.length} 項目を、これまでの確認・訂正に加えます。新しい提出には直ちに、保管中の設計には次回の再照査で反映されます。`,
          "They are added to the office's earlier corrections. New uploads use them at once, and the archive from the next re-check.",
        )}
      </AdoptChanges>
    </>
  );
}

export function CorrectionsPage(): ReactNode {
  const { t } = useLang();
  return (
    <StandardScreen
      screen="corrections"
      about={t(
        '入力した内容を見直し、保管中の設計への影響を確かめてから採用します。試算では何も変更されません。',
        "Read over what you entered, and see what it does to the archive's designs before you adopt it. A preview changes nothing.",
      )}
      body={Corrections}
    />
  );
}

import type { Question } from '@pipeaudit/audit';
import { HEADERS } from '@pipeaudit/audit/labels';
import type { MeaningView, ReadingView } from '@pipeaudit/service/answers';
import type { ReactNode } from 'react';
import { useLang } from '../lang/lang';
import { Badge } from '../ui/badge';
import { Field } from '../ui/fields';
import { Table } from '../ui/table';
import { DraftButton } from './draft-button';
import { type Draft, draftFor } from './drafts';
import { MeaningList } from './meaning-fields';
import { conditionFor } from './meanings';
import type { Editing } from './sheet-section';
import { WAITING } from './words';

type Supply = Extract<Draft, { of: 'condition' }>;

interface ValueFieldProps {
  condition: MeaningView;
  value: string;
  onChange: (value: string) => void;
}

function ValueField({
  condition: { header, choices, note, id },
  value,
  onChange,
}: ValueFieldProps): ReactNode {
  const { t } = useLang();
  const reach = id.startsWith('pipes.')
    ? t('記載のないすべての管路に用います。', 'It serves every pipe that states none.')
    : t('設計書に記載がない場合に用います。', 'It serves if the workbook states none.');
  return (
    <Field label={t(header)} hint={`${reach} ${note ? t(note) : ''}`}>
      {(attributes) =>
        choices ? (
          <select {...attributes} required value={value} onChange={({ target }) => onChange(target.value)}>
            <option value="">{t('選んでください', 'Choose one')}</option>
            {choices.map((choice) => (
              <option key={choice.ja}>{t(choice)}</option>
            ))}
          </select>
        ) : (
          <input
            {...attributes}
            required
            maxLength={100}
            value={value}
            onChange={({ target }) => onChange(target.value)}
          />
        )
      }
    </Field>
  );
}

/** The conditions that the questions ask for, and those that a reviewer has supplied. */
export function SuppliedSection(
  props: Editing & Pick<ReadingView, 'supplied'> & { questions: Question[] },
): ReactNode {
  const { supplied, questions, meanings, drafts } = props;
  const { t } = useLang();
  const title = t('審査者が補う条件', 'Conditions that the reviewer supplies');
  const all = meanings.columns.filter(({ canSupply }) => canSupply);
  const withId = (meaning?: string): MeaningView | undefined => all.find(({ id }) => id === meaning);
  const asked = drafts
    ? questions.flatMap(({ missing }) => missing.flatMap((one) => conditionFor(one, meanings) ?? []))
    : [];
  const given = [...supplied, ...(drafts?.all ?? [])].flatMap(({ meaning, ...one }) =>
    'of' in one && one.of !== 'condition' ? [] : (withId(meaning) ?? []),
  );
  const listed = [...new Set([...given, ...asked])];
  const targetFor = ({ id, header }: MeaningView): Supply => ({
    of: 'condition',
    meaning: id,
    name: t(header),
  });
  const storedOf = ({ id }: MeaningView): ReadingView['supplied'][number] | undefined =>
    supplied.find(({ meaning }) => meaning === id);
  const inWords = ({ choices }: MeaningView, value = ''): string => {
    const choice = choices?.find((one) => Object.values(one).includes(value));
    return choice ? t(choice) : value;
  };
  const stateOf = (condition: MeaningView): ReactNode => {
    const stored = storedOf(condition);
    if (!stored)
      return (
        asked.includes(condition) &&
        t('設計書に記載がなく、確認事項になっています。', 'A question asks for it.')
      );
    return stored.isUsed
      ? t(`審査者の入力（${stored.by}）`, `Supplied by the reviewer (${stored.by})`)
      : t(
          '用いていません。設計書に記載があるか、未読取の列に記載されている可能性があります。',
          'Not used: the workbook states it, or a column that was not read may.',
        );
  };
  const valueOf = (condition: MeaningView): ReactNode => {
    const draft = drafts && draftFor(drafts, targetFor(condition));
    if (!draft) return <b>{inWords(condition, storedOf(condition)?.value)}</b>;
    return (
      <>
        <Badge label={WAITING} /> <b>{draft.value ?? t('入力を取り消す', 'Take it back')}</b>
      </>
    );
  };
  if (!drafts && listed.length === 0) return null;
  return (
    <section className="stack close sheet-reading" aria-label={title}>
      <div className="row">
        <h2>{title}</h2>
        {drafts && (
          <DraftButton<{ meaning: string; value: string }>
            label={t('条件を追加', 'Add a condition')}
            title={title}
            initial={{ meaning: '', value: '' }}
            onChosen={({ meaning, value }) => drafts.put({ ...targetFor(withId(meaning)!), value })}
          >
            {({ meaning, value }, set) => (
              <>
                <MeaningList
                  label={t('条件', 'Condition')}
                  usual={all}
                  all={all}
                  value={meaning}
                  onChange={(id) => set({ meaning: id, value: '' })}
                />
                {meaning && (
                  <ValueField
                    condition={withId(meaning)!}
                    value={value}
                    onChange={(typed) => set({ meaning, value: typed })}
                  />
                )}
              </>
            )}
          </DraftButton>
        )}
      </div>
      <p className="quiet">
        {t(
          '図面などで確認できた条件を入力できます。値はこの設計だけに用い、結果には審査者の入力として記載します。',
          "Supply a condition that you have confirmed, from a drawing for example. It serves this design only, and the result shows it as the reviewer's.",
        )}
      </p>
      {listed.length > 0 && (
        <Table
          label={title}
          items={listed}
          keyOf={({ id }) => id}
          columns={[
            { header: t('条件', 'Condition'), cell: ({ header }) => t(header) },
            { header: t(HEADERS.value), cell: valueOf },
            { header: t('状況', 'State'), cell: stateOf },
            drafts !== undefined && {
              header: t('操作', 'Action'),
              kind: 'tight',
              cell: (condition) => {
                const [target, stored] = [targetFor(condition), storedOf(condition)];
                return (
                  <DraftButton<string>
                    label={t('入力', 'Supply')}
                    title={target.name}
                    opensAt={['supply', condition.id]}
                    initial={inWords(condition, (draftFor(drafts, target) ?? stored)?.value)}
                    onChosen={(value) => drafts.put({ ...target, value })}
                    takeBack={
                      stored && { label: t('入力を取り消す', 'Take it back'), act: () => drafts.put(target) }
                    }
                  >
                    {(value, onChange) => <ValueField {...{ condition, value, onChange }} />}
                  </DraftButton>
                );
              },
            },
          ]}
        />
      )}
    </section>
  );
}

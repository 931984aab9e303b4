import type { ChangesBody } from '@pipeaudit/service/answers';
import type { ReactNode } from 'react';
import { useLang } from '../lang/lang';
import { Button } from '../ui/button';
import { Field } from '../ui/fields';
import { Section } from '../ui/page';
import { AdoptChanges } from './adopt-changes';
import { AmendmentFields, type NewAmendment } from './amendment-fields';
import { type Shown, StandardScreen, useEntered } from './standard-screen';

type NewEdition = NonNullable<ChangesBody['edition']>;

const BLANK: NewAmendment = { clause: '', before: '', after: '' };

function Edition({ id, standard }: Shown): ReactNode {
  const { t } = useLang();
  const [edition, store] = useEntered<NewEdition>('edition', id, {
    title: '',
    from: '',
    amendments: [BLANK],
  });
  const { title, from, amendments } = edition;
  const setAmendments = (next: NewAmendment[]): void => store({ ...edition, amendments: next });
  const taken = amendments.flatMap(({ parameters = [] }) => parameters.map(({ key }) => key));
  return (
    <>
      <Section
        title={t('新しい版', 'The new edition')}
        about={t(`改定元: ${standard.title.ja}`, `It revises ${standard.title.en}.`)}
      >
        <div className="pair">
          <Field label={t('名称', 'Title')}>
            {(attributes) => (
              <input
                {...attributes}
                maxLength={200}
                value={title}
                onChange={({ target }) => store({ ...edition, title: target.value })}
              />
            )}
          </Field>
          <Field
            label={t('適用開始日', 'Applies from')}
            hint={t(
              '前日までは改定元の基準で照査します。試算では、この日以降の結果を今すぐ確かめられます。',
              'Until this date the earlier edition governs. A preview shows now what will happen then.',
            )}
          >
            {(attributes) => (
              <input
                {...attributes}
                type="date"
                max="9999-12-31"
                value={from}
                onChange={({ target }) => store({ ...edition, from: target.value })}
              />
            )}
          </Field>
        </div>
      </Section>
      {amendments.map((amendment, at) => (
        <Section
          key={at}
          title={t(`改定項目 ${at + 1}`, `Amendment ${at + 1}`)}
          actions={
            amendments.length > 1 && (
              <Button onClick={() => setAmendments(amendments.toSpliced(at, 1))}>
                {t('この改定項目を削除', 'Remove this amendment')}
              </Button>
            )
          }
        >
          <AmendmentFields
            amendment={amendment}
            items={standard.items}
            taken={taken}
            onChange={(next) => setAmendments(amendments.with(at, next))}
          />
        </Section>
      ))}
      <div>
        <Button onClick={() => setAmendments([...amendments, BLANK])}>
          {t('改定項目を追加', 'Add an amendment')}
        </Button>
      </div>
      <AdoptChanges id={id} changes={{ edition }} onAdopted={() => store(undefined)}>
        {t(
          '適用開始日から、新しい提出をこの版で照査します。保管中の設計は、その日以降の最初の再照査でこの版に移ります。採用は後から取り消せます。',
          'From its date, new uploads are checked against this edition. The archive moves to it at the first re-check on or after that date. The adoption can be withdrawn later.',
        )}
      </AdoptChanges>
    </>
  );
}

export function EditionPage(): ReactNode {
  const { t } = useLang();
  return (
    <StandardScreen
      screen="edition"
      about={t(
        '新旧対照表の項目ごとに、条項、改定前後の文、変わる数値を入力します。文言だけの改定は、数値を選ばずに入力してください。',
        'For each amendment, enter its clause, its old and new text, and the numbers that it changes. A change of wording alone needs no number.',
      )}
      body={Edition}
    />
  );
}

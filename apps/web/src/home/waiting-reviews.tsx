import { HEADERS, REVIEW_STATE_LABELS } from '@pipeaudit/audit/labels';
import type { HomeView } from '@pipeaudit/service/answers';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useUser } from '../api/hooks';
import { archiveAddress } from '../archive/archive-filters';
import { formatCount } from '../lang/format';
import { UNASSIGNED } from '../archive/labels';
import { useLang } from '../lang/lang';
import { Count } from '../ui/badge';
import { Section } from '../ui/page';
import { type Column, Table } from '../ui/table';

type Person = HomeView['reviews'][number];

const WAITING = ['open', 'sent', 'answered'] as const;

export function WaitingReviews({ reviews }: Pick<HomeView, 'reviews'>): ReactNode {
  const { t } = useLang();
  const { name } = useUser();
  const title = t('担当者ごとの審査', 'Reviews waiting on each person');
  const people = reviews
    .filter(({ states }) => WAITING.some((state) => states[state] > 0))
    .sort((a, b) => Number(b.assignee === name) - Number(a.assignee === name));
  const nameOf = ({ assignee }: Person): string => assignee ?? t(UNASSIGNED);
  const stateColumn = (review: (typeof WAITING)[number]): Column<Person> => ({
    header: t(REVIEW_STATE_LABELS[review]),
    kind: 'number',
    cell: (person) => {
      const { assignee, states } = person;
      if (states[review] === 0) return <Count value={0} />;
      const count = formatCount(states[review]);
      return (
        <Link
          className="tally"
          to={archiveAddress({ review, ...(assignee === null ? { unassigned: true } : { assignee }) })}
          aria-label={`${nameOf(person)} ${t(REVIEW_STATE_LABELS[review])} ${count}`}
        >
          {count}
        </Link>
      );
    },
  });
  return (
    <Section title={title}>
      {people.length === 0 ? (
        <p>{t('すべての審査が完了しています。', 'Every review is signed off.')}</p>
      ) : (
        <Table
          label={title}
          items={people}
          keyOf={nameOf}
          columns={[
            {
              header: t(HEADERS.assignee),
              cell: (person) =>
                person.assignee === name ? <b>{t(`${name}（ご自身）`, `${name} (you)`)}</b> : nameOf(person),
            },
            ...WAITING.map(stateColumn),
          ]}
        />
      )}
    </Section>
  );
}

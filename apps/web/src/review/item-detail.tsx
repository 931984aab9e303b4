import type { OwnFinding, Question } from '@pipeaudit/audit';
import { HEADERS, PHRASES } from '@pipeaudit/audit/labels';
import type { Lang } from '@pipeaudit/design';
import type { ItemView } from '@pipeaudit/service/answers';
import type { ReactNode } from 'react';
import { FindingFacts } from '../design/finding-detail';
import type { Shown } from '../design/shown';
import { formatSubject } from '../lang/format';
import { useLang } from '../lang/lang';
import { text } from '../lang/text';
import { Fact } from '../ui/fact';
import { CellWindow } from './cell-window';
import { isFromEarlier } from './item-badges';
import { ItemReview } from './item-review';
import { Signed } from './signed';

const COMMA = text('、', ', ');

export function subjectsOf({ finding, question, own }: ItemView, lang: Lang): string | undefined {
  if (!question) return finding ? formatSubject(finding, lang) : own?.subject;
  const subjects = question.subjects.map((subject) => formatSubject(subject, lang)).join(COMMA[lang]);
  return subjects + (question.hasMoreSubjects ? PHRASES.andMore[lang] : '');
}

export function cellsOf({ finding, question, own }: ItemView): string[] {
  return (finding ?? question)?.cells ?? (own?.cell ? [own.cell] : []);
}

function QuestionFacts({
  question,
  shown,
  cells,
}: {
  question: Question;
  shown: Shown;
  cells: ReactNode;
}): ReactNode {
  const { t } = useLang();
  return (
    <>
      <Fact name={t(HEADERS.waiting)}>
        {question.rules.flatMap((rule) => shown.overview.rules[rule] ?? []).join(t(COMMA))}
      </Fact>
      {cells}
    </>
  );
}

function OwnFacts({ own, cells }: { own: OwnFinding; cells: ReactNode }): ReactNode {
  const { t } = useLang();
  return (
    <>
      <Fact name={t('内容', 'Finding')}>
        <span className="lines">{own.message}</span>
        <Signed {...own} />
      </Fact>
      {cells}
      <Fact name={t(HEADERS.clause)}>{own.clause}</Fact>
      <Fact name={t(HEADERS.remedy)}>{own.remedy && <b className="lines">{own.remedy}</b>}</Fact>
    </>
  );
}

export function ItemDetail({ item, shown }: { item: ItemView; shown: Shown }): ReactNode {
  const { t } = useLang();
  const { finding, question, own } = item;
  const all = cellsOf(item);
  // The cells of an earlier submission's finding may hold something else in this workbook.
  const hasWindow = all.length > 0 && !isFromEarlier(item);
  const cells = (
    <Fact name={t(HEADERS.cell)}>
      {hasWindow ? <CellWindow key={all.join()} id={shown.id} cells={all} /> : all.join(t(COMMA))}
    </Fact>
  );
  return (
    <dl className="facts">
      {finding && <FindingFacts finding={finding} shown={shown} cells={cells} />}
      {question && <QuestionFacts question={question} shown={shown} cells={cells} />}
      {own && <OwnFacts own={own} cells={cells} />}
      <ItemReview item={item} shown={shown} />
    </dl>
  );
}

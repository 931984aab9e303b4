import { HEADERS } from '@pipeaudit/audit/labels';
import type {
  ColumnView,
  CorrectionView,
  MeaningsView,
  PartView,
  SheetView,
} from '@pipeaudit/service/answers';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { formatCount } from '../lang/format';
import { type Translate, useLang } from '../lang/lang';
import { plural } from '../lang/text';
import { Badge } from '../ui/badge';
import { Table } from '../ui/table';
import { DraftButton } from './draft-button';
import { draftFor, type Drafts } from './drafts';
import { MeaningFields, SheetKindField } from './meaning-fields';
import { type Choice, choiceInWords, IGNORE, oneLine } from './meanings';
import { IGNORED, RECOGNISED, SKIPPED, UNREAD, WAITING } from './words';

export interface Editing {
  meanings: MeaningsView;
  /** Absent when the reading cannot be changed. */
  drafts?: Drafts;
}

export const isUnread = ({ meaning, correction, by, samples }: ColumnView): boolean =>
  !meaning && correction?.meaning !== IGNORE && by !== 'mapping-file' && samples.length > 0;

function Origin({ correction: { by, mapping, notKept } }: { correction: CorrectionView }): ReactNode {
  const { t } = useLang();
  if (mapping)
    return <Link to="/mappings">{t(`対応表「${mapping.name}」`, `The mapping "${mapping.name}"`)}</Link>;
  return (
    <div>
      {t(`審査者の指定（${by}）`, `The reviewer (${by})`)}
      {notKept && (
        <div>
          <small>
            {t(`${notKept.ja}、この設計だけに適用します。`, `For this design only: ${notKept.en}.`)}
          </small>
        </div>
      )}
    </div>
  );
}

function Waiting({ choice, meanings }: { choice?: Choice; meanings: MeaningsView }): ReactNode {
  const { t } = useLang();
  return (
    choice && (
      <div>
        <Badge label={WAITING} /> <b>{choiceInWords(choice, meanings, t)}</b>
      </div>
    )
  );
}

function ReadAs({ column, meanings }: { column: ColumnView; meanings: MeaningsView }): ReactNode {
  const { t } = useLang();
  const { label, unit, correction, samples } = column;
  if (label) return unit ? `${t(label)} (${unit})` : t(label);
  if (!isUnread(column))
    return samples.length > 0 ? <Badge label={IGNORED} /> : t('（値なし）', '(no values)');
  const chosen = correction && choiceInWords(correction, meanings, t);
  return (
    <>
      <Badge label={UNREAD} />{' '}
      {chosen && (
        <small>
          {t(`この場所では「${chosen}」として読めません。`, `It cannot be read as ${chosen} here.`)}
        </small>
      )}
    </>
  );
}

function titleOf({ layout, label, range, records }: PartView, t: Translate): string {
  if (layout === 'labels') return t('項目名と値', 'Labelled values');
  if (layout === 'lines') return t(`文章形式の計算 ${range}`, `A calculation in prose at ${range}`);
  const size =
    layout === 'rows'
      ? t(`${formatCount(records)} 行`, plural(records, 'row'))
      : t(`${formatCount(records)} 列`, plural(records, 'column'));
  return label
    ? t(`${label.ja}の表 ${range}（${size}）`, `${label.en}: a table at ${range} (${size})`)
    : t(`判別できない表 ${range}（${size}）`, `A table that was not understood, at ${range} (${size})`);
}

interface PartProps extends Editing {
  sheet: string;
  part: PartView;
  /** What the reviewer says that the sheet holds. */
  told?: string;
}

function Part({ sheet, part, told, meanings, drafts }: PartProps): ReactNode {
  const { t } = useLang();
  const comma = t('、', ', ');
  const title = titleOf(part, t);
  const kind = part.layout === 'rows' && told && told !== IGNORE && told !== 'conditions' ? told : part.kind;
  const targetFor = ({
    cell,
    header,
  }: ColumnView): { of: 'column'; cell: string; header: string; name: string } & Choice => ({
    of: 'column',
    cell,
    header,
    name: t(`「${oneLine(header)}」（${cell}）`, `"${oneLine(header)}" (${cell})`),
  });
  const corrector = (column: ColumnView, { put }: Drafts): ReactNode => {
    const target = targetFor(column);
    const { meaning, unit } = draftFor(drafts!, target) ?? column.correction ?? column;
    return (
      <DraftButton<Choice>
        label={t('修正', 'Correct')}
        title={target.name}
        opensAt={
          part.columns.find(({ cell }) => cell === column.cell) === column ? ['cell', column.cell] : undefined
        }
        initial={{ meaning, unit }}
        onChosen={(choice) => put({ ...target, ...choice })}
        takeBack={column.correction && { label: choiceInWords({}, meanings, t), act: () => put(target) }}
      >
        {(choice, onChange) => (
          <>
            <p>{`${t('値の例', 'Sample values')}: ${column.samples.join(comma)}`}</p>
            <MeaningFields {...{ meanings, kind, choice, onChange }} printedUnits={column.printedUnits} />
          </>
        )}
      </DraftButton>
    );
  };
  return (
    <>
      <h3>{title}</h3>
      {!part.kind && drafts && (
        <p className="quiet">
          {t(
            '行を区別する列（管路番号、節点番号、区間、測点など）と、値の列を指定すると、表として読み取ります。',
            'To have it read, name the column that tells its rows apart (a pipe, a node, a section or a station), and its columns of values.',
          )}
        </p>
      )}
      <Table
        label={`${sheet}: ${title}`}
        items={part.columns}
        keyOf={({ cell }) => cell}
        columns={[
          { header: t(HEADERS.cell), kind: 'tight', cell: ({ cell }) => cell.slice(sheet.length + 1) },
          { header: t('設計書の見出し', 'Header in the workbook'), cell: ({ header }) => oneLine(header) },
          { header: t('値の例', 'Sample values'), cell: ({ samples }) => samples.join(comma) },
          {
            header: t('読み取った項目', 'Read as'),
            cell: (column) => (
              <>
                <ReadAs column={column} meanings={meanings} />
                <Waiting choice={drafts && draftFor(drafts, targetFor(column))} meanings={meanings} />
              </>
            ),
          },
          {
            header: t('判定の根拠', 'Known by'),
            cell: ({ correction, by }) =>
              correction ? <Origin correction={correction} /> : by && t(RECOGNISED[by]),
          },
          drafts !== undefined && {
            header: t('操作', 'Action'),
            kind: 'tight',
            cell: (column) => corrector(column, drafts),
          },
        ]}
      />
    </>
  );
}

export function SheetSection({
  sheet,
  isUnreadOnly,
  meanings,
  drafts,
}: Editing & { sheet: SheetView; isUnreadOnly: boolean }): ReactNode {
  const { t } = useLang();
  const { name, skipped, correction } = sheet;
  const title = t(`シート「${name}」`, `Sheet "${name}"`);
  const target: { of: 'sheet'; sheet: string; name: string } & Choice = {
    of: 'sheet',
    sheet: name,
    name: title,
  };
  const draft = drafts && draftFor(drafts, target);
  const told = (draft ?? correction)?.meaning;
  const parts = sheet.parts
    .map((part) => (isUnreadOnly ? { ...part, columns: part.columns.filter(isUnread) } : part))
    .filter(({ columns }) => columns.length > 0 && skipped !== 'mapping');
  const isMarked = skipped === 'hidden' || skipped === 'unknown';
  if (isUnreadOnly && parts.length === 0 && !isMarked) return null;
  return (
    <section className="stack close sheet-reading" aria-label={title}>
      <div className="row">
        <h2>{title}</h2>
        {skipped && <Badge label={SKIPPED[skipped]} />}
        {correction && correction.meaning !== IGNORE && <b>{choiceInWords(correction, meanings, t)}</b>}
        {correction && <Origin correction={correction} />}
        {drafts && (!skipped || isMarked || skipped === 'mapping') && (
          <DraftButton<Choice>
            label={t('シートの内容を指定', 'Say what it is')}
            title={title}
            initial={{ meaning: told }}
            onChosen={(choice) => drafts.put({ ...target, ...choice })}
            takeBack={correction && { label: choiceInWords({}, meanings, t), act: () => drafts.put(target) }}
          >
            {(choice, onChange) => <SheetKindField {...{ meanings, choice, onChange }} canIgnore />}
          </DraftButton>
        )}
        <Waiting choice={draft} meanings={meanings} />
      </div>
      {parts.map((part, index) => (
        <Part key={index} sheet={name} {...{ part, told, meanings, drafts }} />
      ))}
    </section>
  );
}

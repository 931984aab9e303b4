import { type Context } from '@pipeaudit/audit/kit';
import {
  CONDITIONS,
  convertedUnit,
  type Design,
  type Discipline,
  fromSi,
  type Row,
  type RowIn,
  rowsOf,
  significant,
  type Table,
  TABLES,
  type Text,
  text,
} from '@pipeaudit/design';
import { attemptOrDoubt } from '../../analyses/unreadable';

/** A cell whose value is contradicted by something else that is known. */
export interface Disagreement {
  /** The stated cell first, then the cells that say otherwise. */
  cells: (string | undefined)[];
  /** The design's values if the other statement is right, in SI. */
  changes: { row: Row; key: string; value: number | undefined }[];
  words: () => Text;
  /** It is reported only if it decides a rule: it is slight or on the safe side, or another rule already reports it. */
  isQuiet?: boolean;
}

/** One way in which a workbook can say the same thing twice. */
export interface Comparison {
  /** Absent where it matters to several. */
  discipline?: Discipline;
  /** The cells that it looks at. */
  cellsIn: (design: Design) => string[];
  disagreements(c: Context): Disagreement[];
}

/** What something else says of a stated value. */
export interface OtherStatement {
  value: number;
  /** Where it comes from, such as "the catalogue". */
  source: Text;
  cells: (string | undefined)[];
  isQuiet?: boolean;
}

interface Rows {
  conditions: Design['conditions'];
  fittings: RowIn<'fittings'>;
  pipes: RowIn<'pipes'>;
}

function wordsOf(table: Table, key: string, stated: number, { value, source }: OtherStatement): Text {
  const column = table.columns.get(key)!;
  const unit = convertedUnit(column);
  const [own, other] = [stated, value].map((number) =>
    `${significant(unit ? fromSi(number, unit) : number, 4)} ${column.unit ?? ''}`.trimEnd(),
  );
  return text(
    `${column.label.ja}は ${own} と記入されていますが、${source.ja}では ${other} です。`,
    `${column.label.en} is stated as ${own}, but is ${other} by ${source.en}.`,
  );
}

/** Compares one column. `other` gives what else is known of a row's value, where that differs. */
export function comparisonOf<Name extends keyof Rows>(
  name: Name,
  key: keyof Rows[Name] & string,
  discipline: Discipline | undefined,
  other: (c: Context, row: Rows[Name], stated: number) => OtherStatement | undefined,
): Comparison {
  const table: Table = { ...TABLES, conditions: CONDITIONS }[name];
  const rowsIn = (design: Design): Rows[Name][] =>
    ((name === 'conditions' ? [design.conditions] : rowsOf(design, name)) as Rows[Name][]).filter(
      (row) => row[key] !== undefined && row.source.cells[key],
    );
  return {
    discipline,
    cellsIn: (design) => rowsIn(design).map(({ source }) => source.cells[key]),
    disagreements: (c) =>
      rowsIn(c.design).flatMap((row) => {
        const stated = row[key] as number;
        const found = attemptOrDoubt(c, () => other(c, row, stated));
        return found
          ? {
              cells: [row.source.cells[key], ...found.cells],
              changes: [{ row, key, value: found.value }],
              words: () => wordsOf(table, key, stated, found),
              isQuiet: found.isQuiet,
            }
          : [];
      }),
  };
}

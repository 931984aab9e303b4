import { type CalcRecord, columnLetters, type Design, designOf, type Discipline } from '@pipeaudit/design';
import { type Link, type Printed, QUANTITIES, type QuantityKey, UNITS } from '@pipeaudit/design';

/** Numbers as a sheet shows them, each in its quantity's usual unit. The text keeps the printed digits. */
export type Shown = Partial<Record<QuantityKey, string>>;

/** A row of typed numbers, from column A on. It is called R and its row number. */
export function recordOf(row: number, shown: Shown, sheet = 'Sheet'): CalcRecord {
  const values = (Object.entries(shown) as [QuantityKey, string][]).map(([key, digits], column): Printed => {
    const { unit } = QUANTITIES[key].column;
    const si = unit ? UNITS[unit].si : 1;
    const step = si / 10 ** (digits.split('.')[1]?.length ?? 0);
    return { key, cell: `${sheet}!${columnLetters(column)}${row}`, value: Number(digits) * si, step };
  });
  return { name: `R${row}`, pipe: `R${row}`, values, taken: [] };
}

/** The record, with the numbers of others that stand to it in this way. */
export function taking(record: CalcRecord, of: Link, ...others: CalcRecord[]): CalcRecord {
  return { ...record, taken: others.flatMap(({ values }) => values.map((value) => ({ ...value, of }))) };
}

export function cellOf({ values }: CalcRecord, key: QuantityKey): string {
  return values.find((value) => value.key === key)!.cell;
}

/** A design that holds these calculations and no network. */
export function printedDesign(records: CalcRecord[], discipline: Discipline = 'hydraulics'): Design {
  return { ...designOf({}), workings: [{ discipline, given: [], records }] };
}

/** The same, from rows 1, 2, 3 and so on. */
export function tableOf(rows: readonly Shown[], discipline?: Discipline): Design {
  return printedDesign(
    rows.map((shown, index) => recordOf(index + 1, shown)),
    discipline,
  );
}

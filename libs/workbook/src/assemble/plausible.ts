import {
  type Column,
  convertedUnit,
  fromSi,
  isUsual,
  type Row,
  type Table,
  text,
  valueOf,
} from '@pipeaudit/design';
import { type Notes } from '../notes';

const inOwnUnit = (value: number, column: Column): number => {
  const unit = convertedUnit(column);
  return unit ? fromSi(value, unit) : value;
};

/** Reports values that are possible, but so unusual that the unit has probably slipped. They are still used. */
export function doubtUnusual(rows: Row[], { columns }: Table, notes: Notes): void {
  for (const column of columns.values()) {
    if (!column.usual) continue;
    const [low, high] = column.usual;
    const unit = column.unit ? ` ${column.unit}` : '';
    for (const row of rows) {
      const held = valueOf(row, column.key);
      if (typeof held !== 'number' || held === 0) continue;
      const value = inOwnUnit(held, column);
      if (isUsual(held, column)) continue;
      notes.problem({
        kind: 'doubtful',
        cells: [row.source.cells[column.key]],
        cause: text(
          `${column.label.ja} の ${value}${unit} は、通常の範囲（${low}～${high}${unit}）を外れています。`,
          `${column.label.en} is ${value}${unit}, outside the usual ${low} to ${high}${unit}.`,
        ),
        remedy: text('値と単位を確認してください。', 'Check the value and its unit.'),
      });
    }
  }
}

import { type Column, CONDITIONS, headerOf, type Table, TABLES } from '@pipeaudit/design';
import { page, table } from './markdown';

function notesOn({ required, result, choices, note }: Column): string {
  const listed = Object.values(choices ?? {}).map(({ ja, en }) => (ja === en ? ja : `${ja} (${en})`));
  return [
    required && 'Required.',
    result && "The designer's result.",
    listed.length > 0 && `${listed.join(', ')}.`,
    note?.en,
  ]
    .filter(Boolean)
    .join(' ');
}

function sheet({ label, columns }: Table): string[] {
  const rows = [...columns.values()].map((column) => [
    headerOf(column, 'ja'),
    headerOf(column, 'en'),
    notesOn(column),
  ]);
  return [`## ${label.en} (${label.ja})`, table(['Japanese', 'English', 'Notes'], rows)];
}

export function columnsPage(): string {
  return page(
    '# Columns',
    "Every sheet and column of [the workbook](workbook.md). Only the ids are required: a rule whose input is blank answers `not-checked` and names the column. The designer's results are audited, not used as inputs. The conditions sheet lists its items downwards, and may give any column of the pipes once, for every pipe that leaves it blank.",
    ...[CONDITIONS, ...Object.values(TABLES)].flatMap(sheet),
  );
}

import { type Lang, type Text, text, withoutSheet } from '@pipeaudit/design';
import { type InspectedColumn, type InspectedSheet, type Inspection } from './inspect';
import { widthOf } from './write/sheet-style';

const SKIPPED: Record<NonNullable<InspectedSheet['skipped']>, Text> = {
  empty: text('空のシート', 'empty'),
  findings: text('朱書きの指摘一覧', "a marked copy's list of findings"),
  guide: text('様式の説明', "the template's notes"),
  mapping: text('対応表の指定により読まない', 'not read, as the mapping asks'),
  hidden: text('非表示のため読まない', 'hidden, and not read'),
  unknown: text('表も条件も見つからない', 'no table or condition found'),
};

const RECOGNISED: Record<NonNullable<InspectedColumn['by']>, Text> = {
  word: text('語句', 'by word'),
  symbol: text('記号', 'by symbol'),
  arithmetic: text('計算関係', 'by arithmetic'),
  position: text('位置', 'by position'),
};

function countOf({ layout, rows }: InspectedSheet['tables'][number]): Text {
  if (layout === 'lines') return text('文章形式', 'written as prose');
  const [ja, en] = layout === 'rows' ? ['行', 'row'] : ['列', 'column'];
  return text(`${rows} ${ja}`, `${rows} ${en}${rows === 1 ? '' : 's'}`);
}

function columnLines(columns: (InspectedColumn & { value?: string })[], lang: Lang): string[] {
  const widest = columns.reduce((width, { header }) => Math.max(width, widthOf(header)), 0);
  return columns.map(({ cell, header, label, unit, value, by }) => {
    const meaning = label
      ? `${label[lang]}${unit ? ` [${unit}]` : ''}`
      : text('（使用しない）', '(not used)')[lang];
    const padded = header + ' '.repeat(widest - widthOf(header));
    return `    ${withoutSheet(cell).padEnd(6)}${padded}  → ${meaning}${value === undefined ? '' : ` = ${value}`}${by ? `  <${RECOGNISED[by][lang]}>` : ''}`;
  });
}

function sheetLines({ name, skipped, tables, labels }: InspectedSheet, lang: Lang): string[] {
  const title = text(`シート「${name}」`, `Sheet "${name}"`)[lang];
  if (skipped) return [`${title}: ${SKIPPED[skipped][lang]}`];
  return [
    title,
    ...tables.flatMap((table) => [
      `  ${text(`${table.label.ja}の表 ${table.range}、`, `${table.label.en} table at ${table.range}, `)[lang]}${countOf(table)[lang]}`,
      ...columnLines(table.columns, lang),
    ]),
    ...(labels.length > 0
      ? [`  ${text('条件', 'Labelled values')[lang]}`, ...columnLines(labels, lang)]
      : []),
  ];
}

function listed(cells: string[]): string {
  return cells.slice(0, 3).join(', ') + (cells.length > 3 ? ` (+${cells.length - 3})` : '');
}

/** The inspection as text for a terminal. */
export function formatInspection(inspection: Inspection, lang: Lang): string {
  const { sheets, design, error, problems, assumptions, ignored } = inspection;
  const section = (title: Text, lines: string[]): string[] =>
    lines.length > 0 ? [title[lang], ...lines.map((line) => `  ${line}`)] : [];
  const shown = new Set(
    sheets.flatMap(({ tables }) => tables.flatMap(({ columns }) => columns.map(({ cell }) => cell))),
  );
  const counts = design?.rows.map(({ label, count }) => `${label[lang]} ${count}`).join(', ');
  const sections = [
    ...sheets.map((sheet) => sheetLines(sheet, lang)),
    section(
      text('EPANET のセクションと行数', 'EPANET sections, and their lines'),
      (inspection.sections ?? []).map(({ name, lines }) => `[${name}] ${lines}`),
    ),
    section(
      text('読み方の仮定', 'Assumptions'),
      assumptions.map(({ cells, statement }) => `${listed(cells)}: ${statement[lang]}`),
    ),
    section(
      text('問題のあるセル', 'Problems'),
      problems.map(({ cells, cause, remedy }) => `${listed(cells)}: ${cause[lang]} ${remedy[lang]}`),
    ),
    section(
      text(
        '設計に含めないもの（取消線、合計に含まれない非表示行）',
        'No part of the design: struck out, or hidden and left out of the totals',
      ),
      (inspection.excluded ?? []).map(({ cell, text: typed }) => `${cell}: ${typed}`),
    ),
    section(
      text('そのほか読まなかったもの', 'Also passed over'),
      ignored.filter(({ cell }) => !shown.has(cell)).map(({ cell, header }) => `${cell}: ${header}`),
    ),
    [error?.[lang] ?? `${text('読み取り結果', 'Read')[lang]}: ${counts}`],
  ];
  return sections
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.map((line) => line.replace(/\p{Cc}/gu, ' ')).join('\n'))
    .join('\n\n');
}

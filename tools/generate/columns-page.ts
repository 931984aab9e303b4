import { type Column, CONDITIONS, headerOf, type Lang, type Table, TABLES } from '@pipeaudit/design';
import { page, table, wordsIn } from './markdown';

function notesOn({ required, result, choices, note }: Column, lang: Lang): string {
  const t = wordsIn(lang);
  const listed = Object.values(choices ?? {}).map(({ ja, en }) => (ja === en ? ja : t(ja, `${ja} (${en})`)));
  return [
    required && t('必須。', 'Required.'),
    result && t('設計者の計算値。', "The designer's result."),
    listed.length > 0 && t(`${listed.join('、')}。`, `${listed.join(', ')}.`),
    note?.[lang],
  ]
    .filter(Boolean)
    .join(t('', ' '));
}

function sheet({ label, columns }: Table, lang: Lang): string[] {
  const t = wordsIn(lang);
  const rows = [...columns.values()].map((column) => [
    headerOf(column, 'ja'),
    headerOf(column, 'en'),
    notesOn(column, lang),
  ]);
  return [
    `## ${t(label.ja, `${label.en} (${label.ja})`)}`,
    table([t('見出し', 'Japanese'), t('英語の見出し', 'English'), t('説明', 'Notes')], rows),
  ];
}

export function columnsPage(lang: Lang): string {
  const t = wordsIn(lang);
  return page(
    'columns',
    lang,
    t('列の一覧', 'Columns'),
    t(
      '[設計書](workbook.md)の様式にある、すべてのシートと列です。必須なのは番号だけです。必要な値が空欄の照査項目は「未照査」となり、記入が必要な列が示されます。設計者の計算値は検算の対象で、ほかに求める方法がない場合に限り入力として使います。「設計条件」シートは項目を縦に並べます。「管路」のどの列も「設計条件」に一度書けば、その列が空欄のすべての管路に適用されます。',
      "Every sheet and column of [the workbook](workbook.md). Only the ids are required: a rule whose input is blank answers `not-checked` and names the column. The designer's results are recalculated, and are inputs only where nothing else gives them. The conditions sheet lists its items downwards, and may give any column of the pipes once, for every pipe that leaves it blank.",
    ),
    ...[CONDITIONS, ...Object.values(TABLES)].flatMap((one) => sheet(one, lang)),
  );
}

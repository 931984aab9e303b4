import { clauseOf } from '@pipeaudit/audit';
import { type Lang } from '@pipeaudit/design';
import { code, page, table, wordsIn } from '../markdown';
import { type Clause, type Source } from './clause';
import { GENERAL, SOURCES } from './sources';

function linkTo(rule: string): string {
  return `[${code(rule)}](rules/${rule.split('.')[0]}.md#${rule.replace('.', '')})`;
}

function cellsOf({ asks, rules, gap }: Clause, lang: Lang): string[] {
  return [asks[lang], rules.map(linkTo).join(', ') || wordsIn(lang)('なし', 'None'), gap?.[lang] ?? ''];
}

function headersIn(lang: Lang): string[] {
  return wordsIn(lang)(
    '条項,内容,照査項目,理由・照査しない部分',
    'Clause,Asks that,Rules,Why none or what is left out',
  ).split(',');
}

function countsOf(clauses: readonly Clause[]): string[] {
  const ruled = clauses.filter(({ rules }) => rules.length > 0);
  const whole = ruled.filter(({ gap }) => !gap).length;
  return [clauses.length, whole, ruled.length - whole, clauses.length - ruled.length].map(String);
}

function section({ title, about, packs, clauses }: Source, lang: Lang): string[] {
  const t = wordsIn(lang);
  const named = packs.map(code).join(t('、', ', '));
  return [
    `## ${title[lang]}`,
    t(`${about.ja}基準パックは ${named} です。`, `${about.en} Packs: ${named}.`),
    table(
      headersIn(lang),
      clauses.map((clause) => [clauseOf(clause.where)[lang], ...cellsOf(clause, lang)]),
    ),
  ];
}

export function coveragePage(lang: Lang): string {
  const t = wordsIn(lang);
  return page(
    'coverage',
    lang,
    t('条項と照査項目の対応', 'Coverage of the clauses'),
    t(
      '5 つの資料の照査できる条項ごとに、それを照査する[照査項目](rules.md)か、照査項目がない理由を示します。**この一覧は、言語モデルが資料を読んで作成したもので、技術者による確認は受けていません。** 条項の内容は要約です。抜けや区切り方の違いがありうるため、基準書と照らして使ってください。',
      "Each checkable clause of the five sources, with the [rules](rules.md) that check it or the reason that it has none. **The list is a language model's reading of the sources, and no engineer has reviewed it.** The clauses are in our own words. It may miss some, or divide them otherwise than you would, so use it beside the guideline.",
    ),
    table(
      t(
        '資料,条項,照査する,一部を照査する,照査しない',
        'Source,Clauses,Checked,Checked in part,No rule',
      ).split(','),
      [
        ...SOURCES.map(({ title, clauses }) => [title[lang], ...countsOf(clauses)]),
        [t('合計', 'All'), ...countsOf(SOURCES.flatMap(({ clauses }) => clauses))],
      ],
    ),
    t(
      '「一部を照査する」には、設計者の記載によるものと、本文を参照できず他の方法によるものを含みます。[制限事項](limits.md)も参照してください。',
      '"In part" includes a clause that is taken on the designer\'s word, and one whose method comes from elsewhere because its text was not available. See also the [limits](limits.md).',
    ),
    ...SOURCES.flatMap((source) => section(source, lang)),
    t('## 資料によらない照査', '## Checks of any submission'),
    table(
      headersIn(lang).slice(1),
      GENERAL.map((clause) => cellsOf(clause, lang)),
    ),
  );
}

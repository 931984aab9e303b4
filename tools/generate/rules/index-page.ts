import { type Lang } from '@pipeaudit/design';
import { type Pack, ruleKey } from '@pipeaudit/audit';
import { PackLibrary } from '@pipeaudit/rules';
import { code, page, table, wordsIn } from '../markdown';
import { PREFIXES, rulesOf } from './prefixes';

function listOf(prefix: string, packs: readonly Pack[], lang: Lang): string[] {
  const t = wordsIn(lang);
  const rows = rulesOf(prefix).map(({ id, title }) => {
    const having = packs.filter(({ edition }) => edition.has(ruleKey(id)));
    return [
      `[${code(id)}](rules/${prefix}.md#${id.replace('.', '')})`,
      t(title.ja, `${title.en} (${title.ja})`),
      having.length === packs.length ? t('すべて', 'all') : having.map((pack) => pack.id).join(', '),
    ];
  });
  return [
    `## ${prefix}`,
    table([t('規則ID', 'Rule'), t('照査項目', 'Name'), t('基準パック', 'Packs')], rows),
  ];
}

function amendments(pack: Pack, lang: Lang): string[] {
  if (pack.amendments.length === 0) return [];
  const t = wordsIn(lang);
  return [
    t(`## ${pack.extends} から ${pack.id} への改定項目`, `## Amendments from ${pack.extends} to ${pack.id}`),
    table(
      t('改定項目,条項,改定前,改定後,結果への影響', 'Amendment,Clause,Before,After,Changes findings').split(
        ',',
      ),
      pack.amendments.map(({ id, clause, before, after, changes }) => [
        code(id),
        clause[lang],
        before[lang],
        after[lang],
        changes.size > 0 ? t('あり', 'yes') : t('なし（表現のみ）', 'no'),
      ]),
    ),
  ];
}

export function rulesIndexPage(lang: Lang): string {
  const t = wordsIn(lang);
  const packs = PackLibrary.builtIn().list();
  return page(
    'rules',
    lang,
    t('照査項目', 'Rules'),
    t(
      'すべての照査項目と、それを含む基準パックの一覧です。規則IDのリンク先に、照査の内容、条項、入力、パラメータと、指摘の例があります。',
      'Every rule, and the packs that have it. Each id leads to what the rule checks, its clauses, its inputs, its parameters and a failing example.',
    ),
    table(
      [t('基準パック', 'Pack'), t('基準', 'Standard'), t('比較基準', 'Compared with')],
      packs.map(({ id, title, baseline }) => [
        code(id),
        t(title.ja, `${title.en} (${title.ja})`),
        baseline ? code(baseline) : '',
      ]),
    ),
    ...PREFIXES.flatMap((prefix) => listOf(prefix, packs, lang)),
    ...packs.flatMap((pack) => amendments(pack, lang)),
  );
}

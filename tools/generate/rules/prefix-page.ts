import { CONDITIONS, headerOf, type Lang, QUANTITIES, type QuantityKey, TABLES } from '@pipeaudit/design';
import { RELATIONS } from '@pipeaudit/relations';
import { declaredParameter, type Rule, ruleKey } from '@pipeaudit/audit';
import { HEADERS, STATUS_LABELS } from '@pipeaudit/audit/labels';
import { PackLibrary } from '@pipeaudit/rules';
import { basisOf } from '../bases';
import { code, escaped, page, table, wordsIn } from '../markdown';
import { exampleOf, findingOn } from './example-finding';
import { keysTitled } from './parameter-keys';
import { rulesOf } from './prefixes';
import { type Reads } from './reads';
import { readsOf } from './survey';

/** Each clause once, after the packs that share it. */
function clauses({ id: rule }: Rule, lang: Lang): string {
  const t = wordsIn(lang);
  const packs = PackLibrary.builtIn().list();
  const byClause = new Map<string, string[]>();
  for (const { id, edition } of packs) {
    const entry = edition.get(ruleKey(rule));
    if (!entry) continue;
    const basis = basisOf(entry, lang);
    const clause = entry.clause[lang] + (entry.basis === 'printed' ? '' : t(`（${basis}）`, ` (${basis})`));
    byClause.set(clause, [...(byClause.get(clause) ?? []), code(id)]);
  }
  return table(
    [t('基準パック', 'Pack'), t('条項', 'Clause')],
    [...byClause].map(([clause, ids]) => [
      ids.length === packs.length ? t('すべて', 'all') : ids.join(', '),
      clause,
    ]),
  );
}

function inputs(rule: Rule, { columns }: Reads, lang: Lang): string[] {
  const t = wordsIn(lang);
  const results = (Object.keys(RELATIONS) as QuantityKey[])
    .filter((key) => `calc.${RELATIONS[key]!.topic}` === rule.id)
    .map((key) => QUANTITIES[key].column.label[lang]);
  const rows = [CONDITIONS, ...Object.values(TABLES)].map(({ label, columns: all }): [string, string[]] => [
    label[lang],
    [...all.values()].filter((one) => columns.has(one) && !one.required).map((one) => headerOf(one, lang)),
  ]);
  rows.unshift([t('計算書（検算する値）', 'Any calculation: the results that it recalculates'), results]);
  const filled = rows
    .filter(([, names]) => names.length > 0)
    .map(([sheet, names]) => [sheet, [...new Set(names)].join(t('、', ', '))]);
  const heading = `**${t('入力', 'Inputs')}**`;
  if (filled.length > 0) return [heading, table([t('シート', 'Sheet'), t('列', 'Columns')], filled)];
  return [`${heading}${t('：特定の列に限りません。', ': not limited to certain columns.')}`];
}

function parameters({ keys }: Reads, lang: Lang): string[] {
  const t = wordsIn(lang);
  const titles = new Set([...keys].flatMap((key) => declaredParameter(key)?.title ?? []));
  const items = [...titles].flatMap((title) => {
    const names = keysTitled(title).map(code).join(', ');
    return names ? [`- ${names}: ${escaped(title[lang])}`] : [];
  });
  const heading = `**${t('パラメータ', 'Parameters')}**`;
  return items.length > 0 ? [heading, items.sort().join('\n')] : [`${heading}${t('：なし。', ': none.')}`];
}

async function example(rule: Rule, lang: Lang): Promise<string[]> {
  const t = wordsIn(lang);
  const shown = await exampleOf(rule, lang);
  const { status, subject, subjectType, cells, message, working, remedy } = findingOn(shown, rule, lang);
  const values = shown.values(cells);
  const about = subjectType === 'design' ? '' : t(`（${subject}）`, ` (${subject})`);
  const pack = code(shown.standard);
  return [
    `**${t('指摘の例', 'Failing example')}**`,
    shown.introduction(t('../../..', '../..'))[lang] +
      t(`基準パックは ${pack} です。`, ` The pack is ${pack}.`),
    values.length > 0 && table([t('場所', 'Where'), t('列', 'Column'), t('値', 'Value')], values),
    `> ${STATUS_LABELS[status][lang]}${about}: ${escaped(message)}`,
    working !== '' && `\`\`\`text\n${working}\n\`\`\``,
    `${HEADERS.remedy[lang]}: ${escaped(remedy)}`,
  ].filter((block) => block !== false);
}

async function entry(rule: Rule, lang: Lang): Promise<string[]> {
  const t = wordsIn(lang);
  const { id, title, summary, unit } = rule;
  const reads = await readsOf(rule);
  return [
    `## ${id}`,
    t(`**${title.ja}**：`, `**${title.en}** (${title.ja}). `) +
      escaped(summary[lang]) +
      (unit ? t(`値の単位は ${unit}。`, ` The value is in ${unit}.`) : ''),
    clauses(rule, lang),
    ...inputs(rule, reads, lang),
    ...parameters(reads, lang),
    ...(await example(rule, lang)),
  ];
}

export async function prefixPage(prefix: string, lang: Lang): Promise<string> {
  const t = wordsIn(lang);
  const entries = await Promise.all(rulesOf(prefix).map((rule) => entry(rule, lang)));
  return page(
    `rules/${prefix}`,
    lang,
    t(`照査項目 ${code(`${prefix}.*`)}`, `The ${code(`${prefix}.*`)} rules`),
    t(
      '[照査項目](../rules.md)の詳細です。「入力」と「パラメータ」は、多様な設計例を実際に照査したときに読み取られた[列](../columns.md)と[基準パックの値](../parameters.md)で、管路網の計算などの前段の計算に使うものも含みます。すべての列の記入が必要なわけではなく、特殊な設計ではほかの列も読むことがあります。注記のない条項は、[基準に記載](../packs.md#根拠)されています。',
      'Part of [the rules](../rules.md). The inputs and parameters are the [columns](../columns.md) and [values of a pack](../parameters.md) that each rule read on a range of example designs, including those for earlier steps such as solving the network. A design needs only some of them, and an unusual one may use others. A clause with no note is [printed in its standard](../packs.md#bases).',
    ),
    ...entries.flat(),
  );
}

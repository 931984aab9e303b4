import { type Entry, type Pack, type Rule, ruleKey } from '@pipeaudit/audit';
import { PackLibrary, RULES } from '@pipeaudit/rules';
import { code, page, table } from './markdown';

function cited({ clause, basis }: Entry): string {
  return basis === 'printed' ? clause.en : `${clause.en} (${basis})`;
}

/** Each clause once, after the packs that share it. */
function clausesOf(rule: Rule, packs: readonly Pack[]): string {
  const byClause = new Map<string, string[]>();
  for (const { id, edition } of packs) {
    const entry = edition.get(ruleKey(rule.id));
    if (entry) byClause.set(cited(entry), [...(byClause.get(cited(entry)) ?? []), id]);
  }
  return [...byClause]
    .map(([clause, ids]) => `${ids.length === packs.length ? 'every pack' : ids.join(', ')}: ${clause}`)
    .join('; ');
}

function families(packs: readonly Pack[]): string[] {
  const familyOf = ({ id }: Rule): string => id.split('.')[0];
  return [...new Set(RULES.map(familyOf))].flatMap((family) => [
    `## ${family}`,
    table(
      ['Rule', 'Name', 'Checks', 'Unit', 'Packs and clauses'],
      RULES.filter((rule) => familyOf(rule) === family).map((rule) => [
        code(rule.id),
        `${rule.title.en} (${rule.title.ja})`,
        rule.summary.en,
        rule.unit ?? '',
        clausesOf(rule, packs),
      ]),
    ),
  ]);
}

function amendments(pack: Pack): string[] {
  if (pack.amendments.length === 0) return [];
  return [
    `## Amendments from ${pack.extends} to ${pack.id}`,
    table(
      ['Amendment', 'Clause', 'Before', 'After', 'Moves findings'],
      pack.amendments.map(({ id, clause, before, after, changes }) => [
        code(id),
        clause.en,
        before.en,
        after.en,
        changes.size > 0 ? 'yes' : 'no',
      ]),
    ),
  ];
}

export function rulesPage(): string {
  const packs = PackLibrary.builtIn().list();
  return page(
    '# Rules',
    'Every rule, the packs that have it, and the clause that it rests on. A clause is printed in the text of its standard unless it is marked _secondary_ or _unconfirmed_: see [the bases](packs.md#bases). The figures that the rules read are in [Parameters](parameters.md).',
    table(
      ['Pack', 'Standard', 'Compared with'],
      packs.map(({ id, title, baseline }) => [
        code(id),
        `${title.en} (${title.ja})`,
        baseline ? code(baseline) : '',
      ]),
    ),
    ...families(packs),
    ...packs.flatMap(amendments),
  );
}

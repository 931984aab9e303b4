import { type Amendment, type Pack, ruleKey } from '@pipeaudit/audit';
import { type Lang, text } from '@pipeaudit/design';
import { RULES } from '@pipeaudit/rules';
import { terminalLang } from '../options';
import { loadPacks } from '../settings';
import { say, sayJson } from '../terminal';

export interface RulesFlags {
  standard?: string;
  standards?: string;
  lang?: Lang;
  json?: boolean;
}

function rulesOf(
  packs: readonly Pack[],
  lang: Lang,
): { id: string; title: string; summary: string; unit?: string; clauses: Record<string, string> }[] {
  return RULES.map(({ id, title, summary, unit }) => {
    const clauses = packs.flatMap((pack) => {
      const entry = pack.edition.get(ruleKey(id));
      return entry ? [[pack.id, entry.clause[lang]] as const] : [];
    });
    return { id, title: title[lang], summary: summary[lang], unit, clauses: Object.fromEntries(clauses) };
  }).filter(({ clauses }) => Object.keys(clauses).length > 0);
}

export function amendmentLines({ id, clause, before, after, changes }: Amendment, lang: Lang): string[] {
  const wordingOnly = changes.size === 0 ? text('  （表現のみ）', '  (wording only)')[lang] : '';
  return [
    `  ${id}  [${clause[lang]}]${wordingOnly}`,
    `      ${text('改定前', 'before')[lang]}: ${before[lang]}`,
    `      ${text('改定後', 'after ')[lang]}: ${after[lang]}`,
  ];
}

function listing(packs: readonly Pack[], lang: Lang): string[] {
  const rules = rulesOf(packs, lang);
  const width = Math.max(...[...packs, ...rules].map(({ id }) => id.length)) + 2;
  return [
    text('基準パック', 'Packs')[lang],
    ...packs.map(({ id, title, baseline }) => {
      const compared = baseline
        ? text(`（比較基準: ${baseline}）`, ` (compared with ${baseline})`)[lang]
        : '';
      return `  ${id.padEnd(width)}${title[lang]}${compared}`;
    }),
    '',
    text('規則', 'Rules')[lang],
    ...rules.map(({ id, title, clauses }) => {
      const clause = packs.length === 1 ? `  [${clauses[packs[0].id]}]` : '';
      return `  ${id.padEnd(width)}${title}${clause}`;
    }),
    ...packs
      .filter(({ amendments }) => amendments.length > 0)
      .flatMap((pack) => [
        '',
        `${text('改定項目', 'Amendments')[lang]}: ${pack.extends} -> ${pack.id}`,
        ...pack.amendments.flatMap((amendment) => amendmentLines(amendment, lang)),
      ]),
  ];
}

export function rules(flags: RulesFlags): void {
  const library = loadPacks(flags.standards);
  const packs = flags.standard === undefined ? library.list() : [library.get(flags.standard)];
  const lang = terminalLang(flags.lang);
  if (!flags.json) return say(listing(packs, lang).join('\n'));
  sayJson({
    packs: packs.map((pack) => ({
      id: pack.id,
      title: pack.title[lang],
      extends: pack.extends,
      baseline: pack.baseline,
      fingerprint: pack.fingerprint,
      amendments: pack.amendments.map(({ id, clause, before, after, changes }) => ({
        id,
        clause: clause[lang],
        before: before[lang],
        after: after[lang],
        sets: [...changes.keys()],
      })),
    })),
    rules: rulesOf(packs, lang),
  });
}

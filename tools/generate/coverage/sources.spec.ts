import { type Pack, ruleKey } from '@pipeaudit/audit';
import { LANGS } from '@pipeaudit/design';
import { PackLibrary, RULES } from '@pipeaudit/rules';
import { phraseFaults, sentenceFaults } from '../../../libs/rules/src/testing/wording';
import { type Clause } from './clause';
import { GENERAL, SOURCES } from './sources';

const library = PackLibrary.builtIn();
const IDS = RULES.map(({ id }) => id);
const rulesIn = (clauses: readonly Clause[]) => clauses.flatMap(({ rules }) => rules);
const inNoneOf = (packs: readonly Pack[]) => (id: string) =>
  !IDS.includes(id) || !packs.some(({ edition }) => edition.has(ruleKey(id)));

it.each(SOURCES)('names only rules that the packs of $title.en have', ({ packs, clauses }) => {
  expect(rulesIn(clauses).filter(inNoneOf(packs.map((id) => library.get(id))))).toEqual([]);
});

it('names only rules that exist among the general checks', () => {
  expect(rulesIn(GENERAL).filter(inNoneOf(library.list()))).toEqual([]);
});

it.each(library.list())('lists every printed rule of $id under its own source', ({ id, edition }) => {
  const own = SOURCES.filter(({ packs }) => packs.includes(id)).flatMap(({ clauses }) => clauses);
  const listed = rulesIn([...own, ...GENERAL]);
  const printed = IDS.filter((rule) => edition.get(ruleKey(rule))?.basis === 'printed');
  expect(own).not.toEqual([]);
  expect(printed.filter((rule) => !listed.includes(rule))).toEqual([]);
});

it.each(LANGS)('is soundly worded in %s', (lang) => {
  const faults = [...SOURCES.flatMap(({ clauses }) => clauses), ...GENERAL].flatMap(({ asks, gap }) => [
    ...phraseFaults(asks[lang], lang),
    ...(gap ? sentenceFaults(gap[lang], lang) : []),
  ]);
  expect(faults).toEqual([]);
});

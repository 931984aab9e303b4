import { CONDITIONS, LANGS, TABLES } from '@pipeaudit/design';
import { audit, PackLibrary, RULES } from '@pipeaudit/rules';
import { phraseFaults, sentenceFaults, wordingFaultsIn } from '../../libs/rules/src/testing/wording';
import { exampleOf } from './rules/example-finding';

it.each([
  [
    'The wall of, 10.3 mm, is below the minimum of 12 mm.',
    'en',
    'a preposition or an article before a comma',
  ],
  ['The the wall is thin.', 'en', 'a doubled word'],
  ['The wall is thin。', 'en', 'Japanese punctuation'],
  ['the wall is thin.', 'en', 'no capital'],
  ['The wall is thin', 'en', 'no full stop'],
  ['管厚がが足りません。', 'ja', 'a doubled particle'],
] as const)('finds the fault in "%s"', (words, lang, fault) => {
  expect(sentenceFaults(words, lang)).toContain(`${fault}: ${words}`);
});

describe.each(LANGS)('the wording in %s', (lang) => {
  it('is sound in the finding of every rule on its failing example', async () => {
    const faults: string[] = [];
    for (const rule of RULES) {
      const { design, standard } = await exampleOf(rule, lang);
      const options = { file: rule.id, lang, standard: PackLibrary.builtIn().get(standard) };
      faults.push(...wordingFaultsIn(audit(design, options)));
    }
    expect([...new Set(faults)]).toEqual([]);
  });

  it('is sound in the summary of every rule and the note of every column', () => {
    const notes = [CONDITIONS, ...Object.values(TABLES)].flatMap(({ columns }) =>
      [...columns.values()].flatMap(({ note }) => note ?? []),
    );
    const texts = [...RULES.flatMap(({ title, summary }) => [title, summary]), ...notes];
    expect(texts.flatMap((words) => phraseFaults(words[lang], lang))).toEqual([]);
  });
});

import { headerOf, LANGS, TABLE_NAMES, UNITS } from '@pipeaudit/design';
import { synonyms, unitNames } from './data';
import { fold } from './fold';
import { Lexicon } from './lexicon';
import { choiceOf, meaningsOf, tableOf } from './vocabulary';

const OWNERS = ['conditions', ...TABLE_NAMES] as const;
const columns = OWNERS.flatMap((table) =>
  [...tableOf(table).columns.values()].map((column) => ({ table, column })),
);

describe('the vocabulary', () => {
  it('takes every header of the template for its own column, with its unit', () => {
    const lexicon = new Lexicon();
    for (const { table, column } of columns) {
      for (const typed of LANGS.map((lang) => headerOf(column, lang))) {
        const header = lexicon.header(typed);
        const asDefault =
          table === 'pipes' && column.kind !== 'id' ? header?.meanings.conditions?.column.key : column.key;
        expect([typed, header?.meanings[table]?.column.key, asDefault]).toEqual([
          typed,
          column.key,
          column.key,
        ]);
        expect([typed, header?.units[0]?.measure.name]).toEqual([typed, column.unit]);
      }
    }
  });

  it('gives every synonym to the column that lists it', () => {
    for (const [table, byKey] of Object.entries(synonyms.columns)) {
      for (const [key, words] of Object.entries(byKey)) {
        for (const word of words)
          expect([word, meaningsOf(fold(word))?.[table as 'pipes']?.column.key]).toEqual([word, key]);
      }
    }
  });

  it('gives every name of a choice to that choice', () => {
    for (const { column } of columns) {
      for (const [key, label] of Object.entries(column.choices ?? {})) {
        for (const word of [label.ja, label.en, ...(synonyms.choices[column.key]?.[key] ?? [])]) {
          expect([column.key, word, choiceOf(column, word)]).toEqual([column.key, word, key]);
        }
      }
    }
  });

  it('spells only units of the model', () => {
    expect(Object.keys(UNITS)).toEqual(expect.arrayContaining(Object.keys(unitNames.spellings)));
  });
});

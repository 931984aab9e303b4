import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { CONDITIONS, LANGS, type TableName, TABLES, TRUSTED } from '@pipeaudit/design';
import { pathOf, table } from './markdown';

it.each(LANGS)('the page of limits in %s lists the inputs that are taken on trust', (lang) => {
  const rows = TRUSTED.flatMap(({ evidence, inputs }) =>
    Object.entries(inputs).map(([name, keys], index) => {
      const { label, columns } = name === 'conditions' ? CONDITIONS : TABLES[name as TableName];
      const headers = keys.map((key) => columns.get(key)!.label[lang]);
      return [index === 0 ? evidence[lang] : '', label[lang], headers.join(lang === 'ja' ? '、' : ', ')];
    }),
  );
  const page = readFileSync(join(__dirname, '../..', pathOf('limits', lang)), 'utf8');
  const [first, ...rest] = table(rows[0], rows.slice(1)).replace(/ +/g, ' ').split('\n');
  expect(page.replace(/ +/g, ' ')).toContain(` |\n${[first, ...rest.slice(1)].join('\n')}\n\n`);
});

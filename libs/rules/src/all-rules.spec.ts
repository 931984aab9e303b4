import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ruleKey } from '@pipeaudit/audit';
import { PackLibrary } from '.';
import { RULES } from './all-rules';

const specs = readdirSync(__dirname, { recursive: true, encoding: 'utf8' })
  .filter((file) => file.endsWith('.spec.ts'))
  .map((file) => readFileSync(join(__dirname, file), 'utf8'))
  .join('\n');
const packs = PackLibrary.builtIn().list();

it('gives each rule its own id', () => {
  expect(new Set(RULES.map(({ id }) => id)).size).toBe(RULES.length);
});

it.each(RULES)('$id has tests, a pack, and words in both languages', ({ id, title, summary }) => {
  expect(specs).toContain(`'${id}'`);
  expect(packs.some(({ edition }) => edition.has(ruleKey(id)))).toBe(true);
  for (const { ja, en } of [title, summary])
    expect([/[぀-鿿]/.test(ja), /^[^぀-鿿]*[a-z]{3}/.test(en)]).toEqual([true, true]);
});

it.each(packs.flatMap(({ amendments }) => amendments).filter(({ changes }) => changes.size > 0))(
  'the amendment $id has a test',
  ({ id }) => {
    expect(specs).toContain(`'${id}'`);
  },
);

import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { OUTPUTS } from './outputs';

it.each(OUTPUTS)('$path is current (if not: npm run generate)', async (output) => {
  const committed = await readFile(join(__dirname, '../..', output.path));
  expect(await output.same(committed, await output.content())).toBe(true);
});

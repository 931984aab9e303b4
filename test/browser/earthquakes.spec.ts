import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expectAccessible } from './support/accessible';
import { expect, ROOT, test } from './support/fixtures';
import { check, link, rows } from './support/steps';
import { file } from './support/workbooks';

test('a line with boring logs shows where the ground liquefies, and FL against depth', async ({ page }) => {
  await check(page, file('丘陵.xlsx', readFileSync(join(ROOT, 'examples', 'ja', 'hilly.xlsx'))));
  await link(page, '丘陵.xlsx').click();
  await expect(rows(page, '地盤の液状化と対策', 'P5', '不適合')).toHaveCount(1);

  await link(page, '縦断図・管網図').click();
  const plot = page.getByRole('img', { name: /ボーリング B-2/ });
  await plot.scrollIntoViewIfNeeded();
  await expect(plot).toHaveJSProperty('naturalWidth', 1000);
  await expectAccessible(page);
});

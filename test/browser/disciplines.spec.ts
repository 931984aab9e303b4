import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, ROOT, test } from './support/fixtures';
import { check, link, rows } from './support/steps';
import { file } from './support/workbooks';

test('a hydraulic sheet alone shows a verdict for each discipline, and questions in place of its gaps', async ({
  page,
}) => {
  await check(page, file('管網.xlsx', readFileSync(join(ROOT, 'test', 'cases', 'loop-network.xlsx'))));
  await link(page, '管網.xlsx').click();
  const verdicts = page.getByRole('list', { name: '判定の内訳' }).getByRole('listitem');
  await expect(verdicts).toContainText([/水理.*不適合/, /管体構造.*未提出/, /埋設・基礎.*未提出/]);
  await expect(rows(page, '流速係数', '不適合')).toHaveCount(4);
  await expect(rows(page, '未照査')).toHaveCount(0);

  await page.getByRole('link', { name: /^確認事項 \(/ }).click();
  await rows(page, '埋設・基礎の設計資料').getByRole('button').click();
  await expect(page.locator('tr.detail')).toContainText('最小土かぶり');

  await link(page, '照査結果').click();
  await page.getByRole('checkbox', { name: /^未照査/ }).check();
  await expect(rows(page, '最小土かぶり', '未照査')).toHaveCount(12);
});

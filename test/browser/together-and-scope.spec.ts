import { split } from '../e2e/split';
import { expect, test } from './support/fixtures';
import { button, choose, finished, link, rows } from './support/steps';
import { file, revision } from './support/workbooks';

async function twoFiles(cells = {}) {
  const files = await split((await revision('', cells)).buffer);
  return Object.entries(files).map(([name, bytes]) => file(name, bytes));
}

test('two files are reviewed together within a scope, and resubmitted in the same way', async ({ page }) => {
  const together = page.getByLabel('複数のファイルを 1 件の設計として照査する');
  const scope = page.getByRole('group', { name: '照査する分野' });
  await page.goto('/');
  await choose(page, button(page, 'ファイルを選ぶ'), await twoFiles());
  await together.check();
  await expect(scope.getByRole('checkbox', { checked: true })).toHaveCount(6);
  for (const name of ['水撃圧', '管体構造', 'スラスト', '下水道']) await scope.getByLabel(name).uncheck();
  await button(page, '照査を開始').click();
  await finished(page, 1);
  await expect(page.getByText('1 件は分野を限定した照査')).toBeVisible();
  await expect(rows(page, 'nodes.xlsx + pipes.xlsx')).toContainText('水理、埋設・基礎のみ');

  await link(page, 'nodes.xlsx + pipes.xlsx').click();
  const [saved] = await Promise.all([
    page.waitForEvent('download'),
    button(page, '提出ファイルを保存').click(),
  ]);
  expect(saved.suggestedFilename()).toBe('nodes+pipes.zip');

  await button(page, '修正版を再提出').click();
  await expect(together).toBeChecked();
  await expect(scope.getByRole('checkbox', { checked: true })).toHaveCount(2);
  await scope.getByLabel('水理').uncheck();
  await scope.getByLabel('埋設・基礎').click();
  await expect(scope.getByLabel('埋設・基礎')).toBeChecked();
  await page.getByLabel('修正した設計書').setInputFiles(await twoFiles({ '管路!J2': 300 }));
  await button(page, '提出して照査する').click();
  await page.waitForURL(/comparison$/);
  await expect(rows(page, 'P1').first()).toBeVisible();
  await link(page, '設計一覧').first().click();
  await expect(rows(page)).toHaveText([/不適合埋設・基礎のみ.審査中nodes.xlsx \+ pipes.xlsx/]);
});

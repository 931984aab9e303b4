import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import { expectAccessible } from './support/accessible';
import { expect, ROOT, test } from './support/fixtures';
import { button, choose, download, finished, link, rows } from './support/steps';

/** Copies of a main that meets the 1966 standard. As farm water, its C value and its far outlet fail. */
const DESIGNS = ['東部/幹線.xlsx', '西部/幹線.xlsx', '西部/支線.xlsx'];

test('old designs are checked as a named batch, and its summary says what newly fails', async ({
  page,
  service,
}) => {
  const folder = join(service.home, '旧設計');
  for (const name of DESIGNS) cpSync(join(ROOT, 'examples', 'ja', 'old-design.xlsx'), join(folder, name));
  writeFileSync(join(folder, '壊れた.xlsx'), 'not a workbook');

  await page.goto('/');
  await expect(page.getByText('提出はまだありません')).toBeVisible();
  await expect(button(page, 'compliant.xlsx')).toBeVisible();
  await expectAccessible(page, 'migration-home-empty');
  await link(page, '設計書の提出').click();
  await choose(page, button(page, 'フォルダーを選ぶ'), folder);
  await page.getByLabel('この提出の名前').fill('旧設計の移行');
  await page.getByLabel('適用基準', { exact: true }).selectOption('farm-water');
  await page.getByText('詳細設定').click();
  await page.getByLabel('比較基準（改定前）').selectOption('waterworks-1966');
  await expectAccessible(page, 'migration-upload');
  await button(page, '照査を開始').click();
  await finished(page, 4);
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('旧設計の移行');

  await button(page, '名前を変更').click();
  await page.getByLabel('この提出の名前').fill('令和8年度 旧設計の移行');
  await expectAccessible(page, 'migration-rename');
  await button(page, '変更する').click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('令和8年度 旧設計の移行');
  await expect(rows(page, /不適合.*審査中/)).toHaveCount(3);
  await expect(rows(page).last()).toContainText(/読取不可.*壊れた/);
  await expectAccessible(page, 'migration-batch');

  const { sheets } = await download(page, '一括報告書をダウンロード');
  // Three of the four files newly fail. Both sheets must say so.
  expect(sheets.総括).toContain('合計|4|3|');
  expect(sheets.改定項目別).toMatch(/\|適用基準の変更\|.*1966.*\|営農飲雑用水[^|]*\|3\|/);
  expect(sheets.読取不可).toContain('壊れた.xlsx');

  const [zip] = await Promise.all([
    page.waitForEvent('download'),
    link(page, '全報告書を zip でダウンロード').click(),
  ]);
  expect(zip.suggestedFilename()).toBe('令和8年度 旧設計の移行.reports.zip');
  expect(Object.keys(unzipSync(readFileSync(await zip.path()))).sort()).toEqual(
    ['batch-report.xlsx', '東部/幹線.report.xlsx', '西部/幹線.report.xlsx', '支線.report.xlsx'].sort(),
  );

  await page.getByRole('navigation').getByRole('link', { name: 'ホーム' }).click();
  await expect(rows(page, '令和8年度 旧設計の移行')).toContainText('4 / 4');
  await expect(link(page, '担当者なし 審査中 3')).toBeVisible();
  await expectAccessible(page, 'migration-home');
  await page.getByRole('table', { name: '多い不適合' }).getByRole('link').first().click();
  await expect(page.getByText('3 件中 1〜3 件')).toBeVisible();
  await expectAccessible(page, 'migration-archive');
  const { 設計一覧: listed } = (await download(page, 'この一覧を Excel でダウンロード')).sheets;
  expect(listed).toContain('3 件。絞り込み: 不適合の照査項目');
  expect(listed).not.toContain('壊れた');

  await link(page, 'エラーのファイル').click();
  await expect(rows(page)).toHaveText([/壊れた\.xlsx/]);
  await expectAccessible(page, 'migration-failed');

  await link(page, 'ホーム').click();
  await link(page, '令和8年度 旧設計の移行').click();
  await button(page, '提出を無効にする').click();
  await button(page, '無効にする').click();
  await expect(rows(page, '無効')).toHaveCount(4);
  await expectAccessible(page, 'migration-voided');
  await button(page, '元に戻す').click();
  await expect(rows(page, '審査中')).toHaveCount(3);
});

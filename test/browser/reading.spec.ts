import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Page } from '@playwright/test';
import ExcelJS from 'exceljs';
import { expectAccessible } from './support/accessible';
import { expect, ROOT, test } from './support/fixtures';
import { button, check, link, rows } from './support/steps';
import { file } from './support/workbooks';

/** C is 170 under the unknown header ＨＷ値, and the bedding's material is left out. */
async function firms(name: string) {
  const path = join(ROOT, 'test', 'cases', 'as-sent', '15_unknown_header.xlsx');
  const book = await new ExcelJS.Workbook().xlsx.load(readFileSync(path) as never);
  book.getWorksheet('設計条件')!.getCell('B21').value = null;
  return file(name, Buffer.from(await book.xlsx.writeBuffer()));
}

async function choose(page: Page, fields: Record<string, string>) {
  for (const [label, value] of Object.entries(fields))
    await page.getByRole('dialog').getByLabel(label, { exact: true }).selectOption(value);
  await button(page, '決定').click();
}

async function checkAgain(page: Page, name?: string) {
  await button(page, '照査し直す').click();
  if (name) await page.getByLabel('対応表の名前').fill(name);
  await expectAccessible(page);
  await button(page, 'この内容で照査する').click();
}

const tab = (page: Page, name: string) =>
  page.getByRole('navigation', { name: 'この設計の情報' }).getByRole('link', { name });

test("a reviewer answers two questions, and only the header reaches the firm's next workbook", async ({
  page,
}) => {
  await check(page, await firms('第1工区.xlsx'));
  await link(page, '第1工区.xlsx').click();
  await tab(page, '読み取り').click();
  await expect(rows(page, 'ＨＷ値')).toContainText(/170.*未読取/);
  await expect(rows(page, '管長(m)')).toContainText('管長 (m)');
  await expectAccessible(page);

  await tab(page, '確認事項').click();
  await link(page, 'この列の内容を指定する').click();
  await page.getByLabel('項目名で絞り込む').fill('流速');
  await expectAccessible(page);
  await choose(page, { 読み取る項目: '流速係数' });
  await expect(rows(page, 'ＨＷ値')).toContainText(/未反映\s*流速係数/);
  await checkAgain(page, 'A社');
  await expect(rows(page, 'ＨＷ値')).toContainText(/流速係数.*審査者の指定/);
  await expect(page.locator('.verdict')).toContainText('不適合');

  await tab(page, '確認事項').click();
  await rows(page, '基礎材料').getByRole('link', { name: '審査者が値を入力する' }).click();
  await choose(page, { 基礎材料: '砂質土' });
  await checkAgain(page);
  await expect(
    page.getByText(/の入力: 提出資料に記載のない「基礎材料」を「砂質土」としました/),
  ).toBeVisible();
  await expectAccessible(page);
  await tab(page, '履歴').click();
  await expect(rows(page, '読み取りを修正', 'ＨＷ値')).toHaveCount(1);

  await check(page, await firms('第2工区.xlsx'));
  await link(page, '第2工区.xlsx').click();
  await expect(
    page.getByText(/保存済みの対応表「A社」.*「ＨＷ値」を「流速係数」として読みました/),
  ).toBeVisible();
  await expect(page.getByText('「砂質土」としました')).toHaveCount(0);

  await link(page, '対応表').click();
  await button(rows(page, 'ＨＷ値', '流速係数'), '修正').click();
  await page.getByLabel('読み取る項目').selectOption('ignore');
  await button(page, '保存する').click();
  await expect(rows(page, 'ＨＷ値')).toContainText('読み取らない');
  await expectAccessible(page);
  await button(page, '対応表を削除').click();
  await button(page, '削除する').click();
  await expect(page.getByText('削除済み')).toBeVisible();
  await link(page, '第2工区.xlsx').click();
  await checkAgain(page);
  await expect(rows(page, 'ＨＷ値')).toContainText('未読取');
  await link(page, '対応表').click();
  await expect(page.getByText('対応表はまだありません')).toBeVisible();
  await expectAccessible(page);
});

test('a file that could not be read becomes a design once its columns are named', async ({ page }) => {
  await check(page, file('調書.csv', 'ラベル,こちら,あちら,スパン\nP1,A,B,0.25\nP2,B,C,0.4\n'));
  await link(page, '調書.csv').first().click();
  await expect(page.getByText('設計書として読み取れませんでした')).toBeVisible();
  await expect(rows(page, '未読取')).toHaveCount(4);
  await expectAccessible(page);
  await page.getByRole('button', { name: 'シートの内容を指定' }).click();
  await choose(page, { シートの内容: '管路' });
  const named = { ラベル: 'pipes.id', こちら: 'pipes.from', あちら: 'pipes.to', スパン: 'pipes.length' };
  for (const [header, meaning] of Object.entries(named)) {
    await rows(page, header).getByRole('button').click();
    await choose(page, { 読み取る項目: meaning, ...(header === 'スパン' && { 設計書での単位: 'km' }) });
  }
  await checkAgain(page);
  await tab(page, '読み取り').click();
  await expect(rows(page, 'スパン')).toContainText('管長 (km)');
});

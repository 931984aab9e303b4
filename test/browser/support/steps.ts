import { type Locator, type Page } from '@playwright/test';
import ExcelJS from 'exceljs';
import { expect } from './fixtures';
import { type Upload } from './workbooks';

export const button = (within: Page | Locator, name: string) =>
  within.getByRole('button', { name, exact: true });
export const link = (within: Page | Locator, name: string) => within.getByRole('link', { name, exact: true });

/** The rows of a table that hold all of these, an opened row's detail aside. */
export function rows(page: Page, ...words: (string | RegExp)[]): Locator {
  const all = page.locator('.scroller > table > tbody > tr:not(.detail)');
  return words.reduce((found, hasText) => found.filter({ hasText }), all);
}

export async function choose(page: Page, opener: Locator, files: Upload[] | string) {
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), opener.click()]);
  await chooser.setFiles(files);
}

export async function upload(page: Page, ...files: Upload[]) {
  await page.goto('/');
  await choose(page, button(page, 'ファイルを選ぶ'), files);
  await button(page, '照査を開始').click();
}

export async function finished(page: Page, count: number) {
  await expect(page.getByText(`処理が完了しました: ${count} 件中 ${count} 件`)).toBeVisible();
}

export async function check(page: Page, ...files: Upload[]) {
  await upload(page, ...files);
  await finished(page, files.length);
}

export async function accept(page: Page, row: Locator, reason: string) {
  await row.getByRole('button').click();
  await button(page, '修正不要とする').click();
  await page.getByLabel('理由', { exact: true }).fill(reason);
  await button(page, '判断を記録する').click();
  await expect(row).toContainText('修正不要（容認）');
}

/** Downloads a workbook, and gives its name and each sheet's text. */
export async function download(page: Page, label: string) {
  const [saved] = await Promise.all([page.waitForEvent('download'), button(page, label).click()]);
  const book = await new ExcelJS.Workbook().xlsx.readFile(await saved.path());
  const sheets = book.worksheets.map((sheet) => [sheet.name, sheet.getSheetValues().flat().join('|')]);
  return { name: saved.suggestedFilename(), sheets: Object.fromEntries(sheets) as Record<string, string> };
}

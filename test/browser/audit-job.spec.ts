import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Page } from '@playwright/test';
import { answered } from '../e2e/service/support/replies';
import { expectAccessible } from './support/accessible';
import { expect, ROOT, test } from './support/fixtures';
import { button, check, link, rows, upload } from './support/steps';
import { file } from './support/workbooks';

/** The ministry's station form. In its twin, 0.512 is typed over the formula of L13. */
const stations = (name: string, stem: string) =>
  file(name, readFileSync(join(ROOT, 'test', 'cases', 'as-sent', `${stem}.xlsx`)));
const SLIP = '損失水頭の検算';
const OWN = '平面図と測点が合いません。';

const tab = (page: Page, name: string) =>
  page.getByRole('navigation', { name: 'この設計の情報' }).getByRole('link', { name });
const review = (page: Page) => page.getByRole('region', { name: '審査', exact: true });
const bulk = (page: Page) => page.getByRole('group', { name: 'まとめて判断' });

async function settle(page: Page) {
  await button(bulk(page), '対応を確認済みとする').click();
  await button(page, '判断を記録する').click();
  await expect(page.getByRole('dialog')).toHaveCount(0);
}

test("a firm's own workbook goes through decisions, letter, replies and correction to its sign-off", async ({
  page,
}) => {
  await check(page, stations('第1工区.xlsx', '01_station_twin'));
  await expectAccessible(page, 'audit-uploaded');
  await link(page, '第1工区.xlsx').click();
  await expect(button(page, '審査を完了')).toBeDisabled();

  await test.step('decide', async () => {
    await tab(page, '読み取り').click();
    await expect(rows(page, '摩擦損失水頭').first()).toBeVisible();
    await expectAccessible(page, 'audit-reading');
    await tab(page, '照査結果').click();
    await rows(page, SLIP).getByRole('button').click();
    await expect(page.locator('tr.detail')).toContainText('=ROUND(I13*E13/1000,3)');
    await button(page, '要修正とする').click();
    await expect(rows(page, SLIP)).toContainText('要修正');
    await expectAccessible(page, 'audit-finding');
    await button(page, '指摘を追加').click();
    await page.getByLabel('指摘の内容').fill(OWN);
    await button(page, '追加する').click();
    await expect(page).toHaveURL(/findings\/\d+$/);
    await expect(page.getByText(OWN).first()).toBeVisible();
    await expectAccessible(page, 'audit-own-finding');
    await tab(page, '確認事項').click();
    await rows(page, 'スラスト計算書').getByRole('checkbox').check();
    await button(bulk(page), '修正不要とする').click();
    await page.getByLabel('理由', { exact: true }).fill('別途業務で照査済み');
    await button(page, '判断を記録する').click();
    await expect(rows(page, 'スラスト計算書')).toContainText('容認');
    await expectAccessible(page, 'audit-questions');
  });

  const letter = await test.step('send', async () => {
    await button(page, '指摘事項一覧を作成').click();
    await page.getByLabel('宛先').fill('設計会社A');
    await page.getByLabel('回答期限').fill('2027-04-15');
    await expectAccessible(page, 'audit-letter');
    const [saved] = await Promise.all([page.waitForEvent('download'), button(page, 'ダウンロード').click()]);
    await expect(review(page).getByRole('status')).toContainText('送付済み');
    return readFileSync(await saved.path());
  });
  const listed: string[] = [];
  const returned = await answered(letter, (row) => {
    listed.push(row);
    if (row.includes(SLIP)) return '数式に戻しました。';
    return row.includes(OWN)
      ? '平面図を訂正しました。'
      : row.includes('「土かぶり')
        ? '全線 1.2 m です。'
        : undefined;
  });
  expect(listed[0]).toMatch(/^1\|不適合\n要修正\|.*水理計算書!L13/);
  expect(listed.join()).not.toContain('スラスト計算書');

  await test.step('receive', async () => {
    await button(page, '回答を取り込む').click();
    const field = page.getByLabel('返送された指摘事項一覧または照査報告書');
    await field.setInputFiles(stations('設計書.xlsx', '01_station'));
    await button(page, '取り込む').click();
    await expect(page.getByRole('dialog')).toContainText('指摘事項一覧でも照査報告書でもありません');
    await expectAccessible(page, 'audit-wrong-file');
    await field.setInputFiles(file('回答書.xlsx', returned));
    await button(page, '取り込む').click();
    await expect(page.getByText('回答書.xlsx から回答 3 件を取り込みました')).toBeVisible();
    await expect(review(page).getByRole('status')).toContainText('回答受領');
    await expect(rows(page, '「土かぶり')).toContainText(/回答あり.*全線 1.2 m です。/);
    await expectAccessible(page, 'audit-replies');
    await button(page, '確認しました').click();

    await upload(page, file('回答書（再送）.xlsx', returned));
    await expect(page.getByText('3 件は取り込み済みです。')).toBeVisible();
    await expectAccessible(page, 'audit-replies-again');
    await expect(review(page).getByRole('status')).toContainText('回答受領');
    await button(page, '確認しました').click();
  });

  await test.step('check the correction', async () => {
    await button(page, '修正版を再提出').click();
    await page.getByLabel('修正した設計書').setInputFiles(stations('第1工区 修正.xlsx', '01_station'));
    await expectAccessible(page, 'audit-resubmit');
    await button(page, '提出して照査する').click();
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('第1工区 修正.xlsx');
    await expect(rows(page, SLIP).getByRole('cell').first()).toHaveText('✓解消');
    await expectAccessible(page, 'audit-comparison');
    await tab(page, '照査結果').click();
    await expect(rows(page, SLIP)).toContainText(/解消.*数式に戻しました。/);
    await expect(rows(page, OWN)).toContainText('回答あり');
    await expectAccessible(page, 'audit-corrected');
    await rows(page, OWN).getByRole('checkbox').check();
    await settle(page);
    await tab(page, '確認事項').click();
    await expect(rows(page, '「基礎材料」')).toContainText('未解消');
    await review(page)
      .getByRole('link', { name: /^確認事項/ })
      .click();
    await expect(rows(page, 'スラスト計算書')).toHaveCount(0);
    await page.getByLabel('このページをすべて選択').check();
    await settle(page);
  });

  await test.step('sign off', async () => {
    await button(page, '審査を完了').click();
    await expectAccessible(page, 'audit-sign-off');
    await button(page, '完了する').click();
    await expect(review(page).getByRole('status')).toContainText('審査完了');
    await expect(page.locator('.verdict')).toContainText('照査未了');
    await tab(page, '履歴').click();
    await expect(rows(page, '審査担当', '設計会社A')).toHaveCount(1);
    await expectAccessible(page, 'audit-history');
  });
});

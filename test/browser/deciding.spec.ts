import { type Page } from '@playwright/test';
import { expectAccessible } from './support/accessible';
import { expect, test } from './support/fixtures';
import { button, check, download, link, rows } from './support/steps';
import { DEEPER_COVER, revision } from './support/workbooks';

const BED = '基床厚';
const bar = (page: Page) => page.getByRole('region', { name: '審査', exact: true });
const state = (page: Page) => bar(page).getByRole('status');

async function waiveAll(page: Page, reason: string) {
  await page.getByLabel('このページをすべて選択').check();
  await button(page, '修正不要とする').click();
  await page.getByLabel('理由', { exact: true }).fill(reason);
  await button(page, '判断を記録する').click();
  await expect(page.getByText('条件に合うものはありません')).toBeVisible();
}

async function resubmit(page: Page, name: string, cells: Record<string, number>) {
  await button(page, '修正版を再提出').click();
  await page.getByLabel('修正した設計書').setInputFiles(await revision(name, cells));
  await button(page, '提出して照査する').click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(name);
  await expect(bar(page)).toBeVisible();
}

test.use({ reviewer: '', timezoneId: 'Europe/London' });

test('a reviewer decides on each finding, undoes a wrong upload, signs off, and is told of a new failure', async ({
  page,
  request,
}) => {
  await page.goto('/');
  await page.getByLabel('あなたの氏名').fill('審査担当A');
  await expectAccessible(page, 'name');
  await button(page, 'はじめる').click();
  await check(page, await revision('初回.xlsx'));
  await link(page, '初回.xlsx').click();

  const bed = (pipe: RegExp) => rows(page, BED, pipe);
  const numberOf = async (pipe: RegExp) => bed(pipe).getByRole('link').innerText();
  const [p1, p3] = [await numberOf(/P1(?!0)/), await numberOf(/P3/)];
  await expect(rows(page, '✓適合')).toHaveCount(0);
  await expect(button(page, '審査を完了')).toHaveAttribute('aria-disabled', 'true');
  await expectAccessible(page, 'findings');

  await test.step('a finding has its own address, with the cells around it', async () => {
    await link(page, `No. ${p1}`).click();
    await page.reload();
    await expect(page.locator('.cell-window [aria-current]')).toHaveText('150');
    await expect(page.locator('.cell-window')).toContainText(BED);
    await button(page, '要修正とする').click();
    await button(page, 'コメントを追加').click();
    await page.getByLabel('コメント', { exact: true }).fill('岩盤の区間を確認した');
    await button(page, '追加する').click();
    await expect(page.locator('.note')).toContainText('岩盤の区間を確認した審査担当A');
    await expect(page.locator('.note')).toContainText('(Asia/Tokyo)');
    await expectAccessible(page, 'finding');
  });
  const firstLink = page.url();
  const api = `/api/submissions/${firstLink.split('/')[4]}`;

  await test.step("a colleague's decision is not overwritten unseen", async () => {
    await link(page, '一覧に戻る').click();
    await bed(/P3/).getByRole('button').click();
    await button(page, '指摘に当たらないとする').click();
    const headers = { 'Pipeaudit-Name': encodeURIComponent('審査担当B') };
    await request.post(`${api}/decisions`, {
      headers,
      data: { numbers: [p3], kind: 'waived', reason: '協議済み' },
    });
    await button(page, '判断を記録する').click();
    await expect(page.getByRole('alert')).toContainText(`No. ${p3} は、審査担当B さんがすでに`);
    await expectAccessible(page, 'conflict');
    await button(page, 'やめる').click();
    await expect(bed(/P3/)).toContainText('修正不要（容認）');
  });

  await test.step('an own finding takes the next number', async () => {
    await button(page, '指摘を追加').click();
    await page.getByLabel('指摘の内容').fill('排泥工が図面にありません');
    await page.getByLabel('セル', { exact: true }).fill('管路!A5');
    await expectAccessible(page, 'own-finding');
    await button(page, '追加する').click();
    await expect(page.locator('.cell-window [aria-current]')).toHaveText('P4');
    const { sheets } = await download(page, '報告書をダウンロード');
    expect(sheets['指摘事項']).toMatch(new RegExp(`(^|\\|)${p1}\\|[^【]*【管路 P1: [^】]*${BED}`));
  });
  const ownLink = page.url().split('/').at(-1)!;

  await test.step('a wrong upload is voided and erased', async () => {
    await resubmit(page, '別の設計.xlsx', { '管路!J3': 10 });
    await button(page, '提出を無効にする').click();
    await button(page, '無効にする').click();
    await button(page, '元に戻す').click();
    await button(page, '提出を無効にする').click();
    await button(page, '無効にする').click();
    await expect(page.getByText('この提出は無効にされています')).toBeVisible();
    await expectAccessible(page, 'voided');
    await button(page, '完全に削除').click();
    await button(page, '完全に削除する').click();
    await link(page, '初回.xlsx').click();
  });

  await test.step('the correction is seen under the same number', async () => {
    await resubmit(page, '修正版.xlsx', { '管路!J2': 300 });
    await page.goto(firstLink);
    await link(page, '最新の結果を見る').click();
    await expect(page.getByRole('term').filter({ hasText: '対応状況' }).locator('+ dd')).toHaveText('✓解消');
    await link(page, '一覧に戻る').click();
    await expect(bed(/P3/)).toContainText('未解消');
    await expectAccessible(page, 'resubmitted');
    await link(page, `No. ${ownLink}`).click();
    await button(page, '対応を確認済みとする').click();
    await button(page, '判断を記録する').click();
  });

  await test.step('the rest is decided at once, and the review is signed off', async () => {
    await bar(page)
      .getByRole('link', { name: /^不適合/ })
      .click();
    await waiveAll(page, '既設管の更新区間のため');
    await bar(page)
      .getByRole('link', { name: /^確認事項/ })
      .click();
    await page.getByLabel('このページをすべて選択').check();
    await expectAccessible(page, 'questions');
    await waiveAll(page, '別途照査する');
    await button(page, '担当者を変更').click();
    await button(page, '保存する').click();
    await expect(bar(page)).toContainText('担当者: 審査担当A');
    await button(page, '審査を完了').click();
    await expectAccessible(page, 'sign-off');
    await button(page, '完了する').click();
    await expect(state(page)).toHaveText('✓審査完了');
    await expect(page.getByRole('region', { name: '総括' })).toContainText('不適合');
  });

  await test.step('a re-check that newly fails it flags it', async () => {
    await request.post('/api/packs', { data: { text: DEEPER_COVER } });
    const { id } = await (await request.post('/api/rechecks')).json();
    await request.get(`/api/rechecks/${id}/events`, { timeout: 0 });
    await link(page, '履歴').click();
    await page.reload();
    await expect(bar(page)).toContainText('再照査で新たな不適合が見つかりました');
    await expect(rows(page, '審査担当A', 'ファイルを提出')).toHaveCount(2);
    await expect(rows(page, '審査担当A', '提出を完全に削除', '別の設計.xlsx')).toHaveCount(1);
    await expectAccessible(page, 'history');
    await button(page, '審査を再開').click();
    await button(page, '再開する').click();
    await expect(state(page)).toHaveText('▲審査中');
  });
});

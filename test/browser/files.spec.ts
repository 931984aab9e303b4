import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { zipSync } from 'fflate';
import { expect, test } from './support/fixtures';
import { button, check, choose, download, finished, link, rows, upload } from './support/steps';
import { file, revision } from './support/workbooks';

test.describe('where a request may hold only 20 files', () => {
  test.use({ settings: { PIPEAUDIT_UPLOAD_FILES: '20' } });

  test('a dropped folder, with a zip in it, becomes one batch that the archive can search', async ({
    page,
    service,
  }) => {
    const { buffer } = await revision('');
    const folder = join(service.home, '令和8年度');
    const contents = {
      '深部/さらに/幹線.xlsx': (await revision('', { '設計条件!B3': '北野地区', '管路!J2': 300 })).buffer,
      '旧設計.zip': zipSync(
        Object.fromEntries(Array.from({ length: 30 }, (_, n) => [`旧${n}.xlsx`, buffer])),
      ),
      ...Object.fromEntries(Array.from({ length: 20 }, (_, n) => [`支線${n}.xlsx`, 'not a workbook'])),
      '~$幹線.xlsx': 'lock',
      '図面.pdf': 'drawing',
    };
    for (const [name, content] of Object.entries(contents)) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), content);
    }
    await page.goto('/');
    await choose(page, button(page, 'フォルダーを選ぶ'), folder);
    await expect(page.getByText('22 件を選択中')).toBeVisible();
    await button(page, 'すべて外す').click();

    const browser = await page.context().newCDPSession(page);
    for (const type of ['dragEnter', 'dragOver', 'drop'] as const) {
      const data = { items: [], files: [folder], dragOperationsMask: 1 };
      await browser.send('Input.dispatchDragEvent', { type, x: 300, y: 300, data });
    }
    await expect(page.getByText('22 件を選択中')).toBeVisible();
    await expect(page.getByText('次の 2 件は提出されません')).toBeVisible();
    await page.getByLabel('適用基準', { exact: true }).selectOption('irrigation-r3');
    await button(page, '照査を開始').click();
    await finished(page, 51);
    const { sheets } = await download(page, '一括報告書をダウンロード');
    expect(Object.values(sheets).join()).toContain('令和8年度/深部/さらに/幹線.xlsx');

    await link(page, '設計一覧').click();
    await expect(rows(page)).toHaveCount(50);
    await button(page, '次へ').first().click();
    await expect(page.getByText('51 件中 51〜51 件')).toBeVisible();
    await page.getByLabel('判定').selectOption('unreadable');
    await expect(page.getByText('20 件中 1〜20 件')).toBeVisible();
    await page.getByLabel('指摘のある照査項目').selectOption('cover.minimum');
    await expect(page.getByText('条件に合うものはありません')).toBeVisible();
    await page.getByLabel('判定').selectOption('deficient');
    await expect(page.getByText('31 件中 1〜31 件')).toBeVisible();
    await page.getByLabel('改定項目').selectOption('rock-bed-small-pipe');
    await page.getByLabel('ファイル名・地区名').fill('北野');
    await expect(rows(page)).toHaveText([/幹線\.xlsx/]);
    expect(Object.fromEntries(new URL(page.url()).searchParams)).toEqual({
      verdict: 'deficient',
      rule: 'cover.minimum',
      amendment: 'rock-bed-small-pipe',
      search: '北野',
    });
    await button(page, '条件をクリア').click();
    await expect(page.getByLabel('ファイル名・地区名')).toHaveValue('');
    await expect(rows(page)).toHaveCount(50);
  });
});

test('failed and cancelled files show their causes, and can be retried', async ({ page, service }) => {
  await check(page, await revision('crash.xlsx'), file('壊れた.xlsx', 'not a workbook'));
  await upload(page, await revision('held.xlsx'));
  await button(page, '照査を中止').click();
  await button(page, '中止する').click();
  await expect(page.getByText('中止しました: 1 件中 0 件を照査済み')).toBeVisible();

  await link(page, 'エラーのファイル').click();
  await expect(rows(page)).toHaveCount(3);
  await expect(rows(page, 'crash.xlsx')).toContainText('処理失敗');
  await expect(rows(page, '壊れた.xlsx', '読取不可').getByRole('cell').nth(2)).toContainText('Excel');

  service.mend();
  await button(rows(page, 'crash.xlsx'), '再試行').click();
  await button(page, '照査をやり直す').click();
  await expect(page.getByRole('status').filter({ hasText: 'crash.xlsx' })).toContainText('不適合');
  await expect(rows(page)).toContainText(['held.xlsx', '壊れた.xlsx']);
});

test('a newcomer is told what to do, gets the template and an example, and recovers from an outage', async ({
  page,
  context,
}) => {
  await page.goto('/designs');
  await link(page, '設計書を提出する、または記入例を試す').click();
  const template = await download(page, 'パイプライン用の様式');
  expect(Object.keys(template.sheets)).toEqual(expect.arrayContaining(['設計条件', '節点', '管路']));
  await expect(button(page, 'section-table.xlsx')).toBeVisible();
  await button(page, 'compliant.xlsx').click();
  await expect(page.getByText('適合する設計の例')).toBeVisible();
  await page.getByRole('checkbox', { name: /^適合 \d+/ }).click();
  await expect(page.getByRole('table', { name: '照査結果' })).toBeVisible();

  await context.setOffline(true);
  await link(page, 'エラーのファイル').click();
  await expect(page.getByRole('alert')).toContainText('サービスに接続できません');
  await button(page, 'もう一度読み込む').click();
  await context.setOffline(false);
  await expect(page.getByText('エラーのファイルはありません')).toBeVisible();
});

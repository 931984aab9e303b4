import { expect, test } from './support/fixtures';
import { accept, button, check, download, finished, link, rows, upload } from './support/steps';
import { revision } from './support/workbooks';

const BED = '基床厚';

test("a workbook with a Japanese name goes from upload to the revision's findings, a waiver and the report", async ({
  page,
  service,
}) => {
  const name = '第３号幹線 設計書 held.xlsx';
  let loads = 0;
  page.on('load', () => loads++);
  const stream = page.waitForResponse(/\/api\/batches\/.+\/events$/);
  await upload(page, await revision(name));

  await expect(page.getByText('照査しています: 1 件中 0 件')).toBeVisible();
  await expect(rows(page, name)).toContainText('照査中');
  expect((await stream).headers()['content-type']).toContain('text/event-stream');
  service.mend();
  await finished(page, 1);
  await expect(rows(page, name)).toContainText('不適合');
  expect(loads).toBe(1);

  await link(page, name).click();
  await expect(rows(page, BED, /P3/, '不適合')).toHaveCount(1);
  await page.getByLabel('改定の影響がある項目のみ').check();
  await expect(rows(page, BED, /P3/)).toHaveCount(0);
  await expect(rows(page).filter({ hasNotText: '改定により' })).toHaveCount(0);
  await expect(rows(page, /P4/, '流速係数', '改定により解消')).toHaveCount(1);
  await page.getByLabel('分類').selectOption('foundation');
  await page.getByRole('checkbox', { name: /^不適合/ }).check();
  await page.reload();
  await expect(page.getByLabel('改定の影響がある項目のみ')).toBeChecked();
  await expect(rows(page, /P4/, '流速係数')).toHaveCount(0);

  const bed = rows(page, BED, /P1(?!0)/, '改定により不適合');
  await accept(page, bed, '岩盤面を均しコンクリートで保護するため');
  const detail = page.locator('tr.detail');
  await expect(detail).toContainText('管路!J2');
  await expect(detail).toContainText('5.3.1');
  await expect(detail.getByRole('term')).toContainText([
    '内容',
    'セル',
    '条項',
    '計算',
    '改定の影響',
    '対応',
    '判断',
  ]);
  await expect(detail.locator('.before-after').getByRole('row').nth(1)).toHaveText(
    /適合.*≥ 150 mm.*不適合.*≥ 300 mm/,
  );
  await expect(detail).toContainText('呼び径に相当する基床厚');

  const report = await download(page, '報告書をダウンロード');
  expect(report.name).toMatch(/^第３号幹線 設計書 held.*\.xlsx$/);
  expect(report.sheets['総括']).toContain(name);
  expect(Object.values(report.sheets).join()).toMatch(/審査担当.*岩盤面を均しコンクリートで保護するため/s);

  const marked = await download(page, '朱書きをダウンロード');
  expect(marked.name).toMatch(/^第３号幹線 設計書 held.*\.marked\.xlsx$/);
  expect(marked.sheets['指摘一覧']).toMatch(/管路!.*岩盤面を均しコンクリートで保護するため/s);
  expect(marked.sheets['管路']).toContain('P1');

  await link(page, '縦断図・管網図').click();
  const picture = page.getByRole('figure').first().getByRole('img');
  await expect(picture).toBeVisible();
  await picture.evaluate((image: HTMLImageElement) => image.decode());
});

test('HTML in a file name, a cell or a reason shows as text', async ({ page }) => {
  const markup = (place: string) => `<img src=${place} onerror=alert(1)>`;
  const name = `${markup('name')}.xlsx`;
  const injected = page.locator('img[onerror]');
  await check(page, await revision(name, { '設計条件!B3': markup('project'), '管路!A2': markup('pipe') }));
  await expect(rows(page, name, markup('project'))).toHaveCount(1);
  await expect(injected).toHaveCount(0);

  await link(page, name).click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(name);
  await expect(page.getByRole('region', { name: '総括' })).toContainText(markup('project'));
  await accept(page, rows(page, BED, markup('pipe')), markup('reason'));
  await expect(page.locator('tr.detail')).toContainText(markup('reason'));
  await expect(injected).toHaveCount(0);

  await link(page, '履歴').click();
  await expect(rows(page, markup('reason'))).toHaveCount(1);
  await expect(injected).toHaveCount(0);
});

test('a resubmission is compared with the last, and a waiver lapses when its value changes', async ({
  page,
}) => {
  await check(page, await revision('初回.xlsx'));
  await link(page, '初回.xlsx').click();
  await accept(page, rows(page, BED, /P3/), '協議済み');

  await button(page, '修正版を再提出').click();
  const corrected = await revision('修正版.xlsx', { '管路!J2': 300, '管路!J3': 50, '管路!J4': 260 });
  await page.getByLabel('修正した設計書').setInputFiles(corrected);
  await button(page, '提出して照査する').click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('修正版.xlsx');
  const outcome = (pipe: RegExp) => rows(page, BED, pipe).getByRole('cell').first();
  await expect(outcome(/P1(?!0)/)).toHaveText('✓解消');
  await expect(outcome(/P2/)).toHaveText('✕新規');
  await expect(outcome(/P3/)).toHaveText('▲未解消');

  await link(page, '照査結果').click();
  await rows(page, BED, /P3/, '値が変わったため再判断').getByRole('button').click();
  await button(page, '判断を取り消す').click();
  await button(page, '取り消す').click();
  await expect(rows(page, BED, /P3/)).toContainText('未判断');

  await link(page, '履歴').click();
  await expect(rows(page, '審査担当', '判断を取消し')).toHaveCount(1);
  await expect(page.getByRole('heading', { level: 3 })).toHaveText(['第 2 回提出', '第 1 回提出']);
  await link(page, '初回.xlsx').click();
  await expect(page.getByText('この設計は、その後再提出されています')).toBeVisible();
  await link(page, '最新の結果を見る').click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('修正版.xlsx');
});

test.describe('in an English browser', () => {
  test.use({ locale: 'en-GB' });

  test('a design is uploaded and a finding waived by keyboard alone', async ({ page }) => {
    const tabTo = async (target: ReturnType<typeof button>) => {
      await expect(target).toBeVisible();
      for (let presses = 0; !(await target.evaluate((one) => one.matches(':focus'))); presses++) {
        expect(presses).toBeLessThan(120);
        await page.keyboard.press('Tab');
      }
      await expect(target).toHaveCSS('outline-style', 'solid');
    };
    const press = async (target: ReturnType<typeof button>, key = 'Enter') => {
      await tabTo(target);
      await page.keyboard.press(key);
    };
    await page.goto('/');
    const chooser = page.waitForEvent('filechooser');
    await press(button(page, 'Choose files'));
    await (await chooser).setFiles(await revision('line.xlsx'));
    await press(button(page, 'Start the check'));
    await expect(page.getByText('Finished: 1 of 1')).toBeVisible();
    await press(page.getByRole('table', { name: 'Designs' }).getByRole('link'));
    await expect(page.getByRole('heading', { name: 'line.xlsx' })).toBeFocused();

    await press(page.getByLabel('Changed by the revision'), 'Space');
    const bed = rows(page, /bed/i, /P1(?!0)/, 'Newly failing');
    await press(bed.getByRole('button'));
    await press(button(page, 'Waive'));
    await page.keyboard.press('Escape');
    await expect(button(page, 'Waive')).toBeFocused();
    await page.keyboard.press('Enter');
    await page.keyboard.type('Agreed on site');
    await page.keyboard.press('Tab');
    await press(button(page, 'Record the decision'));
    await expect(bed).toContainText('Waived');
    await expect(button(page, 'Waive')).toBeFocused();

    await button(page, '日本語').click();
    await expect(rows(page, BED, '修正不要')).toHaveCount(1);
    await page.reload();
    await expect(page.locator('html')).toHaveAttribute('lang', 'ja');
    await expect(button(page, '報告書をダウンロード')).toBeVisible();
  });
});

import { type Page } from '@playwright/test';
import { expect, test } from './support/fixtures';
import { accept, button, check, choose, link, rows } from './support/steps';
import { DEEPER_COVER, file, revision } from './support/workbooks';

/** 1.5 m of cover, with the pipes' centres lowered to match. Row 10 of the nodes is the end of P8. */
const DEEP = {
  '設計条件!B9': 1.5,
  '節点!C2': 56,
  ...Object.fromEntries(Array.from({ length: 10 }, (_, at) => [`節点!C${at + 3}`, 27.7])),
};

test('a pack is previewed, installed and applied to the archive', async ({ page }) => {
  await check(
    page,
    await revision('浅い.xlsx', { ...DEEP, '管路!V9': 1.25, '節点!C10': 27.75 }),
    await revision('深い.xlsx', { ...DEEP, '管路!V9': 1.5, '節点!C10': 27.5 }),
  );
  await link(page, '基準').click();
  await link(page, '基準パックの試算・登録').click();
  await page.getByRole('textbox').fill(DEEPER_COVER.replace('cover.least', 'cover.lest'));
  await button(page, '影響を試算').click();
  await expect(page.getByRole('alert')).toContainText('cover.lest: このパラメータはありません');

  await choose(page, button(page, 'ファイルを選ぶ'), [file('office.yaml', DEEPER_COVER)]);
  await expect(page.getByRole('textbox')).toHaveValue(DEEPER_COVER);
  await button(page, '影響を試算').click();
  await expect(rows(page)).toHaveText([/浅い\.xlsx/]);
  await button(page, '浅い.xlsx').click();
  await expect(rows(page, /P8/, '新たに不適合')).toContainText('1.3 m');
  await link(page, 'この設計の現在の結果を見る').click();
  await expect(page.getByRole('region', { name: '総括' })).toContainText('令和3年基準');
  await page.goBack();

  await button(page, '基準パックを登録').click();
  await button(page, '登録する').click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('事務所基準 2027');
  await button(page, '今すぐ再照査').click();
  await expect(page.getByText('2 件の設計を照査しました。')).toBeVisible();
  await expect(rows(page)).toHaveText([/浅い\.xlsx/]);

  await page.getByRole('navigation').getByRole('link', { name: '再照査' }).click();
  await expect(rows(page)).toContainText(['手動の再照査', '影響の試算: 事務所基準 2027']);
  await button(page, '今すぐ再照査').click();
  await expect(page.getByText('対象となる設計はありませんでした')).toBeVisible();

  await link(page, '基準').click();
  await link(page, '事務所基準 2027').click();
  await expect(rows(page, 'Office rule 1').getByRole('cell').last()).toHaveText('1');
  await rows(page, 'Office rule 1').getByRole('link').click();
  await link(page, '浅い.xlsx').click();
  // The amendment moves the limit of all ten pipes, and fails one.
  await expect(rows(page)).toHaveCount(10);
  await expect(rows(page, '不適合')).toHaveText([/不適合.*P8.*1\.25 m.*≥ 1\.3 m/]);
});

test.describe('with access tokens', () => {
  const [ADMIN, REVIEWER] = ['admin-secret-for-this-test', 'reviewer-secret-for-this-test'];
  test.use({
    reviewer: '',
    settings: { PIPEAUDIT_TOKENS: `管理係:admin:${ADMIN},審査係:reviewer:${REVIEWER}` },
  });

  async function signIn(page: Page, token: string) {
    await page.getByLabel('アクセストークン').fill(token);
    await button(page, 'サインイン').click();
  }

  test('the page asks for one, signs waivers with its name, and lets only an administrator install', async ({
    page,
    context,
  }) => {
    await page.goto('/standards/install');
    await expect(page.getByRole('navigation')).toHaveCount(0);
    await signIn(page, 'not-a-token');
    await expect(page.getByRole('alert')).toContainText('サインインできませんでした');

    await signIn(page, REVIEWER);
    await expect(page.getByText('登録できるのは管理者だけです。')).toBeVisible();
    await expect(button(page, '基準パックを登録')).toHaveCount(0);
    expect(await page.evaluate(() => JSON.stringify([document.cookie, localStorage, sessionStorage]))).toBe(
      '["",{},{}]',
    );

    await check(page, await revision('設計.xlsx'));
    await link(page, '設計.xlsx').click();
    await accept(page, rows(page, '基床厚', /P3/), '協議済み');
    await expect(page.locator('tr.detail')).toContainText('審査係');

    await context.clearCookies();
    await link(page, '基準').click();
    await signIn(page, ADMIN);
    await link(page, '基準パックの試算・登録').click();
    await page.getByRole('textbox').fill(DEEPER_COVER);
    await button(page, '基準パックを登録').click();
    await button(page, '登録する').click();
    await expect(page.getByRole('main')).toContainText('管理係');

    await button(page, 'サインアウト').click();
    await expect(page.getByLabel('アクセストークン')).toBeVisible();
    expect(await context.cookies()).toEqual([]);
  });
});

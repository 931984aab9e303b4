import { type Page } from '@playwright/test';
import { Client } from 'pg';
import { expectAccessible } from './support/accessible';
import { test as base, expect } from './support/fixtures';
import { newDatabase } from './support/postgres';
import { button, check, link, rows } from './support/steps';
import { revision } from './support/workbooks';

/** The usual nightly schedule, on a database that the test can reach. */
const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  settings: async ({}, use) =>
    use({ DATABASE_URL: await newDatabase(), PIPEAUDIT_RECHECK_CRON: '0 2 * * *' }),
});

/** With the uploads two days old, the service sees that a night has gone by, and re-checks by itself. */
async function letANightPass(databaseUrl: string) {
  const client = new Client(databaseUrl);
  await client.connect();
  await client.query("update batches set created_at = now() - interval '2 days'").finally(() => client.end());
}

async function openStandard(page: Page, screen: string) {
  await page.getByRole('navigation').getByRole('link', { name: '基準', exact: true }).click();
  await link(rows(page, '既定'), screen).click();
}

async function find(page: Page, words: string) {
  await page.getByLabel('名称・条項で検索').fill(words);
  await expect(page).toHaveURL((url) => url.searchParams.get('search') === words);
}

async function adopt(page: Page) {
  await button(page, 'この内容を採用').click();
  await button(page, '採用する').click();
}

const field = (page: Page, name: string) => page.getByLabel(name, { exact: true });

test('a corrected parameter goes through preview and adoption to the next morning’s page', async ({
  page,
  settings,
}) => {
  // P8 has 1.25 m of cover in one design and 1.5 m in the other. The other pipes have 1.5 m.
  const deep = {
    '設計条件!B9': 1.5,
    '節点!C2': 56,
    ...Object.fromEntries(Array.from({ length: 10 }, (_, at) => [`節点!C${at + 3}`, 27.7])),
  };
  await check(
    page,
    await revision('浅い.xlsx', { ...deep, '管路!V9': 1.25, '節点!C10': 27.75 }),
    await revision('深い.xlsx', { ...deep, '管路!V9': 1.5, '節点!C10': 27.5 }),
  );
  await page.goto('/standards');
  await expect(rows(page, '既定')).toBeVisible();
  await expectAccessible(page, 'standards');
  await openStandard(page, '数値の確認・訂正');
  await expect(rows(page).first()).toContainText(/原典未確認\s*2$/);
  await expectAccessible(page, 'parameters');

  await page.getByLabel('表の中身も表示').click();
  await expect(page.locator('table.values').first()).toBeVisible();
  await expectAccessible(page, 'parameters-in-full');
  await button(page, '条件をクリア').click();

  await find(page, '群集荷重');
  await field(page, '群集荷重 基準書のページ').fill('310');
  await find(page, '規格表の外径 塩化');
  const outer = '規格表の外径（硬質ポリ塩化ビニル管）';
  await button(rows(page).first(), outer).click();
  await field(page, `${outer} 50`).fill('六十');
  await page.getByLabel(`${outer} 基準書のページ`).first().fill('88');
  await expectAccessible(page, 'parameter-table');
  await find(page, 'cover.least');
  await button(page, '最小土かぶり').click();
  await field(page, '最小土かぶり').fill('１．３');
  await field(page, '最小土かぶり 基準書のページ').fill('52');

  await link(page, '試算と採用へ進む').click();
  await button(page, '影響を試算').click();
  await expect(page.getByRole('alert')).toContainText(`${outer} > 50: 数値を入力してください`);
  await expectAccessible(page, 'corrections-refused');
  await button(page, `${outer} 取りやめる`).click();
  await button(page, '影響を試算').click();
  await button(page, '浅い.xlsx').click();
  await expect(rows(page, /P8/, '新たに不適合', '最小土かぶりの訂正').last()).toContainText('1.3 m');
  await expect(button(page, '深い.xlsx')).toHaveCount(0);
  await expectAccessible(page, 'corrections-previewed');
  await adopt(page);
  await expect(rows(page, '最小土かぶりの訂正')).toContainText(/52\s*0\.6 m\s*1\.3 m/);
  await expectAccessible(page, 'corrections-adopted');

  await letANightPass(settings.DATABASE_URL);
  const night = page.getByRole('region', { name: '直近の再照査' });
  await expect(async () => {
    await page.goto('/');
    await expect(link(night, '浅い.xlsx')).toBeVisible({ timeout: 5000 });
  }).toPass();
  await expect(night).toContainText('定期再照査');
  await expect(night).not.toContainText('深い.xlsx');
  await expectAccessible(page, 'next-morning');

  await link(night, '浅い.xlsx').click();
  await expect(rows(page, /P8/, '1.25 m', '≥ 1.3 m')).not.toContainText('改定により不適合');
  await expect(rows(page, /P1/, '基床厚')).toContainText('改定により不適合');
  await page.getByRole('link', { name: /仮定と未確認値/ }).click();
  await expect(page.getByRole('table', { name: '事務所で確認済みの値' })).toContainText(/群集荷重.*p\. 310/);
  await expect(page.getByRole('table', { name: '原典で未確認の値' })).not.toContainText('群集荷重');
  await expectAccessible(page, 'confirmed-values');
});

test('a new edition waits for its date, and a value that changed meanwhile is not overwritten', async ({
  page,
  context,
}) => {
  await page.goto('/standards');
  await openStandard(page, '新しい版の入力');
  await button(page, '影響を試算').click();
  await expect(page.getByRole('alert')).toContainText('改定項目 > 1 番目 > 条項: 入力してください');
  await field(page, '名称').fill('次期改定版');
  await field(page, '適用開始日').fill('2099-04-01');
  await field(page, '条項').fill('表-4.4.2');
  await field(page, '改定前の文').fill('塩化ビニル管は従来の値とする。');
  await field(page, '改定後の文').fill('呼び径 50 以下は C = 130 とする。');
  await page.getByLabel('変わる数値を名称・条項で探す').fill('流速係数 塩化');
  const c = '流速係数 C の標準値（硬質ポリ塩化ビニル管）';
  await button(page, `${c}: 表`).click();
  await button(page, `${c} 1 行目 上に挿入`).click();
  await field(page, `${c} 1 行目 呼び径（以下）`).fill('50');
  await field(page, `${c} 1 行目 c`).fill('130');
  await expectAccessible(page, 'edition');

  const other = await context.newPage();
  await other.goto('/standards/parameters?id=irrigation-r3&search=c-value.pvc');
  await field(other, `${c} 基準書のページ`).fill('120');
  await link(other, '試算と採用へ進む').click();
  await adopt(other);
  await expect(other.getByText('採用しました')).toBeVisible();

  await adopt(page);
  await expect(page.getByRole('alert')).toContainText(`次の値がほかの操作で変更されました: ${c}`);
  await expectAccessible(page, 'edition-conflict');
  await button(page, 'やめる').click();
  await button(page, '現在の値を確かめた').click();
  await adopt(page);
  await expect(page.getByText('2099-04-01 以降の提出と再照査に適用します。')).toBeVisible();
  await expectAccessible(page, 'edition-adopted');
  await link(page, '数値の確認・訂正').click();
  await find(page, 'c-value.pvc');
  await button(page, c).click();
  await expect(field(page, `${c} 1 行目 c`)).toHaveValue('130');
});

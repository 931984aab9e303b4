import { Mailbox } from '../e2e/service/support/smtp';
import { expectAccessible } from './support/accessible';
import { test as base, expect } from './support/fixtures';
import { button, check, download, link, rows } from './support/steps';
import { DEEPER_COVER, revision } from './support/workbooks';

const test = base.extend<{ mailbox: Mailbox }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  mailbox: async ({}, use) => {
    const mailbox = await new Mailbox().start();
    await use(mailbox);
    await mailbox.stop();
  },
  settings: ({ mailbox }, use) => use({ PIPEAUDIT_SMTP_URL: mailbox.url }),
});

test('an administrator makes and revokes tokens, and has the digest sent by e-mail', async ({
  page,
  browser,
  service,
  mailbox,
}) => {
  const make = async (name: string) => {
    await button(page, 'トークンを発行').click();
    await page.getByLabel('使う人の名前').fill(name);
    await expectAccessible(page, `admin-new-${name}`);
    await button(page, '発行する').click();
    const secret = await page.getByLabel('発行したトークン').inputValue();
    await button(page, 'コピー').click();
    await expect(button(page, 'コピーしました')).toBeVisible();
    await expectAccessible(page, 'admin-made');
    await button(page, '控えたので閉じる').click();
    return secret;
  };
  await page.goto('/admin');
  await expect(page.getByText('トークンはありません')).toBeVisible();
  await make('設計課長');
  await expect(rows(page, '設計課長')).toContainText('使用中');
  const secret = await make('審査担当A');

  const other = await browser.newPage({ locale: 'ja-JP' });
  await other.goto(`${service.url}/admin`);
  await other.getByLabel('アクセストークン').fill(secret);
  await button(other, 'サインイン').click();
  await expect(other.getByText('この画面は管理者だけが使えます')).toBeVisible();
  await button(rows(page, '審査担当A'), '失効').click();
  await button(page, '失効させる').click();
  await expect(rows(page)).toHaveCount(1);
  await link(other, '設計一覧').click();
  await expect(other.getByLabel('アクセストークン')).toBeVisible();
  await other.close();

  await page.getByLabel('宛先', { exact: true }).fill('shinsa');
  await button(page, '保存する').click();
  await expect(page.getByRole('alert')).toContainText('「shinsa」はメールアドレスの形式ではありません');
  await expectAccessible(page, 'admin-mail-refused');
  await page.getByLabel('宛先', { exact: true }).fill('ａ＠office.example、b@office.example');
  await button(page, '保存する').click();
  await button(page, 'テストメールを送る').click();
  await expect(page.getByText('保存済みの宛先に送信しました。')).toBeVisible();

  await check(page, await revision('幹線.xlsx', { '管路!V9': 1.25 }));
  await page.request.post('/api/packs', { data: { text: DEEPER_COVER } });
  await link(page, '再照査').click();
  await button(page, '今すぐ再照査').click();
  expect((await download(page, 'Excel でダウンロード')).sheets.変化のあった設計).toContain('幹線.xlsx');
  await expectAccessible(page, 'admin-digest');
  await link(page, 'ホーム').click();
  await expect(page.getByRole('table', { name: '不適合が生じた設計', exact: true })).toContainText(
    '幹線.xlsx',
  );
  await expectAccessible(page, 'admin-home');
  await link(page, '管理').click();
  await expect(rows(page, '送信済み')).toContainText('a@office.example, b@office.example');
  await expectAccessible(page, 'admin-sent');
  expect(mailbox.received.at(-1)!.mail.text).toContain(`${service.url}/rechecks/`);

  await page.goto('/nowhere');
  await expect(page.getByText('このアドレスに該当するものはありません')).toBeVisible();
  await expectAccessible(page, 'not-found');
  await button(page, 'サインアウト').click();
  await expect(page.getByLabel('アクセストークン')).toBeVisible();
  await expectAccessible(page, 'sign-in');
});

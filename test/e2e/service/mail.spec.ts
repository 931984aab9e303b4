import { readSettings } from '@pipeaudit/service';
import { excelFaults } from '../../../libs/report/src/testing/excel-faults';
import { covered, leastCover, pack } from './support/designs';
import { atEnd, until } from './support/processes';
import { Service } from './support/service';
import { Mailbox } from './support/smtp';

const [A, B] = ['shinsa-a@office.example', 'shinsa-b@office.example'];

let mailbox: Mailbox;
let service: Service;

beforeAll(async () => {
  mailbox = await new Mailbox().start();
  atEnd(() => mailbox.stop());
  service = await Service.start({ PIPEAUDIT_SMTP_URL: mailbox.url });
  await service.check({ '幹線.xlsx': await covered(1.25, { name: '東地区\r\nBcc: x@office.example' }) });
});
beforeEach(() => void mailbox.received.splice(0));

const save = (settings: object) => service.call('put', '/api/mail').send(settings);
/** Waits for the last digest to be in some state. The pauses between attempts are cut short. */
const delivery = (wanted: (one: any) => boolean) =>
  until(async () => {
    await service.sql('update digest_mails set due_at = now()');
    return (await service.get('mail')).deliveries.slice(0, 1).find(wanted);
  }, 60);

async function demandCover(metres: number) {
  await service.post('packs', { text: pack('office', [leastCover(metres)]) }).expect(201);
  return (await service.digest()).recheck.id;
}

it('has no mail server unless one is named in full', () => {
  expect(readSettings({}).smtpUrl).toBeUndefined();
  for (const url of ['smtp://', 'smtp:', 'smtp:///mail', 'mail.office.example', 'http://127.0.0.1'])
    expect(() => readSettings({ PIPEAUDIT_SMTP_URL: url })).toThrow(/PIPEAUDIT_SMTP_URL/);
});

it('refuses what is not an address, and sends nothing without a recipient', async () => {
  for (const wrong of ['shinsa-a', `${A}\r\nBcc: ${B}`, `${A}, ${B}`]) {
    expect((await save({ recipients: [wrong] }).expect(400)).body.text.ja).toContain('メールアドレス');
    await save({ recipients: [A], sender: wrong }).expect(400);
  }
  await save({ recipients: [A], pageUrl: 'javascript:1' }).expect(400);
  await save({ recipients: A }).expect(400);
  await service.post('mail/test').expect(409);
  await demandCover(1.21);
  const settings = await service.get('mail');
  expect(settings).toMatchObject({ hasServer: true, recipients: [], deliveries: [] });
  expect(JSON.stringify(settings)).not.toContain('word');
});

it('sends a test message, or says why the server did not take it', async () => {
  await save({ recipients: [A, B, A], pageUrl: 'http://127.0.0.1:3000/admin' }).expect(200);
  await service.post('mail/test').expect(204);
  expect(mailbox.received).toMatchObject([{ to: [A, B], mail: { subject: '[pipeaudit] テストメール' } }]);
  mailbox.refused.add(A).add(B);
  expect((await service.post('mail/test').expect(409)).body.text.ja).toMatch(/受け付けません.*451/);
  mailbox.refused.clear();
});

it('sends the digest with its workbook, and nothing for a preview or a re-check of no designs', async () => {
  await service.digest('previews', { text: pack('office', [leastCover(1.4)]) });
  await service.digest();
  const id = await demandCover(1.3);
  await delivery(({ state }) => state === 'sent');
  expect((await service.get('mail')).deliveries).toMatchObject([
    { recheckId: id, delivered: [A, B], attempts: 1 },
  ]);
  expect(mailbox.received).toMatchObject([{ to: [A, B] }]);
  const { subject, text, html, from, attachments } = mailbox.received[0].mail;
  expect(subject).toMatch(/^\[pipeaudit\] 再照査の結果 \d{4}-\d\d-\d\d: 新たに不適合 1 件$/);
  expect(text).toMatch(
    /^・幹線\.xlsx \(東地区 +Bcc: x@office\.example\): .* → 不適合、新たな不適合 1 項目$/m,
  );
  expect(text).toContain(`http://127.0.0.1:3000/rechecks/${id}`);
  expect([html, from!.value[0].address]).toEqual([false, A]);
  expect(attachments).toMatchObject([{ filename: expect.stringMatching(/^再照査結果_.*\.xlsx$/) }]);
  expect(excelFaults(attachments[0].content)).toEqual([]);
});

it('tries again after a restart, and only for those who did not get it', async () => {
  await save({ recipients: [A, B], lang: 'en', sender: 'pipeaudit@office.example' }).expect(200);
  mailbox.refused.add(B);
  const id = await demandCover(1.22);
  const failed = await delivery(({ recheckId, error }) => recheckId === id && error);
  expect(failed).toMatchObject({
    state: 'pending',
    delivered: [A],
    error: { en: expect.stringContaining(B) },
  });
  await service.program.stop();
  mailbox.refused.clear();
  await service.start();
  expect(await delivery(({ state }) => state === 'sent')).toMatchObject({ delivered: [A, B], error: null });
  expect(mailbox.received.map(({ to }) => to)).toEqual([[A], [B]]);
  expect(mailbox.received[1].mail.text).toContain('With new passes: 1');
});

it('gives up at the last attempt, with the cause', async () => {
  await mailbox.stop();
  const id = await demandCover(1.3);
  await delivery(({ recheckId, error }) => recheckId === id && error);
  await service.sql('update digest_mails set attempts = 23 where recheck_id = $1', [id]);
  expect((await delivery(({ state }) => state === 'failed')).error.ja).toContain('接続できません');
});

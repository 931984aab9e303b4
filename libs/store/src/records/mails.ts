import { type Text } from '@pipeaudit/design';
import { sql } from 'kysely';
import { type Database, NOW } from '../database';
import { type Row } from '../tables';

export type MailSettings = Omit<Row<'mail_settings'>, 'id'>;
export type DigestMail = Row<'digest_mails'>;

export interface MailOutcome {
  /** `pending` has it tried again. */
  state: DigestMail['state'];
  delivered?: string[];
  error?: Text;
}

const NO_SETTINGS: MailSettings = { recipients: [], sender: null, lang: 'ja', page_url: null };

/** Who gets the digest by e-mail, and the digests that wait to be sent. */
export class Mails {
  constructor(private readonly db: Database) {}

  async settings(): Promise<MailSettings> {
    return (await this.db.selectFrom('mail_settings').selectAll().executeTakeFirst()) ?? NO_SETTINGS;
  }

  async save(settings: MailSettings): Promise<void> {
    await this.db
      .insertInto('mail_settings')
      .values(settings)
      .onConflict((clash) => clash.column('id').doUpdateSet(settings))
      .execute();
  }

  latest(count: number): Promise<DigestMail[]> {
    return this.db
      .selectFrom('digest_mails')
      .selectAll()
      .orderBy('created_at', 'desc')
      .limit(count)
      .execute();
  }

  /** Takes a message that is due. No other instance takes it for 10 minutes, which is longer than an attempt lasts. */
  claim(): Promise<DigestMail | undefined> {
    const due = this.db
      .selectFrom('digest_mails')
      .select('recheck_id')
      .where('state', '=', 'pending')
      .where('due_at', '<=', NOW)
      .orderBy('due_at')
      .limit(1)
      .forUpdate()
      .skipLocked();
    return this.db
      .updateTable('digest_mails')
      .set({ attempts: sql`attempts + 1`, due_at: sql`now() + interval '10 minutes'` })
      .where('recheck_id', '=', due)
      .returningAll()
      .executeTakeFirst();
  }

  /** The pause before another attempt doubles from 2 s up to an hour. */
  async settle(recheckId: string, { state, delivered, error }: MailOutcome): Promise<void> {
    await this.db
      .updateTable('digest_mails')
      .set({ state, delivered, error: error ? JSON.stringify(error) : null })
      .set({ due_at: sql`now() + least(2 ^ attempts, 3600) * interval '1 second'` })
      .where('recheck_id', '=', recheckId)
      .execute();
  }
}

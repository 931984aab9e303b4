import { randomUUID } from 'node:crypto';
import { type Decision, groupedByKey, inForce } from '@pipeaudit/audit';
import { DECISION_LABELS } from '@pipeaudit/audit/labels';
import { sql } from 'kysely';
import { type Database, inChunks, storable } from '../database';
import { found, type RecordError } from '../errors';
import { conflict, lockDesign, lockSeen, requireNotSignedOff, type Seen } from './design-state';

/** A finding or a question to decide on, as it now is. */
export interface Target extends Pick<Decision, 'key' | 'digest'> {
  number?: string;
}

export type Ruling = Pick<Decision, 'kind' | 'reason' | 'by'>;

/** The oldest first, withdrawn ones too. */
export async function decisionsOf(db: Database, designId: string): Promise<Decision[]> {
  const rows = await db
    .selectFrom('decisions')
    .selectAll()
    .where('design_id', '=', designId)
    .orderBy('created_at')
    .execute();
  return rows.map(({ id, decision, withdrawn_by: by, withdrawn_at: at }) => ({
    id,
    ...decision,
    ...(by !== null && at && { withdrawn: { by, at: at.toISOString() } }),
  }));
}

/** How many of these findings a reviewer last decided to let stand. */
export async function countLetStand(
  db: Database,
  designId: string,
  keys: readonly string[],
): Promise<number> {
  if (keys.length === 0) return 0;
  const standing = (await decisionsOf(db, designId)).filter(({ withdrawn }) => !withdrawn);
  const last = new Map(standing.map(({ key, kind }) => [key, kind]));
  return keys.filter((key) => last.has(key) && last.get(key) !== 'must-fix').length;
}

export async function insertDecisions(
  tx: Database,
  designId: string,
  decisions: readonly Decision[],
): Promise<void> {
  for (const chunk of inChunks(decisions, 2000)) {
    const rows = chunk.map(({ id, ...decision }) => ({
      id,
      design_id: designId,
      decision: JSON.stringify(decision),
    }));
    await tx.insertInto('decisions').values(rows).execute();
  }
}

async function end(tx: Database, decisions: readonly Decision[], by: string, at: Date): Promise<void> {
  await tx
    .updateTable('decisions')
    .set({ withdrawn_by: storable(by), withdrawn_at: at })
    .where(sql<boolean>`id = any(${decisions.map(({ id }) => id)}::uuid[])`)
    .execute();
}

function alreadyDecided({ number }: Target, { by, kind }: Decision): RecordError {
  const { ja, en } = DECISION_LABELS[kind];
  return conflict(
    `${number ? `No. ${number} ` : 'この指摘'}は、${by} さんがすでに「${ja}」と判断しています。今回の判断は記録していません。内容を確認し、必要なら判断を変更してください。`,
    `${by} has already marked ${number ? `No. ${number}` : 'this finding'} "${en}", so nothing was recorded. Read that decision, and change it if you need to.`,
  );
}

/** Reviewers' decisions. They belong to the design, so they outlive re-checks and resubmissions. */
export class Decisions {
  constructor(private readonly db: Database) {}

  of(designId: string): Promise<Decision[]> {
    return decisionsOf(this.db, designId);
  }

  /**
   * Decides on all of the targets or none. A decision in force is a conflict, unless its id is in `replaces`, which
   * shows that the reviewer has seen it. Repeating one's own decision changes nothing.
   */
  decide(
    seen: Seen,
    targets: readonly Target[],
    ruling: Ruling,
    replaces: readonly string[] = [],
  ): Promise<Decision[]> {
    return this.db.transaction().execute(async (tx) => {
      requireNotSignedOff(await lockSeen(tx, seen));
      const made = groupedByKey(await decisionsOf(tx, seen.design_id));
      const [known, now] = [new Set(replaces), new Date()];
      const [ended, added]: Decision[][] = [[], []];
      const decisions = targets.map((target) => {
        const { key, digest } = target;
        const standing = inForce(made.get(key) ?? [], digest);
        const last = standing.at(-1);
        if (last?.kind === ruling.kind && last.by === ruling.by && last.reason === ruling.reason) return last;
        if (last && !known.has(last.id)) throw alreadyDecided(target, last);
        const decision = { id: randomUUID(), key, digest, ...ruling, at: now.toISOString() };
        ended.push(...standing);
        added.push(decision);
        return decision;
      });
      await end(tx, ended, ruling.by, now);
      await insertDecisions(tx, seen.design_id, added);
      return decisions;
    });
  }

  /** Withdraws a decision, and any other that would hold in its place. `digestOf` gives an open item's digest. */
  withdraw(
    designId: string,
    id: string,
    by: string,
    digestOf: (key: string) => string | undefined,
  ): Promise<void> {
    return this.db.transaction().execute(async (tx) => {
      const [design] = await lockDesign(tx, designId);
      const all = await decisionsOf(tx, designId);
      const decision = found(
        all.find((one) => one.id === id),
        '判断',
        'decision',
      );
      if (decision.withdrawn) return;
      requireNotSignedOff(design);
      const made = all.filter(({ key, withdrawn }) => key === decision.key && !withdrawn);
      const standing = inForce(made, digestOf(decision.key) ?? decision.digest);
      const twins = made.filter(({ digest }) => digest === decision.digest);
      await end(tx, standing.includes(decision) ? standing : twins, by, new Date());
    });
  }
}

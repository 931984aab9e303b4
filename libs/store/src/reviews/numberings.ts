import { type Database } from '../database';
import { type Row } from '../tables';
import { lockDesign } from './design-state';

export type Numbering = Pick<Row<'numberings'>, 'keys' | 'runs'>;

export async function numberingOf(db: Database, designId: string): Promise<Numbering> {
  const row = db.selectFrom('numberings').select(['keys', 'runs']).where('design_id', '=', designId);
  return (await row.executeTakeFirst()) ?? { keys: [], runs: [] };
}

/** Gives the next numbers to those keys that have none. The design must be locked. */
export async function extendNumbering(tx: Database, designId: string, more: Numbering): Promise<Numbering> {
  const known = await numberingOf(tx, designId);
  const [keys, runs] = [
    [...new Set([...known.keys, ...more.keys])],
    [...new Set([...known.runs, ...more.runs])],
  ];
  const columns = { keys: JSON.stringify(keys), runs };
  await tx
    .insertInto('numberings')
    .values({ design_id: designId, ...columns })
    .onConflict((clash) => clash.column('design_id').doUpdateSet(columns))
    .execute();
  return { keys, runs };
}

/** The numbers of each design's findings. A number is given once, and never changes or passes to another finding. */
export class Numberings {
  constructor(private readonly db: Database) {}

  of(designId: string): Promise<Numbering> {
    return numberingOf(this.db, designId);
  }

  extend(designId: string, more: Numbering): Promise<Numbering> {
    return this.db.transaction().execute(async (tx) => {
      await lockDesign(tx, designId);
      return extendNumbering(tx, designId, more);
    });
  }
}

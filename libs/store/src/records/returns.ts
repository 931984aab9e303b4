import { type SelectQueryBuilder } from 'kysely';
import { type Database, searchable } from '../database';
import { type Row, type Tables } from '../tables';

const MOST_NAMESAKES = 20;

/** Finds the submissions that a returned letter or report may answer: those with a result, unless voided. */
export class Returns {
  constructor(private readonly db: Database) {}

  /** The newest first. */
  ofDesign(designId: string): Promise<Row<'submissions'>[]> {
    return this.answerable().where('design_id', '=', designId).execute();
  }

  /** Those of the designs whose ids begin with these eight digits. */
  startingWith(idStart: string): Promise<Row<'submissions'>[]> {
    return this.answerable()
      .where('design_id', '>=', `${idStart}-0000-0000-0000-000000000000`)
      .where('design_id', '<=', `${idStart}-ffff-ffff-ffff-ffffffffffff`)
      .execute();
  }

  /** The newest that have this file's name, or else this project's. */
  async named(file: string | undefined, project: string | undefined): Promise<Row<'submissions'>[]> {
    const newest = this.answerable().limit(MOST_NAMESAKES);
    const name = file && searchable(file.split(/[\\/]/).at(-1));
    const byFile = name
      ? await newest.where((eb) => eb(eb.fn('strpos', ['search', eb.val(name)]), '>', 0)).execute()
      : [];
    return byFile.length > 0 || !project ? byFile : newest.where('project', '=', project).execute();
  }

  /** The results of a submission's first and latest runs, one of which a report was most likely drawn from. */
  async likelyRuns({ id, run_id }: Row<'submissions'>): Promise<Row<'runs'>[]> {
    const runs = this.db.selectFrom('runs').where('submission_id', '=', id);
    const first = runs.select('id').where('verdict', '<>', 'unreadable').orderBy('created_at').limit(1);
    return runs
      .selectAll()
      .where((eb) => eb.or([eb('id', '=', run_id), eb('id', '=', first)]))
      .orderBy('created_at')
      .execute();
  }

  private answerable(): SelectQueryBuilder<Tables, 'submissions', Row<'submissions'>> {
    return this.db
      .selectFrom('submissions')
      .selectAll()
      .where('run_id', 'is not', null)
      .where('error', 'is', null)
      .where('voided_at', 'is', null)
      .orderBy('position', 'desc');
  }
}

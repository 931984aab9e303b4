import { Injectable } from '@nestjs/common';
import { type Lang } from '@pipeaudit/design';
import { Archive, Batches, Digests, type ListJob, Packs, PRIORITY, RecordError } from '@pipeaudit/store';
import { Sandbox } from './sandbox/sandbox';

/** As many rows as a sheet holds. */
const ALL = { page: 1, pageSize: 1_000_000 };
/** A new standard may change millions of findings, which would not fit in memory. */
const MOST_CHANGES = 50_000;

/** Writes the archive or a digest as a workbook. */
@Injectable()
export class ListWriter {
  constructor(
    private readonly archive: Archive,
    private readonly batches: Batches,
    private readonly digests: Digests,
    private readonly packs: Packs,
    private readonly sandbox: Sandbox,
  ) {}

  async write(job: ListJob, lang: Lang): Promise<Buffer> {
    const { archive, digests, sandbox } = this;
    const shared = { lang, packs: await this.packs.state() };
    if (job.kind === 'archive') {
      const { filter } = job;
      const { rows } = await archive.list({ ...filter, ...ALL });
      const batchName = filter.batchId && (await this.batchName(filter.batchId));
      return sandbox.run('archiveBook', { ...shared, rows, filter, batchName }, PRIORITY.download);
    }
    const input = {
      recheck: await digests.get(job.recheckId),
      items: (await digests.notableItems(job.recheckId, ALL, MOST_CHANGES)).rows,
      amendments: await digests.amendments(job.recheckId),
    };
    return sandbox.run('digestBook', { ...shared, ...input }, PRIORITY.download);
  }

  /** A filter on an unknown batch matches nothing, as it does in the search. */
  private async batchName(id: string): Promise<string> {
    try {
      return (await this.batches.get(id)).name || id;
    } catch (error) {
      if (error instanceof RecordError) return id;
      throw error;
    }
  }
}

import { Injectable } from '@nestjs/common';
import { DEFAULT_STANDARD } from '@pipeaudit/rules';
import { found, type PackView, Store } from '@pipeaudit/store';

function sum<Key extends string>(rows: Record<Key, number>[], key: Key): number {
  return rows.reduce((total, row) => total + row[key], 0);
}

@Injectable()
export class PacksService {
  constructor(private readonly store: Store) {}

  async list(): Promise<PackView[]> {
    const { packs, archive } = this.store;
    const [standards, rows, reach] = await Promise.all([packs.standards(), packs.rows(), archive.reach()]);
    return standards.library.list().map(({ id, title, fingerprint, ...pack }) => {
      const row = rows.find(({ pack_id }) => pack_id === id);
      const successor = standards.successorOf(id);
      const inLine = reach.filter(
        ({ standard }) =>
          standards.library.has(standard) && standards.lineOf(standard).some((one) => one.id === id),
      );
      return {
        id,
        title,
        extends: pack.extends ?? null,
        baseline: pack.baseline ?? null,
        fingerprint,
        builtIn: !row,
        adopted: row?.adopted ?? false,
        replacedBy: successor === id ? null : successor,
        isDefault: id === standards.successorOf(DEFAULT_STANDARD),
        revision: row?.revision ?? null,
        installedBy: row?.created_by ?? null,
        installedAt: row?.created_at.toISOString() ?? null,
        designs: sum(
          reach.filter(({ standard, amendment }) => standard === id && amendment === null),
          'designs',
        ),
        amendments: pack.amendments.map(({ changes, ...amendment }) => {
          const touched = inLine.filter((one) => one.amendment === amendment.id);
          return {
            ...amendment,
            movesFindings: changes.size > 0,
            designs: sum(touched, 'designs'),
            designsNewlyFailing: sum(touched, 'failing'),
          };
        }),
      };
    });
  }

  async install(text: string, adopted: boolean, by: string): Promise<PackView> {
    const id = await this.store.packs.install(text, adopted, by);
    this.store.log.info({ pack: id, adopted, by }, 'installed a pack');
    return found(
      (await this.list()).find((pack) => pack.id === id),
      '基準パック',
      'pack',
    );
  }

  async setAdopted(id: string, adopted: boolean, by: string): Promise<PackView> {
    return this.install((await this.store.packs.row(id)).text, adopted, by);
  }
}

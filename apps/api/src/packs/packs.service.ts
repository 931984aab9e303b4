import { Injectable } from '@nestjs/common';
import { DEFAULT_STANDARD, RULES } from '@pipeaudit/rules';
import { claimedId, FromRuntime, Standards, withPack } from '@pipeaudit/service';
import type { PackView, RuleView } from '@pipeaudit/service/answers';
import { Archive, found, type InstalledPack, Packs, type PackState } from '@pipeaudit/store';
import { type Logger } from 'pino';

function sum<Key extends string>(rows: Record<Key, number>[], key: Key): number {
  return rows.reduce((total, row) => total + row[key], 0);
}

@Injectable()
export class PacksService {
  constructor(
    private readonly packs: Packs,
    private readonly archive: Archive,
    @FromRuntime('log') private readonly log: Logger,
  ) {}

  rules(): RuleView[] {
    return RULES.map(({ id, title }) => ({ id, title }));
  }

  async list(): Promise<PackView[]> {
    const { packs, archive } = this;
    const [state, rows, counts] = await Promise.all([packs.state(), packs.rows(), archive.designCounts()]);
    const standards = Standards.of(state);
    return standards.library.list().map(({ id, title, fingerprint, ...pack }) => {
      const row = rows.find(({ pack_id }) => pack_id === id);
      const successor = standards.successorOf(id);
      const inLine = counts.filter(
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
        from: pack.from?.date ?? null,
        waiting: standards.isWaiting(id),
        replacedBy: successor === id ? null : successor,
        displacedBy:
          row?.adopted && !standards.governing(id) ? standards.successorOf(standards.rootOf(id)) : null,
        isDefault: id === standards.successorOf(DEFAULT_STANDARD),
        revision: row?.revision ?? null,
        installedBy: row?.created_by ?? null,
        installedAt: row?.created_at.toISOString() ?? null,
        designs: sum(
          counts.filter(({ standard, amendment }) => standard === id && amendment === null),
          'designs',
        ),
        amendments: pack.amendments.map((amendment) => {
          const { changes, title, correction, clause, before, after } = amendment;
          const touched = inLine.filter((one) => one.amendment === amendment.id);
          return {
            id: amendment.id,
            title,
            correction,
            clause,
            before,
            after,
            page: [...changes.values()].find((entry) => entry?.page)?.page,
            movesFindings: changes.size > 0,
            designs: sum(touched, 'designs'),
            designsNewlyFailing: sum(touched, 'failing'),
          };
        }),
      };
    });
  }

  async text(id: string, revision?: number): Promise<string> {
    return (await this.packs.row(id, revision)).text;
  }

  /** Installs a pack, or a new text for one. */
  install(text: string, adopted: boolean, by: string): Promise<PackView> {
    return this.change(by, () => [{ id: claimedId(text), text, adopted }]);
  }

  setAdopted(id: string, adopted: boolean, by: string): Promise<PackView> {
    return this.change(by, ({ packs }) => [
      {
        ...found(
          packs.find((pack) => pack.id === id),
          '登録済みの基準パック',
          'installed pack',
        ),
        adopted,
      },
    ]);
  }

  /**
   * Stores the packs that `make` gives, all or none, and answers with the first. Throws a PackError if any pack would
   * then not load.
   */
  async change(by: string, make: (state: PackState) => InstalledPack[]): Promise<PackView> {
    const id = await this.packs.add(by, (state) => {
      const packs = make(state);
      const { library } = Standards.of(packs.reduce(withPack, state));
      return packs.map((pack) => ({ ...pack, fingerprint: library.get(pack.id).fingerprint }));
    });
    const view = found(
      (await this.list()).find((pack) => pack.id === id),
      '基準パック',
      'pack',
    );
    this.log.info({ pack: id, adopted: view.adopted, by }, 'installed a pack');
    return view;
  }
}

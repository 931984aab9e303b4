import { setTimeout as sleep } from 'node:timers/promises';
import { Injectable, type OnModuleDestroy } from '@nestjs/common';
import {
  FromRuntime,
  listParameters,
  type Settings,
  Standards,
  withPack,
  writePack,
} from '@pipeaudit/service';
import type { ChangesBody, DraftView, PackView, ParametersView } from '@pipeaudit/service/answers';
import { found, Packs, ParameterUse } from '@pipeaudit/store';
import { type Logger } from 'pino';
import { PacksService } from './packs.service';

/** How long a request waits for the results of an earlier release to be counted. */
const PATIENCE_MS = 2000;

function requireKnown(standards: Standards, id: string): Standards {
  return found(standards.library.has(id) ? standards : undefined, '基準パック', 'pack');
}

/** A standard's parameters, and the changes that an office makes to them without writing a pack itself. */
@Injectable()
export class ParametersService implements OnModuleDestroy {
  private catchingUp?: Promise<void>;
  private isStopped = false;

  constructor(
    private readonly packs: Packs,
    private readonly use: ParameterUse,
    private readonly installer: PacksService,
    @FromRuntime('settings') private readonly settings: Settings,
    @FromRuntime('log') private readonly log: Logger,
  ) {}

  async onModuleDestroy(): Promise<void> {
    this.isStopped = true;
    await this.catchingUp;
  }

  async list(id: string): Promise<ParametersView> {
    const standards = requireKnown(Standards.of(await this.packs.state()), id);
    const governing = standards.governing(id);
    const pack = governing ?? standards.library.get(id);
    const family = standards.library
      .list()
      .map((one) => one.id)
      .filter((other) => standards.rootOf(other) === standards.rootOf(id));
    let counts = await this.use.count(family);
    if (counts.uncounted > 0) {
      await Promise.race([this.catchUp(), sleep(PATIENCE_MS)]);
      counts = await this.use.count(family);
    }
    return {
      packId: pack.id,
      title: pack.title,
      from: pack.from?.date ?? null,
      editable: governing !== undefined,
      designs: counts.designs,
      uncounted: counts.uncounted,
      items: listParameters(pack, counts.byKey),
    };
  }

  async draft(id: string, changes: ChangesBody): Promise<DraftView> {
    const state = await this.packs.state();
    const { pack, added } = writePack(
      requireKnown(Standards.of(state), id),
      id,
      changes,
      this.settings.timeZone,
    );
    const amendments = Standards.of(withPack(state, pack))
      .library.get(pack.id)
      .amendments.filter((one) => added.includes(one.id))
      .map(({ id, title, clause, before, after }) => ({ id, title, clause, before, after }));
    return { packId: pack.id, text: pack.text, amendments };
  }

  /** The pack is written while no one else can change the packs, so that it holds every earlier change. */
  adopt(id: string, changes: ChangesBody, by: string): Promise<PackView> {
    return this.installer.change(by, (state) => {
      const { pack, waiting } = writePack(
        requireKnown(Standards.of(state), id),
        id,
        changes,
        this.settings.timeZone,
      );
      return [pack, ...waiting];
    });
  }

  private catchUp(): Promise<void> {
    return (this.catchingUp ??= this.use
      .catchUp(() => this.isStopped)
      .catch((err: unknown) => this.log.error({ err }, 'could not count the parameters of earlier results'))
      .finally(() => (this.catchingUp = undefined)));
  }
}

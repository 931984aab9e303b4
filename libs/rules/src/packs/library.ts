import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { amend, type Entry, type Pack } from './pack';
import { type PackFile, type PackSource, parsePackFile } from './pack-file';

export const DEFAULT_STANDARD = 'irrigation-r3';

/** One or more pack files are wrong. Each problem names its file and key. */
export class PackError extends Error {
  constructor(readonly problems: string[]) {
    super(problems.join('\n'));
    this.name = 'PackError';
  }
}

function yamlFilesIn(folder: string): PackSource[] {
  return readdirSync(folder)
    .filter((name) => /\.ya?ml$/i.test(name))
    .sort()
    .map((name) => ({ name, text: readFileSync(join(folder, name), 'utf8') }));
}

function builtInFolder(): string {
  let folder = __dirname;
  while (!existsSync(join(folder, 'package.json')) && dirname(folder) !== folder) folder = dirname(folder);
  return join(folder, 'packs');
}

/** Comments and layout do not count, so only a change of content starts a re-check. */
function fingerprintOf(content: unknown): string {
  const json = JSON.stringify(content, (_, value: unknown) => (value instanceof Map ? [...value] : value));
  return createHash('sha256').update(json).digest('hex');
}

function assemble(head: PackFile, parts: PackFile[], parent: Pack | undefined, problems: string[]): Pack {
  const entries = new Map<string, Entry>();
  const history = [...(parent?.history ?? [])];
  for (const file of [...parts, head]) {
    if (parent && file.entries.size > 0) {
      problems.push(`${file.name}: a pack that extends another makes its changes in named "amendments"`);
    }
    if (!parent && file.amendments.length > 0) problems.push(`${file.name}: "amendments" need "extends"`);
    for (const [key, entry] of file.entries) {
      if (entries.has(key)) problems.push(`${file.name}: ${key} is set twice in ${head.id}`);
      if (entry) entries.set(key, entry);
    }
    for (const amendment of file.amendments) {
      if (history.some(({ id }) => id === amendment.id)) {
        problems.push(`${file.name}: the amendment id ${amendment.id} is already used in this line of packs`);
      }
      history.push(amendment);
    }
  }
  const origin = parent?.origin ?? entries;
  const edition = amend(origin, history);
  if (![...edition.keys()].some((key) => key.startsWith('rule:'))) {
    problems.push(`${head.name}: the pack has no rules; give it "rules", or "extends"`);
  }
  const amendments = history.slice(parent?.history.length ?? 0);
  const baseline = head.baseline ?? head.extends;
  return {
    id: head.id!,
    title: head.title!,
    extends: head.extends,
    baseline,
    fingerprint: fingerprintOf([head.id, head.title, parent?.fingerprint, baseline, entries, amendments]),
    amendments,
    history,
    origin,
    edition,
  };
}

/** The packs that an audit can choose from. A library never changes: adding packs gives a new one. */
export class PackLibrary {
  private static shipped?: PackLibrary;

  private constructor(private readonly packs: ReadonlyMap<string, Pack>) {}

  static builtIn(): PackLibrary {
    const folder = builtInFolder();
    return (PackLibrary.shipped ??= new PackLibrary(new Map()).load(yamlFilesIn(folder), (part) =>
      yamlFilesIn(join(folder, part)).map(({ name, text }) => ({ name: `${part}/${name}`, text })),
    ));
  }

  /** Adds an office's packs, in any order. Throws a PackError that names everything wrong with them. */
  with(sources: readonly PackSource[]): PackLibrary {
    return this.load(sources);
  }

  /** Adds every YAML file of a folder. */
  withFolder(folder: string): PackLibrary {
    let sources: PackSource[];
    try {
      sources = yamlFilesIn(folder);
    } catch (error) {
      throw new PackError([`${folder}: ${(error as Error).message}`]);
    }
    if (sources.length === 0) throw new PackError([`${folder}: the folder has no .yaml file`]);
    return this.with(sources);
  }

  has(id: string): boolean {
    return this.packs.has(id);
  }

  get(id: string): Pack {
    const pack = this.packs.get(id);
    if (!pack)
      throw new PackError([`There is no pack "${id}". Choose from: ${[...this.packs.keys()].join(', ')}`]);
    return pack;
  }

  list(): Pack[] {
    return [...this.packs.values()];
  }

  private load(sources: readonly PackSource[], partsIn?: (folder: string) => PackSource[]): PackLibrary {
    const problems: string[] = [];
    const parse = (list: readonly PackSource[]): PackFile[] =>
      list.flatMap((source) => parsePackFile(source, problems) ?? []);
    let waiting = parse(sources).filter((file) => {
      if (!file.id || !file.title) problems.push(`${file.name}: a pack needs an "id" and a "title"`);
      if (file.include.length > 0 && !partsIn) problems.push(`${file.name}: "include" is for built-in packs`);
      return file.id && file.title;
    });

    const packs = new Map(this.packs);
    const needs = (file: PackFile): string[] =>
      [file.extends, file.baseline].filter((id): id is string => id !== undefined && !packs.has(id));
    for (let head; (head = waiting.find((file) => needs(file).length === 0));) {
      const current = head;
      waiting = waiting.filter((file) => file !== current);
      if (packs.has(head.id!)) problems.push(`${head.name}: the id ${head.id} is taken; choose a new one`);
      const parts = partsIn ? parse(head.include.flatMap(partsIn)) : [];
      packs.set(head.id!, assemble(head, parts, packs.get(head.extends ?? ''), problems));
    }
    for (const file of waiting) {
      problems.push(
        `${file.name}: it needs the pack ${needs(file)[0]}, which is unknown, wrong or needs it in turn`,
      );
    }
    if (problems.length > 0) throw new PackError([...new Set(problems)]);
    return new PackLibrary(packs);
  }
}

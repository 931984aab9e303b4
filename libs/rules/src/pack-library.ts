import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { loadPacks, type Pack, PackError, type PackSource } from '@pipeaudit/audit';
import { text } from '@pipeaudit/design';
import { RULES } from './all-rules';

export const DEFAULT_STANDARD = 'irrigation-r3';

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
    if (pack) return pack;
    const ids = [...this.packs.keys()].join(', ');
    throw new PackError([
      text(
        `基準パック「${id}」はありません。次から選んでください: ${ids}`,
        `There is no pack "${id}". Choose from: ${ids}`,
      ),
    ]);
  }

  list(): Pack[] {
    return [...this.packs.values()];
  }

  private load(sources: readonly PackSource[], partsIn?: (folder: string) => PackSource[]): PackLibrary {
    const ruleIds = RULES.map(({ id }) => id);
    return new PackLibrary(loadPacks(this.packs, sources, ruleIds, partsIn));
  }
}

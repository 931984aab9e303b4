import { createHash } from 'node:crypto';
import { amend, type Entry, type Pack } from './pack';
import { type PackFile, type PackSource, parsePackFile } from './pack-file';

/** One or more pack files are wrong. Each problem names its file and key. */
export class PackError extends Error {
  constructor(readonly problems: string[]) {
    super(problems.join('\n'));
    this.name = 'PackError';
  }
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

/**
 * The known packs and those of some more files, by id. It throws a PackError that names everything wrong with them.
 * `partsIn` gives the files of a folder that a pack includes; without it, no pack may include one.
 */
export function loadPacks(
  known: ReadonlyMap<string, Pack>,
  sources: readonly PackSource[],
  ruleIds: readonly string[],
  partsIn?: (folder: string) => PackSource[],
): Map<string, Pack> {
  const problems: string[] = [];
  const parse = (list: readonly PackSource[]): PackFile[] =>
    list.flatMap((source) => parsePackFile(source, ruleIds, problems) ?? []);
  let waiting = parse(sources).filter((file) => {
    if (!file.id || !file.title) problems.push(`${file.name}: a pack needs an "id" and a "title"`);
    if (file.include.length > 0 && !partsIn) problems.push(`${file.name}: "include" is for built-in packs`);
    return file.id && file.title;
  });

  const packs = new Map(known);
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
  return packs;
}

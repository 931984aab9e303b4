import { createHash } from 'node:crypto';
import { inLang, joinTexts, remembering, type Text, text } from '@pipeaudit/design';
import { amend, type Amendment, type Entry, type Pack } from './pack';
import { type PackFile, type PackSource, parsePackFile } from './pack-file';

/** One or more pack files are wrong. Each problem names its file and key. */
export class PackError extends Error {
  /** In English. */
  readonly problems: string[];
  /** The same problems in both languages. */
  readonly reasons: Text[];

  constructor(problems: readonly (Text | string)[]) {
    super(problems.map((problem) => inLang(problem, 'en')).join('\n'));
    this.name = 'PackError';
    this.reasons = problems.map((problem) => joinTexts([problem], ''));
    this.problems = this.reasons.map(({ en }) => en);
  }
}

function faultOf({ name }: PackFile, ja: string, en: string): Text {
  return text(`${name}: ${ja}`, `${name}: ${en}`);
}

/** Comments and layout do not count, so only a change of content starts a re-check. */
function fingerprintOf(content: unknown): string {
  const json = JSON.stringify(content, (_, value: unknown) => (value instanceof Map ? [...value] : value));
  return createHash('sha256').update(json).digest('hex');
}

/**
 * A pack is compared with the same edition as the pack that it extends, so that a change of one number does not
 * hide what the last revision did. A pack that is a revision itself says so with `baseline`.
 */
function baselineOf(
  head: PackFile,
  parent: Pack | undefined,
  amendments: readonly Amendment[],
): string | undefined {
  const onlyCorrects = amendments.length > 0 && amendments.every(({ correction }) => correction);
  return head.baseline ?? parent?.baseline ?? (onlyCorrects ? undefined : head.extends);
}

function assemble(head: PackFile, parts: PackFile[], parent: Pack | undefined, problems: Text[]): Pack {
  const entries = new Map<string, Entry>();
  const history = [...(parent?.history ?? [])];
  for (const file of [...parts, head]) {
    if (parent && file.entries.size > 0) {
      problems.push(
        faultOf(
          file,
          'ほかのパックを引き継ぐ（extends）場合、変更は改定項目（amendments）の中に書いてください',
          'a pack that extends another makes its changes in named "amendments"',
        ),
      );
    }
    if (!parent && file.amendments.length > 0)
      problems.push(
        faultOf(
          file,
          '改定項目（amendments）を書くには、改定元（extends）が必要です',
          '"amendments" need "extends"',
        ),
      );
    for (const [key, entry] of file.entries) {
      if (entries.has(key))
        problems.push(
          faultOf(
            file,
            `${key} が ${head.id} の中で 2 回指定されています`,
            `${key} is set twice in ${head.id}`,
          ),
        );
      if (entry) entries.set(key, entry);
    }
    for (const amendment of file.amendments) {
      if (history.some(({ id }) => id === amendment.id)) {
        problems.push(
          faultOf(
            file,
            `改定項目の識別名 ${amendment.id} は、この基準ですでに使われています`,
            `the amendment id ${amendment.id} is already used in this line of packs`,
          ),
        );
      }
      history.push({ ...amendment, pack: head.id });
    }
  }
  const origin = parent?.origin ?? entries;
  const edition = amend(origin, history);
  if (![...edition.keys()].some((key) => key.startsWith('rule:'))) {
    problems.push(
      faultOf(
        head,
        '照査項目がありません。照査項目（rules）か改定元（extends）を指定してください',
        'the pack has no rules; give it "rules", or "extends"',
      ),
    );
  }
  const amendments = history.slice(parent?.history.length ?? 0);
  const content = [
    head.id,
    head.title,
    parent?.fingerprint,
    head.baseline ?? head.extends,
    entries,
    [...parts, head].flatMap((file) => file.amendments),
  ];
  return {
    id: head.id!,
    title: head.title!,
    extends: head.extends,
    baseline: baselineOf(head, parent, amendments),
    from: (head.from?.date ?? '') > (parent?.from?.date ?? '') ? head.from : parent?.from,
    fingerprint: fingerprintOf(content),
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
  const problems: Text[] = [];
  const parse = (list: readonly PackSource[]): PackFile[] =>
    list.flatMap((source) => parsePackFile(source, ruleIds, problems) ?? []);
  let waiting = parse(sources).filter((file) => {
    if (!file.id || !file.title)
      problems.push(
        faultOf(file, '識別名（id）と名称（title）が必要です', 'a pack needs an "id" and a "title"'),
      );
    if (file.include.length > 0 && !partsIn)
      problems.push(
        faultOf(file, 'include は組込みの基準パックでのみ使えます', '"include" is for built-in packs'),
      );
    return file.id && file.title;
  });

  // Several packs include the same folders.
  const filesIn = remembering((folder: string): PackFile[] => parse(partsIn?.(folder) ?? []));

  const packs = new Map(known);
  const needs = (file: PackFile): string[] =>
    [file.extends, file.baseline].filter((id): id is string => id !== undefined && !packs.has(id));
  for (let head; (head = waiting.find((file) => needs(file).length === 0));) {
    const current = head;
    waiting = waiting.filter((file) => file !== current);
    if (packs.has(head.id!))
      problems.push(
        faultOf(
          head,
          `識別名 ${head.id} はすでに使われています。別の名前にしてください`,
          `the id ${head.id} is taken; choose a new one`,
        ),
      );
    const parts = head.include.flatMap(filesIn);
    packs.set(head.id!, assemble(head, parts, packs.get(head.extends ?? ''), problems));
  }
  for (const file of waiting) {
    problems.push(
      faultOf(
        file,
        `必要な基準パック ${needs(file)[0]} が、登録されていないか、誤っているか、互いを参照しています`,
        `it needs the pack ${needs(file)[0]}, which is unknown, wrong or needs it in turn`,
      ),
    );
  }
  if (problems.length > 0) throw new PackError([...new Map(problems.map((one) => [one.en, one])).values()]);
  return packs;
}

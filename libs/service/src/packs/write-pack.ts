import { type Pack, PackError } from '@pipeaudit/audit';
import { text } from '@pipeaudit/design';
import { type InstalledPack, RecordError } from '@pipeaudit/store/offline';
import { Document, isMap, isScalar, isSeq, parseDocument, visit } from 'yaml';
import type { ChangesBody } from '../answers';
import { type Standards } from '../standards';
import { amendmentsForCorrections, amendmentsForEdition, type WrittenAmendment } from './changes';

type NewEdition = NonNullable<ChangesBody['edition']>;

/** Marks a pack that later corrections are added to. A pack that the office wrote itself is extended instead. */
const OURS = '# Written by pipeaudit from the changes entered on its page.\n';

export interface WrittenPack {
  pack: InstalledPack;
  /** The ids of the amendments that it adds. */
  added: string[];
  /** The editions that wait for their date, rewritten so that they extend this pack and keep its changes. */
  waiting: InstalledPack[];
}

/** An id made from these words that is not yet taken. It is added to `taken`. */
function freeId(words: string, taken: Set<string>): string {
  const stem = words
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[^a-z0-9.]+/g, '-')
    .slice(0, 56)
    .replace(/[-.]+$/, '');
  let id = stem;
  for (let count = 2; taken.has(id); count++) id = `${stem}-${count}`;
  taken.add(id);
  return id;
}

/** Each row of a table goes on one line. */
function yamlOf(document: Document): string {
  visit(document, (_, node) => {
    if (isSeq(node) && node.items.every(isScalar)) node.flow = true;
    if (isMap(node) && node !== document.contents && node.items.every(({ value }) => isScalar(value)))
      node.flow = true;
  });
  return document.toString({ lineWidth: 0 });
}

function editionHead(
  { title, from }: NewEdition,
  base: Pack,
  waiting: readonly Pack[],
  timeZone: string,
): object {
  if (base.from && from < base.from.date) {
    throw new PackError([
      text(
        `適用開始日は、改定元の適用開始日（${base.from.date}）以降にしてください`,
        `The date must not be before ${base.from.date}, from which the earlier edition applies`,
      ),
    ]);
  }
  const earlier = waiting.find((pack) => pack.from!.date <= from);
  if (earlier) {
    throw new RecordError(
      'conflict',
      text(
        `「${earlier.title.ja}」が ${earlier.from!.date} から適用されます。その後の改定は、その基準の画面から入力してください。`,
        `“${earlier.title.en}” applies from ${earlier.from!.date}. Enter a later edition on that standard's own screen.`,
      ),
    );
  }
  return { title, extends: base.id, baseline: base.id, from, timeZone };
}

function correctionsHead({ id, title }: Pack): object {
  return {
    title: text(`${title.ja}［事務所の確認・訂正］`, `${title.en} [as checked by the office]`),
    extends: id,
  };
}

function rebased({ id, extends: parent }: Pack, onto: string, standards: Standards): InstalledPack {
  const document = parseDocument(standards.textOf(id)!);
  document.set('extends', onto);
  if (document.get('baseline') === parent) document.set('baseline', onto);
  return { id, text: document.toString({ lineWidth: 0 }), adopted: true };
}

/**
 * Writes the pack that makes these changes to a standard, on top of all that the office has changed before. Throws
 * a PackError for a wrong value, and a conflict if a value has been changed meanwhile.
 */
export function writePack(
  standards: Standards,
  id: string,
  { corrections = [], edition }: ChangesBody,
  timeZone: string,
): WrittenPack {
  const base = standards.governing(id);
  if (!base) {
    throw new RecordError(
      'conflict',
      text(
        'この基準パックは使用されていないため、変更できません。先に採用してください。',
        'This pack is not in use, so it cannot be changed. Adopt it first.',
      ),
    );
  }
  const packs = standards.library.list();
  const waiting = standards.waitingAfter(base.id);
  const head = edition ? editionHead(edition, base, waiting, timeZone) : correctionsHead(base);
  const year = edition?.from.slice(0, 4) ?? 'office';
  const amendmentIds = new Set(packs.flatMap(({ amendments }) => amendments.map((one) => one.id)));
  const amendments = (
    edition
      ? amendmentsForEdition(edition.amendments, year, base.edition)
      : amendmentsForCorrections(corrections, base.edition)
  ).map((one): WrittenAmendment => ({ ...one, id: freeId(one.id, amendmentIds) }));

  const earlier = standards.textOf(base.id);
  const isAddedTo = !edition && earlier?.startsWith(OURS);
  const packId = isAddedTo
    ? base.id
    : freeId(`${standards.rootOf(base.id).slice(0, 48)}-${year}`, new Set(packs.map((pack) => pack.id)));
  const document = isAddedTo
    ? parseDocument(earlier!.slice(OURS.length))
    : new Document({ id: packId, ...head });
  if (!document.has('amendments')) document.set('amendments', document.createNode([]));
  for (const one of amendments)
    document.addIn(['amendments'], document.createNode(one, { aliasDuplicateObjects: false }));
  return {
    pack: { id: packId, text: OURS + yamlOf(document), adopted: true },
    added: amendments.map((one) => one.id),
    waiting: waiting
      .filter((pack) => pack.extends !== packId)
      .map((pack) => rebased(pack, packId, standards)),
  };
}

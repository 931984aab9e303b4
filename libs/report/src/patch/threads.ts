import { randomUUID } from 'node:crypto';
import { grouped } from '@pipeaudit/design';
import { isOurs, ourText } from './note-text';
import { type Parts } from './parts';

const PERSON = '{7D1B6C0E-52A4-4F0B-9C35-0A6E1F3D8B47}';

/**
 * Adds our words as a reply where a cell has a threaded comment, since Excel then shows the thread in place of the
 * note. Our earlier replies go. `notes` are by the reference of their cell.
 */
export function replyInThreads(parts: Parts, sheet: string, notes: ReadonlyMap<string, string>): void {
  const part = parts.related(sheet, 'threadedComment');
  const personsPart = parts.related(parts.workbook, 'person');
  if (!part || !personsPart) return;
  const [root, persons] = [parts.xml(part), parts.xml(personsPart)];
  root.remove((one) => one.get('parentId') !== undefined && isOurs(one.child('text')?.text ?? ''));
  root.children = [...grouped(root.children, (one) => one.get('ref'))].flatMap(([reference, thread]) => {
    const words = notes.get(reference ?? '');
    if (words === undefined) return thread;
    if (!persons.children.some((person) => person.get('id') === PERSON))
      persons.add(`<person displayName="pipeaudit" id="${PERSON}" userId="pipeaudit" providerId="None"/>`, [
        'extLst',
      ]);
    const [time, id] = [new Date().toISOString().slice(0, 22), `{${randomUUID().toUpperCase()}}`];
    const reply = root.make(
      `<threadedComment ref="${reference}" dT="${time}" personId="${PERSON}" id="${id}"/>`,
    );
    reply.set('parentId', thread[0].get('parentId') ?? thread[0].get('id')).ensure('text').text =
      ourText(words);
    return [...thread, reply];
  });
}

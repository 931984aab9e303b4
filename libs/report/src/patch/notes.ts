import { escapeXml } from '../xlsx/safe-text';
import { type Element } from './element';
import { NOTE_PT, NoteBoxes, type ShapeIds } from './note-boxes';
import { ourText, removeOurText, textOf } from './note-text';
import { type Parts } from './parts';
import { replyInThreads } from './threads';
import { type Place, referenceTo, type Worksheet } from './worksheet';

export interface Note extends Place {
  words: string;
}

const AUTHOR = 'pipeaudit';

function authorId(authors: Element): number {
  if (!authors.children.some(({ text }) => text === AUTHOR)) authors.add(`<author>${AUTHOR}</author>`);
  return authors.children.findIndex(({ text }) => text === AUTHOR);
}

/** Replaces the text that we wrote earlier in a sheet's notes with `notes`. Other people's text stays. */
export function writeNotes(
  parts: Parts,
  part: string,
  sheet: Worksheet,
  notes: readonly Note[],
  { font, shapeIds }: { font: string; shapeIds: ShapeIds },
): void {
  const existing = parts.related(part, 'comments');
  if (!existing && notes.length === 0) return;
  const empty = `<comments xmlns="${parts.namespaces.main}"/>`;
  const root = parts.xml(existing ?? parts.add(part, 'comments', 'comments#.xml', empty).part);
  const list = root.ensure('commentList', ['extLst']);
  const earlier = list.children.filter(removeOurText);
  if (earlier.length + notes.length === 0) return;

  const boxes = new NoteBoxes(parts, part, sheet, shapeIds);
  const author = authorId(root.ensure('authors', ['commentList']));
  const comments = new Map(list.children.map((comment) => [comment.get('ref'), comment]));
  const look = `<rPr><sz val="${NOTE_PT}"/><color rgb="FFC00000"/><rFont val="${font}"/></rPr>`;
  for (const note of notes) {
    const reference = referenceTo(note);
    const comment = comments.get(reference) ?? list.add(`<comment ref="${reference}" authorId="${author}"/>`);
    const text = comment.ensure('text', ['commentPr']);
    const added = escapeXml(ourText(note.words, textOf(comment)));
    // Some programs show only the runs of a text that has any, so plain text becomes a run too.
    text.children = text.children.map((child) => {
      if (child.name !== 't') return child;
      const run = text.make('<r/>');
      run.add(child);
      return run;
    });
    text.add(`<r>${look}<t xml:space="preserve">${added}</t></r>`, ['rPh', 'phoneticPr']);
    boxes.fit(note, textOf(comment));
  }
  const emptied = new Set(earlier.filter((comment) => textOf(comment).trim() === ''));
  for (const comment of emptied) boxes.remove(comment.get('ref') ?? '');
  list.remove((comment) => emptied.has(comment));
  boxes.finish();
  if (list.children.length === 0) parts.remove(part, 'comments');
  replyInThreads(parts, part, new Map(notes.map((note) => [referenceTo(note), note.words])));
}

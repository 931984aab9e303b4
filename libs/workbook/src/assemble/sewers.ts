import { grouped, tidy } from '@pipeaudit/design';
import { type Entry, numberIn, readingIn } from '../layout/entry';
import { type Context, isGiven } from '../layout/field';
import { idIn } from './join';
import { supply } from './subjects';

/**
 * A table that names no pipe downstream lists each after those that drain into it. Its running area says how
 * many of the lines that are still open it takes in.
 */
function nextByAreas(entries: readonly Entry[]): Map<Entry, Entry> {
  const next = new Map<Entry, Entry>();
  const open: Entry[] = [];
  for (const entry of entries) {
    const inflow = (numberIn(entry, 'totalArea') ?? NaN) - (numberIn(entry, 'drainageArea') ?? 0);
    const gapAt = (count: number): number =>
      Math.abs(
        open.slice(open.length - count).reduce((rest, one) => rest - numberIn(one, 'totalArea')!, inflow),
      );
    const counts = Array.from({ length: Math.min(open.length, 4) + 1 }, (_, count) => count);
    const count = Number.isNaN(inflow)
      ? 0
      : counts.reduce((best, one) => (gapAt(one) < gapAt(best) ? one : best));
    for (const feeder of open.splice(open.length - count)) next.set(feeder, entry);
    open.push(entry);
  }
  return next;
}

/** A flow table names pipes and not manholes. Each pipe gets a node at its head, which bears its name. */
export function linkSewers(all: readonly Entry[], context: Context): void {
  const entries = all.filter(
    (entry) =>
      entry.block.discipline === 'sewers' && entry.block.kind === 'pipes' && isGiven(readingIn(entry, 'id')),
  );
  for (const entry of entries) {
    const runoff = entry.readings.findLast(
      ([{ column }, reading]) => column.key === 'runoff' && isGiven(reading),
    );
    if (runoff) supply(entry, 'pipes', 'flow', runoff[1], context);
  }
  const unlinked = entries.filter((entry) => !readingIn(entry, 'from'));
  if (!unlinked.some((entry) => readingIn(entry, 'next') ?? readingIn(entry, 'totalArea'))) return;
  const byAreas = unlinked.some((entry) => readingIn(entry, 'next')) ? undefined : nextByAreas(unlinked);
  const ids = new Set(unlinked.map((entry) => idIn(entry, 'id')));
  unlinked.forEach((entry, at) => {
    const id = readingIn(entry, 'id')!;
    const stated = readingIn(entry, 'next');
    // Where other pipes name their downstream pipe, a blank means the pipe on the next row.
    const follower = byAreas ? byAreas.get(entry) : isGiven(stated) ? undefined : unlinked.at(at + 1);
    const value = follower
      ? readingIn(follower, 'id')!.value
      : ids.has(idIn(entry, 'next'))
        ? stated!.value
        : `${id.value}→${stated?.value ?? ''}`;
    supply(entry, 'pipes', 'from', id, context);
    supply(entry, 'pipes', 'to', { cell: stated?.cell ?? id.cell, value }, context);
  });
  context.notes.assume(
    [readingIn(unlinked[0], 'id')!.cell],
    '各管渠の上流端に、その管渠と同じ番号の節点があるものとしました。',
    'Each sewer has a node at its head, which bears its number.',
  );
}

/** What enters at a manhole is the design flow that leaves it less those that arrive. */
export function deriveInflows(all: readonly Entry[], { notes }: Context): void {
  const entries = all.filter(
    ({ block, subject }) =>
      block.discipline === 'sewers' && subject?.from && subject.pipe!.number('flow') !== undefined,
  );
  const arriving = grouped(new Set(entries.map(({ subject }) => subject!.pipe!)), (pipe) => pipe.value('to'));
  for (const { subject } of entries) {
    const { pipe, from } = subject as Required<NonNullable<Entry['subject']>>;
    if (from.has('inflow') || from.has('drainageArea')) continue;
    const inflow = (arriving.get(from.value('id')) ?? []).reduce(
      (rest, one) => rest - one.number('flow')!,
      pipe.number('flow')!,
    );
    from.readings.set('inflow', { cell: pipe.cell('flow'), value: tidy(Math.max(0, inflow)) });
    notes.assume(
      [pipe.cell('flow')],
      '各管渠の流量は、設計者の計画流量としました。',
      "Each sewer carries the designer's own design flow.",
    );
  }
}

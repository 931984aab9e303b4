// The designer's seismic results: one row for each pipe and level, though a firm may set the levels side by side.
import { type Entry } from '../layout/entry';
import { type Field, isGiven, type Reading } from '../layout/field';
import { type Notes } from '../notes';
import { levelIn } from '../words/seismic';
import { Item } from './item';

function itemOf(readings: readonly [Field, Reading][], notes: Notes): Item {
  const item = new Item();
  for (const [{ column }, reading] of readings) {
    // Each result may have a judgement of its own, and one NG is enough.
    if (column.key !== 'judgement') item.put(column, reading, notes);
    else if (isGiven(reading) && item.value('judgement') !== 'ng') item.readings.set('judgement', reading);
  }
  return item;
}

export function resultItems(entries: readonly Entry[], notes: Notes): Item[] {
  let above: Reading | undefined;
  return entries.flatMap(({ readings, block }) => {
    const levels = readings.map(([{ place }]) => levelIn(`${place.group ?? ''} ${place.typed}`));
    const named = [...new Set(levels)].filter((level) => level !== undefined);
    return (named.length > 0 ? named : [levelIn(block.sheet)]).flatMap((level) => {
      const item = itemOf(
        readings.filter((_, at) => (levels[at] ?? level) === level),
        notes,
      );
      if (item.has('pipe')) above = item.readings.get('pipe');
      else if (above) item.readings.set('pipe', above);
      if (level && !item.has('quakeLevel'))
        item.readings.set('quakeLevel', { cell: item.cell('pipe'), value: level });
      return item.has('pipe') ? item : [];
    });
  });
}

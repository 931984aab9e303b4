import { TABLE_NAMES, tidy } from '@pipeaudit/design';
import { type Entry, readingIn } from '../layout/entry';
import { type Reading } from '../layout/field';
import { type Label } from '../layout/labels';
import { type Notes } from '../notes';
import { type Item } from './item';
import { type Items } from './nodes';

/** The nodes of each part that pipes connect, and the pipes that meet at each node. */
function partsOf({ nodes, pipes }: Items): { parts: Item[][]; pipesAt: Map<unknown, Item[]> } {
  const pipesAt = new Map<unknown, Item[]>(nodes.map((node) => [node.value('id'), []]));
  for (const pipe of pipes) for (const end of ['from', 'to']) pipesAt.get(pipe.value(end))?.push(pipe);
  const unseen = new Map(nodes.map((node) => [node.value('id'), node]));
  const parts: Item[][] = [];
  for (const [id, first] of unseen) {
    const part = [first];
    unseen.delete(id);
    for (const node of part) {
      for (const end of pipesAt
        .get(node.value('id'))!
        .flatMap((pipe) => [pipe.value('from'), pipe.value('to')])) {
        if (unseen.has(end)) part.push(unseen.get(end)!);
        unseen.delete(end);
      }
    }
    parts.push(part);
  }
  return { parts, pipesAt };
}

function declareSource(node: Item, notes: Notes): void {
  node.readings.set('fixedHead', node.readings.get('head')!);
  if (node.has('demand')) node.readings.set('demand', { cell: node.cell('demand') });
  const [id, head] = [node.value('id'), node.value('head')];
  notes.assume(
    [node.cell('head')],
    `固定水位の記載がないため、動水位があり流出量のない節点 ${id} を水源（${head} m）としました。`,
    `No fixed head is declared, so node ${id}, which has a level and no demand, was taken as the source (${head} m).`,
  );
}

/**
 * If no fixed head is declared, a node with a level and no demand is taken as the source. A plain junction looks
 * the same. So if a connected part has several, only these are taken: the highest, and any at the end of a pipe
 * that carries water.
 */
export function inferSources(items: Items, notes: Notes): void {
  if (items.nodes.some((node) => node.has('fixedHead'))) return;
  const { parts, pipesAt } = partsOf(items);
  const devices = TABLE_NAMES.flatMap((name) => (name === 'pipes' ? [] : items[name]));
  const outlets = new Set(devices.map((device) => device.value('to')));
  const heads = new Map(items.nodes.map((node) => [node.value('id'), node.number('head')]));
  const feedsPipe = (node: Item): boolean => {
    const [pipe, ...others] = pipesAt.get(node.value('id'))!;
    if (!pipe?.number('flow') || others.length > 0) return false;
    return ['from', 'to'].some((end) => (heads.get(pipe.value(end)) ?? Infinity) < node.number('head')!);
  };
  for (const part of parts) {
    // Some programs print what the source supplies as a negative demand.
    const candidates = part.filter(
      (node) => node.number('head') !== undefined && (!node.has('demand') || node.number('demand')! <= 0),
    );
    candidates.sort(
      (a, b) => b.number('head')! - a.number('head')! || Number(a.has('demand')) - Number(b.has('demand')),
    );
    // Beyond a pump or a valve, the highest node is only its outlet.
    const isFed = part.some((node) => outlets.has(node.value('id')));
    candidates.forEach((node, rank) => {
      const isInflow = node.number('demand')! < 0;
      if ((rank === 0 && !isFed) || (feedsPipe(node) && !isInflow && !outlets.has(node.value('id'))))
        declareSource(node, notes);
    });
  }
}

/** The keys of a tank's levels. Those that a calculation is likeliest to start from come first. */
export const TANK_LEVELS: readonly string[] = [
  'startHead',
  'lowWater',
  'highWater',
  'staticLevel',
  'deliveryLevel',
];

/** The levels of tanks that labels give: those on the sheet first, and those that a calculation starts from first. */
function tankLevels(labels: readonly Label[], sheet: string): Label[] {
  const rank = (label: Label): number =>
    TANK_LEVELS.indexOf(label.field.column.key) + (label.sheet === sheet ? 0 : TANK_LEVELS.length);
  return labels
    .filter(
      ({ field, reading }) => TANK_LEVELS.includes(field.column.key) && typeof reading.value === 'number',
    )
    .sort((a, b) => rank(a) - rank(b));
}

const lossOf = (pipe: Item): number =>
  pipe.number('headLoss') ?? (pipe.number('frictionLoss') ?? NaN) + (pipe.number('otherLoss') ?? 0);

/** The labelled level from which a pipe's loss leads to the level at its end. */
export function levelBefore(
  end: Item,
  pipe: Item,
  sheet: string,
  labels: readonly Label[],
): Reading | undefined {
  const loss = lossOf(pipe);
  const level = (end.number('energyLevel') ?? end.number('head') ?? NaN) + loss;
  const gap = ({ reading }: Label): number => Number(reading.value) - level;
  // The loss may be raised by a share that is not printed.
  return tankLevels(labels, sheet).find((label) => gap(label) > -0.011 && gap(label) < 0.011 + 0.3 * loss)
    ?.reading;
}

/** A table of sections prints the level at each pipe's end. The source is where no pipe ends. */
export function findRoots({ nodes, pipes }: Items, labels: readonly Label[], notes: Notes): void {
  if (nodes.some((node) => node.has('fixedHead'))) return;
  const ends = new Set(pipes.map((pipe) => pipe.value('to')));
  const byId = new Map(nodes.map((node) => [node.value('id'), node]));
  const firsts = pipes.filter((pipe) => pipe.has('from') && !ends.has(pipe.value('from')));
  // A pump lifts the water from its low level, so the line does not start there.
  const hasPump = labels.some(({ field }) => ['staticLift', 'totalHead'].includes(field.column.key));
  for (const pipe of firsts) {
    const [root, end] = ['from', 'to'].map((key) => byId.get(pipe.value(key)));
    if (!root || !end || root.has('fixedHead')) continue;
    const { sheet } = pipe.places[0];
    const level = tidy((end.number('energyLevel') ?? end.number('head') ?? NaN) + lossOf(pipe));
    const stated = root.has('head') ? root.readings.get('head') : levelBefore(end, pipe, sheet, labels);
    const [labelled] =
      new Set(firsts.map((one) => one.value('from'))).size === 1 ? tankLevels(labels, sheet) : [];
    // Where the label and the arithmetic differ, the lower level is the safe one.
    const isLabelled =
      labelled &&
      TANK_LEVELS.indexOf(labelled.field.column.key) < (hasPump ? 1 : 3) &&
      !(Number(labelled.reading.value) > level) &&
      !(level - Number(labelled.reading.value) > 10);
    const reading =
      stated ??
      (isLabelled
        ? labelled.reading
        : Number.isFinite(level)
          ? { cell: end.cell('head') || end.cell('energyLevel'), value: level }
          : undefined);
    if (!reading) continue;
    root.readings.set('fixedHead', reading);
    const id = root.value('id');
    notes.assume(
      [reading.cell],
      `どの管路の終点でもない節点 ${id} を、水位 ${reading.value} m の水源としました。`,
      `Node ${id}, where no pipe ends, was taken as the source, at a level of ${reading.value} m.`,
    );
  }
}

/** A high water level in a title is that of the one source, unless it lies below the source's own level. */
export function placeHighWater(nodes: readonly Item[], labels: readonly Label[], notes: Notes): void {
  const sources = nodes.filter((node) => node.number('fixedHead') !== undefined);
  const [top] = labels
    .filter(({ field, reading }) => field.column.key === 'highWater' && typeof reading.value === 'number')
    .sort((a, b) => Number(b.reading.value) - Number(a.reading.value));
  const [source] = sources;
  if (
    sources.length !== 1 ||
    !top ||
    source.has('highWater') ||
    Number(top.reading.value) < source.number('fixedHead')!
  )
    return;
  source.readings.set('highWater', top.reading);
  notes.assume(
    [top.reading.cell],
    `「${top.field.place.typed}」を水源の高水位としました。`,
    `"${top.field.place.typed}" was taken as the high water level of the source.`,
  );
}

export function isPumped(entries: readonly Entry[], conditions: Item): boolean {
  return (
    conditions.value('supply') === 'pump' ||
    entries.some(
      (entry) =>
        entry.block.layout === 'lines' && (readingIn(entry, 'totalHead') ?? readingIn(entry, 'staticLift')),
    )
  );
}

/** A line that begins at a pump's outlet runs above its static level, which is that of the tank that it fills. */
export function settlePumped({ nodes, pumps }: Items, conditions: Item, notes: Notes): void {
  const stated = conditions.number('staticLevel');
  const outlet = nodes.find(
    (node) =>
      node.number('fixedHead')! > stated! &&
      [node.cell('head'), node.cell('energyLevel')].includes(node.cell('fixedHead')),
  );
  if (!outlet || pumps.length > 0) return;
  notes.assume(
    [conditions.cell('staticLevel'), outlet.cell('fixedHead')],
    'ポンプの吐出し側の動水位が静水位より高いため、基準との照査には、その動水位を静水位として安全側に用いました。',
    "The head at the pump's outlet is above the static level, so the standard's rules use that head in its place, which is on the safe side.",
  );
  conditions.readings.delete('staticLevel');
}

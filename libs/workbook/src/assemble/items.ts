import { TABLE_NAMES, tidy } from '@pipeaudit/design';
import { type Entry, readingIn } from '../layout/entry';
import { type Context, isGiven } from '../layout/field';
import { type Notes } from '../notes';
import { foldId } from '../words/fold';
import { appurtenancesIn } from './appurtenances';
import { boringItems } from './borings';
import { deriveDemands } from './demands';
import { Item } from './item';
import { idIn, joinEntries, namesPipes } from './join';
import { deriveCentreLevel, endsOf, type Items, resolveReferences } from './nodes';
import { completePipe, Defaults } from './pipe-values';
import { placeRowLevels } from './row-nodes';
import { resultItems } from './seismic-results';
import { deriveInflows } from './sewers';
import { findRoots, inferSources, placeHighWater } from './sources';
import { type Form, layOut } from './stations';
import { waterUseItems } from './water-uses';

/** A lone word under a table of nodes is a node only if a pipe ends there. */
function withoutTitles(entries: Entry[], pipes: Item[], notes: Notes): Entry[] {
  if (!entries.some(({ bare }) => bare)) return entries;
  const ends = endsOf(pipes);
  return entries.filter((entry) => {
    if (!entry.bare || ends.has(idIn(entry, 'id'))) return true;
    const { cell, value } = readingIn(entry, 'id')!;
    notes.ignore(cell, String(value ?? ''));
    return false;
  });
}

/** A record of a calculation is a pipe if it says what pipe it is. A list of local losses is only audited. */
function isPipe(entry: Entry): boolean {
  const { discipline, layout } = entry.block;
  const has = (...keys: string[]): boolean => keys.some((key) => isGiven(readingIn(entry, key)));
  if (!discipline || has('from') || namesPipes(entry.block)) return true;
  const sizes = entry.readings.filter(([{ column }]) => column.key === 'size' || column.key === 'diameter');
  if (
    layout === 'lines' &&
    new Set(sizes.map(([{ column }, { value }]) => `${column.key} ${value}`)).size >
      new Set(sizes.map(([{ column }]) => column.key)).size
  )
    return false;
  return discipline === 'hydraulics' ? has('length', 'distance') : true;
}

export function itemsOf(entries: Entry[], form: Form, context: Context): Items {
  const { notes, cells } = context;
  const entriesOf = (kind: string): Entry[] =>
    entries.filter((entry) => entry.block.kind === kind && (kind !== 'pipes' || isPipe(entry)));
  const sheetsOf = (...kinds: string[]): Set<string> =>
    new Set(kinds.flatMap(entriesOf).map(({ block }) => block.sheet));
  const labels = form.labels.filter(({ field }) => field.target.table === 'pipes');
  const calculating = entries.filter(({ block }) => block.discipline).map(({ block }) => block.sheet);
  const defaults = new Defaults(labels, new Set([...sheetsOf('pipes', 'stations'), ...calculating]), notes);
  const complete = (pipe: Item): void => {
    const own = pipe.readings.size;
    completePipe(pipe, defaults, notes);
    cells.spend(pipe.readings.size - own);
  };
  const laid = layOut(form, notes);
  const items = {} as Items;
  for (const name of TABLE_NAMES)
    if (name === 'appurtenances') items[name] = [];
    else if (name === 'borings') items[name] = boringItems(entriesOf(name), notes);
    else if (name === 'waterUses') items[name] = waterUseItems(entriesOf(name), context);
    else if (name === 'seismicResults') items[name] = resultItems(entriesOf(name), notes);
    else if (name !== 'nodes')
      items[name] = joinEntries(name, entriesOf(name), notes, name === 'pipes' ? laid.pipes : []);
  const tabled = items.pipes;
  items.pipes = [...laid.pipes, ...tabled];
  items.pipes.forEach(complete);
  const pipeIds = new Set(items.pipes.map((pipe) => foldId(String(pipe.value('id')))));
  for (const entry of entriesOf('fittings')) {
    const { block, subject } = entry;
    if (!block.discipline || !subject?.fitting) continue;
    // A table of thrust gives its own pipes, and what it says of their place need not match any other table.
    const { fitting } = subject;
    if (!pipeIds.has(foldId(String(fitting.value('pipe'))))) fitting.readings.delete('pipe');
    fitting.readings.delete('node');
    complete(fitting);
    const [length, top] = [fitting.readings.get('effectiveLength'), readingIn(entry, 'depthToTop')];
    const bottom = readingIn(entry, 'depthToBottom');
    const height = Number(bottom?.value) - Number(top?.value);
    // A bearing face that is clearly taller than the pipe must belong to a thrust block.
    if (
      !fitting.has('blockHeight') &&
      height > 1.3 * (fitting.number('outerDiameter') ?? fitting.number('size')! / 1000)
    )
      fitting.readings.set('blockHeight', { cell: bottom!.cell, value: tidy(height) });
    if (fitting.has('blockHeight') && length && !fitting.has('blockLength'))
      fitting.readings.set('blockLength', length).delete('effectiveLength');
    if (top && !fitting.has(fitting.has('blockHeight') ? 'blockCover' : 'cover'))
      fitting.readings.set(fitting.has('blockHeight') ? 'blockCover' : 'cover', top);
  }
  const listed = joinEntries('nodes', withoutTitles(entriesOf('nodes'), items.pipes, notes), notes);
  items.nodes = [...laid.nodes, ...listed];
  const known = new Set(items.nodes.map((node) => foldId(String(node.value('id')))));
  const ends =
    listed.length > 0 ? [] : [...endsOf(tabled)].flatMap(([id, node]) => (known.has(id) ? [] : node));
  items.nodes.push(...ends);
  if (ends.length > 0)
    notes.assume(
      [ends[0].cell('id')],
      '節点の表がないため、管路の始点・終点を節点としました。',
      'With no table of nodes, the ends of the pipes are the nodes.',
    );
  resolveReferences(items);
  placeRowLevels(entries, items.nodes, notes);
  for (const node of items.nodes) deriveCentreLevel(node, notes);
  const isSewer = entries.some(({ block }) => block.discipline === 'sewers');
  if (isSewer) deriveInflows(entries, context);
  else if (ends.length > 0 || (listed.length > 0 && listed.every((node) => !node.readings.has('demand'))))
    deriveDemands(
      [...ends, ...listed],
      tabled.filter((pipe) => pipe.has('to')),
      notes,
    );
  if (listed.some((node) => node.has('head')) && form.lines.length === 0) inferSources(items, notes);
  if (!isSewer) findRoots({ ...items, nodes: [...ends, ...listed], pipes: tabled }, form.labels, notes);
  placeHighWater(items.nodes, form.labels, notes);
  items.appurtenances = appurtenancesIn(entries, items, form.lines, context);
  return items;
}

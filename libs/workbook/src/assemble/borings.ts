// The rows of boring logs. Firms write one row for each layer or for each test, and name the boring above the table.
import { grouped, TABLES, text, tidy } from '@pipeaudit/design';
import { namesElevation } from '../cells/water-table';
import { type Block } from '../layout/block';
import { titlesOfLog } from '../layout/boring-log';
import { type Entry } from '../layout/entry';
import { type Field, type Reading } from '../layout/field';
import { type Notes } from '../notes';
import { fold } from '../words/fold';
import { Item } from './item';

const { columns } = TABLES.borings;
const DEPTHS = ['bottom', 'thickness', 'testDepth'];
/** What a layer's first row says for its further tests. */
const OF_THE_LAYER = ['bottom', 'soilName', 'deposit', 'unitWeight', 'saturatedUnitWeight'];

/** 深度 alone does not say whether it is that of a layer's bottom or of a test. */
const isBare = ({ column, place }: Field): boolean =>
  column.key === 'bottom' &&
  !/下端|下面|下限|層|bottom|base|to\b/.test(fold(`${place.group ?? ''}${place.typed}`));

/** Bottoms are the running sum of the thicknesses. Tests come every metre, at such depths as 1.15 and 2.15 m. */
function areTests(entries: readonly Entry[], bare: Field): boolean {
  const fields = [...entries[0].block.fields.values()];
  if (fields.some(({ column }) => column.key === 'testDepth')) return false;
  if (fields.some((field) => field.column.key === 'bottom' && !isBare(field))) return true;
  const valuesOf = (isWanted: (field: Field) => boolean): number[] =>
    entries.map(({ readings }) => Number(readings.find(([field]) => isWanted(field))?.[1].value));
  const [depths, thicknesses] = [
    valuesOf((field) => field === bare),
    valuesOf(({ column }) => column.key === 'thickness'),
  ];
  if (thicknesses[0] > 0 && depths[0] > 0) return Math.abs(depths[0] - thicknesses[0]) > 0.051;
  const steps = depths
    .slice(1)
    .filter((depth, i) => Math.abs(depth - depths[i] - 1) < 0.051 && depth % 1 !== 0);
  return steps.length >= 2 && steps.length >= 0.6 * (depths.length - 1);
}

/** The column that a cell under a header of the water table fills. The cell's own words come before the header's. */
function asWater({ column, place }: Field, reading: Reading, notes: Notes): [key: string, Reading] {
  const [{ cell, value, implies = {} }, header] = [reading, `${place.group ?? ''} ${place.typed}`];
  const said = Object.entries(implies).at(0);
  if (said) return [said[0], { cell, value: said[1] }];
  if (column.key === 'waterLevel' || namesElevation(header)) return ['waterLevel', reading];
  if (typeof value !== 'number' || value >= 0) return ['waterDepth', reading];
  if (/gl|深|depth/.test(fold(header))) return ['waterDepth', { ...reading, value: -value }];
  notes.problem({
    kind: 'unclear',
    cells: [cell],
    cause: text(
      `孔内水位 ${value} が、地表からの深さか標高か分かりません。`,
      `It is unclear whether the water table, ${value}, is a depth or an elevation.`,
    ),
    remedy: text(
      `「GL${value}」又は「EL${value}」と記入してください。`,
      `Write "GL${value}" or "EL${value}".`,
    ),
  });
  return ['waterDepth', { cell, bad: true }];
}

function itemsIn(entries: readonly Entry[], notes: Notes): Item[] {
  const bare = [...entries[0].block.fields.values()].find(isBare);
  const isTested = bare && areTests(entries, bare);
  if (bare) {
    const { ja, en } = columns.get(isTested ? 'testDepth' : 'bottom')!.label;
    notes.assume(
      [bare.place.cell],
      `柱状図の深度は、${ja}として読みました。`,
      `The depth in the boring log was read as the ${en.toLowerCase()}.`,
    );
  }
  return entries.map(({ readings }) => {
    const item = new Item();
    for (const [field, reading] of readings) {
      const own = isTested && field === bare ? 'testDepth' : field.column.key;
      const [key, held] = /^water(Depth|Level)$/.test(own) ? asWater(field, reading, notes) : [own, reading];
      item.put(columns.get(key) ?? field.column, held, notes);
    }
    return item;
  });
}

/** Gives each further test of a layer what the layer's first row says, and each such layer its bottom. */
function spreadLayers(rows: readonly Item[]): void {
  const ofLayers = rows.filter(
    (row, i) => row.has('thickness') && row.cell('thickness') !== rows[i - 1]?.cell('thickness'),
  );
  if (ofLayers.length < rows.length && rows.every((row) => row.has('testDepth') && !row.has('bottom'))) {
    let depth = 0;
    for (const row of ofLayers) {
      depth = tidy(depth + (row.number('thickness') ?? NaN));
      row.readings.set('bottom', {
        cell: row.cell('thickness'),
        ...(depth ? { value: depth } : { bad: true }),
      });
    }
  }
  rows.forEach((row, i) => {
    const above = rows[i - 1] as Item | undefined;
    const isFurther = !row.has('bottom') && row.number('testDepth')! <= (above?.number('bottom') ?? 0);
    for (const key of isFurther ? OF_THE_LAYER : [])
      if (!row.has(key) && above!.has(key)) row.readings.set(key, above!.readings.get(key)!);
  });
}

const depthOf = (row: Item | undefined): number => row?.number('testDepth') ?? row?.number('bottom') ?? NaN;

export function boringItems(entries: readonly Entry[], notes: Notes): Item[] {
  const blocks = [...grouped(entries, ({ block }): Block => block)];
  const logs: { sheet: string; rows: Item[] }[] = [];
  for (const [block, own] of blocks) {
    // A row with no depth and no soil is a total or a note.
    const [rows, last] = [itemsIn(own, notes), logs.at(-1)];
    const kept = rows.filter((row) => [...DEPTHS, 'soilName', 'nValue'].some((key) => row.has(key)));
    if (kept.length === 0) continue;
    for (const [key, reading] of titlesOfLog(block))
      if (!kept[0].has(key)) kept[0].readings.set(key, reading);
    const goesOn = last && !kept[0].has('boring') && depthOf(kept[0]) > depthOf(last.rows.at(-1));
    if (goesOn) last.rows = last.rows.concat(kept);
    else logs.push({ sheet: block.sheet, rows: kept });
  }
  const bySheet = grouped(logs, ({ sheet }) => sheet);
  return logs.flatMap((log) => {
    const [{ sheet, rows }, beside] = [log, bySheet.get(log.sheet)!];
    if (logs.length > 1 && !rows[0].has('boring')) {
      const name = sheet
        .replace(/^\[.*\]/, '')
        .replace(/^(ボーリング)?柱状図[\s_(（]*(?=[^\s_(（])|[)）]$/g, '');
      const value = beside.length > 1 ? `${name} ${beside.indexOf(log) + 1}` : name;
      rows[0].readings.set('boring', {
        cell: DEPTHS.map((key) => rows[0].cell(key)).find(Boolean) ?? '',
        value,
      });
    }
    let name: unknown;
    for (const boring of grouped(rows, (row) => (name = row.value('boring') ?? name)).values())
      spreadLayers(boring);
    return rows;
  });
}

import { type CalcRecord, isQuantity, type Printed, QUANTITIES } from '@pipeaudit/design';
import { shown } from '../bytes/grid';
import { type Entry, readingIn } from '../layout/entry';
import { type Label } from '../layout/labels';
import { type SheetSurvey } from '../layout/survey';
import { printedOf } from '../naming/printed';
import { plain } from '../words/fold';
import { quantityOf } from '../words/targets';
import { type Item } from './item';

/** A label with one of these speaks of the whole line or of one place on it, and is no input of a table's rows. */
const OF_ONE_REACH =
  /^(.*Loss|.*ossPart|gradient|velocityHead|head|energyLevel|(pressure|margin|static)Head|chainage|count|area)$/;
/** Words for what sets a new water level in the middle of a line. */
const RESETS =
  /減圧|調圧|調整[池水]|水槽|配水[池槽]|ポンプ|加圧|機場|ファームポンド|スタンド|\bFP\b|PRV|tank|pump/i;

function valuesOf({ readings }: Entry): Printed[] {
  const hasSize = readings.some(([{ column }]) => column.key === 'size');
  const values = readings.flatMap(([{ column, place }, reading]) => {
    // A value that the reader supplied is printed under another name.
    const key = place.typed === '' && column.key === 'flow' ? undefined : quantityOf(column, hasSize);
    return (key && printedOf(key, column, reading)) ?? [];
  });
  return values;
}

export function valuesOfItem(item: Item | undefined): Printed[] {
  return [...(item?.readings ?? [])].flatMap(([key, reading]) =>
    isQuantity(key) && QUANTITIES[key].table ? (printedOf(key, QUANTITIES[key].column, reading) ?? []) : [],
  );
}

export function valuesOfLabels(labels: readonly Label[]): Printed[] {
  return labels.flatMap(({ field: { column }, reading }) => {
    const key = column.key === 'defaultRequiredHead' ? 'requiredHead' : quantityOf(column);
    return (key && !OF_ONE_REACH.test(key) ? printedOf(key, column, reading) : undefined) ?? [];
  });
}

/** The constants of a rainfall formula that is printed as text, such as I = 5000/(t + 40). */
export function rainfallIn(surveys: readonly SheetSurvey[]): Printed[] {
  const found = surveys
    .flatMap(({ texts }) => texts)
    .flatMap(({ value }) => {
      const typed = plain(shown(value).slice(0, 200)).replace(/[\s,]/g, '');
      const [, a, root, n, over, b] =
        /([\d.]+)\/[({](√?)t(?:\^?\(?([\d.]+)(?:\/(\d))?\)?)?([+-][\d.]+)[)}]/.exec(typed) ?? [];
      return a ? [[Number(a), Number(b), root ? 0.5 : Number(n ?? 1) / Number(over ?? 1)]] : [];
    });
  if (new Set(found.map(String)).size !== 1 || found[0].some(Number.isNaN)) return [];
  return (['rainfallA', 'rainfallB', 'rainfallN'] as const).map((key, at) => ({
    key,
    cell: '',
    value: found[0][at],
    step: 0,
  }));
}

export function recordOf(entry: Entry): CalcRecord {
  const { block, subject: { pipe, node, fitting } = {} } = entry;
  const id = (item?: Item): string | undefined => item?.value('id')?.toString();
  const word = (key: string): string | undefined =>
    ((pipe ?? fitting)?.value(key) ?? readingIn(entry, key)?.value)?.toString();
  const values = valuesOf(entry);
  const unread = block.headings
    .flatMap(({ col, header }) =>
      block.fields.has(col) || header ? [] : (entry.cells.get(col)?.value ?? []),
    )
    .filter((value) => typeof value === 'number');
  const words = entry.readings.flatMap(([{ column }, { value }]) =>
    ['remark', 'station', 'to'].includes(column.key) ? String(value ?? '') : [],
  );
  const level = values.find(({ key }) => key === 'energyLevel' || key === 'head');
  const start = values.find(({ key }) => key === 'startHead');
  const resets =
    (level && !level.formula && words.some((one) => RESETS.test(one))) ||
    (start && !start.formula && RESETS.test(String(readingIn(entry, 'from')?.value)));
  return {
    name:
      id(fitting ?? pipe ?? node) ?? word('id') ?? word('station') ?? entry.title ?? values[0]?.cell ?? '',
    pipe: id(pipe),
    node: id(node),
    fitting: id(fitting),
    material: word('material'),
    vehicle: word('vehicle'),
    values,
    taken: [],
    ...(unread.length > 0 && block.layout !== 'lines' && { unread }),
    ...(entry.subject?.branches && { branches: true }),
    ...(resets && entry.subject?.from && { resets: true }),
  };
}

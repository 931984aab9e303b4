import { grouped } from '@pipeaudit/design';
import { type Cell } from '../bytes/grid';
import { parseNumber } from '../cells/number';
import { isBlank } from '../cells/reading';
import { type Block } from '../layout/block';
import { type Entry } from '../layout/entry';
import { type Context } from '../layout/field';
import { type Label } from '../layout/labels';
import { type Header } from '../words/header';
import { quantityOf } from '../words/targets';
import { type Candidate, fieldOf, Namer } from './namer';
import { optionsFor } from './options';
import { printedOf } from './printed';

/** The records on which the relations are tried. */
const SAMPLE = 8;
/** Limits the work for one workbook. After this many trials, columns are named by their words alone. */
const MOST_TRIALS = 20_000;

const isNumber = (cell: Cell): boolean =>
  typeof cell.value === 'number' ||
  (typeof cell.value === 'string' &&
    cell.value.length < 20 &&
    /^(|φ|EL=)$/.test(parseNumber(cell.value)?.prefix ?? 'x'));

/** The first guess: the words, a sure symbol, or a unit that only one missing quantity has. */
function guess(candidates: readonly Candidate[], sample: readonly Entry[]): void {
  const has = (key: string): boolean => candidates.some(({ chosen }) => chosen?.target.column.key === key);
  for (const candidate of candidates) {
    const { options, heading } = candidate;
    const numbers = sample
      .map(({ cells }) => Math.abs(Number(cells.get(heading.col)?.value)))
      .filter((value) => value > 0);
    // A gradient of 0.004 is a plain ratio, a size of 0.3 is in metres, and a sewer's runoff comes before its slope.
    const isSmall = numbers.length > 0 && numbers.every((value) => value < 0.1);
    const plain = isSmall ? options.find(({ unit }) => unit?.name === '-') : undefined;
    const runoff = has('slope') ? undefined : options.find(({ target }) => target.column.key === 'runoff');
    if (options[0]?.by !== 'arithmetic') candidate.chosen = plain ?? runoff ?? options[0];
  }
  for (const candidate of candidates.filter(
    ({ chosen, header }) => !chosen && header.units.some(({ sure }) => sure),
  )) {
    const open = candidate.options.filter(({ target }) => !has(target.column.key));
    const isPlain =
      ['flow', 'velocity', 'gradient'].includes(open[0]?.target.column.key) ||
      open[0]?.target.column.key === 'diameter';
    if (isPlain || candidate.header.symbols?.includes(open[0]?.target.column.key)) candidate.chosen = open[0];
  }
}

function nameAlike(
  blocks: readonly Block[],
  entries: readonly Entry[],
  labels: readonly Label[],
  context: Context,
  budget: { trials: number },
): void {
  const [block] = blocks;
  const sample = entries.slice(0, SAMPLE);
  const candidates = block.headings.flatMap((heading): Candidate | [] => {
    const kind = block.fields.get(heading.col)?.column.kind;
    const cells = entries
      .flatMap(({ cells: all }) => all.get(heading.col) ?? [])
      .slice(0, 4 * SAMPLE)
      .filter((cell) => !isBlank(cell));
    if (kind === 'id' || cells.length === 0 || 2 * cells.filter(isNumber).length < cells.length) return [];
    const header = heading.header ?? heading.loose ?? context.lexicon.anyHeader(heading.typed);
    const options = header.isTaught && !kind ? [] : optionsFor(header, heading.header !== undefined, block);
    const isVehicle =
      kind === 'choice' && cells.every((cell) => !block.fields.get(heading.col)!.peek(cell).fault);
    const isOutranked =
      heading.header &&
      !kind &&
      [...block.fields.values()].some(({ column }) => column === options[0]?.target.column);
    return isVehicle || isOutranked || (kind !== undefined && kind !== 'quantity' && options.length === 0)
      ? []
      : { heading, header, options };
  });
  guess(candidates, sample);
  if (
    candidates.some(
      ({ options, chosen }) => options.length > 1 || (options.length === 1 && chosen?.by !== 'word'),
    )
  ) {
    const near = labels.filter(({ sheet }) => sheet === block.sheet);
    const given = [...near, ...labels.filter(({ sheet }) => sheet !== block.sheet)]
      .slice(0, 100)
      .flatMap(({ field, reading }) => {
        const key = quantityOf(field.column);
        return (key && printedOf(key, field.column, reading)) ?? [];
      });
    new Namer(candidates, sample, given, context, budget).run();
  }
  for (const one of blocks) {
    for (const candidate of candidates) {
      const { chosen, confirmed = false } = candidate;
      const heading = one.headings[block.headings.indexOf(candidate.heading)];
      const isKept = chosen && (confirmed || chosen.by !== 'arithmetic');
      const isSame =
        isKept &&
        one.fields.get(heading.col)?.column === chosen.target.column &&
        !(chosen.unit && (confirmed || chosen.target.table === 'none'));
      if (!isKept) one.fields.delete(heading.col);
      else if (!isSame)
        one.fields.set(
          heading.col,
          fieldOf({ ...candidate, heading }, chosen, one.sheet, context, confirmed),
        );
    }
    one.fields = new Map([...one.fields].sort(([a], [b]) => a - b));
  }
}

const taughtOf = (header: Header | undefined): string =>
  header?.correction ? ` ${header.correction.meaning} ${header.correction.unit}` : '';

/** Blocks with the same headers, on pages or on like sheets, are named together. */
export const headersOf = ({ kind, headings }: Block): string =>
  `${kind} ${headings.map(({ col, typed, header }) => `${col} ${typed}${taughtOf(header)}`).join('\n')}`;

/** Settles what each column of each calculation is, by its words, its symbol, its unit and its arithmetic. */
export function nameColumns(
  byBlock: ReadonlyMap<Block, Entry[]>,
  labels: readonly Label[],
  context: Context,
): void {
  const budget = { trials: MOST_TRIALS };
  for (const blocks of grouped(
    [...byBlock.keys()].filter(({ discipline }) => discipline),
    headersOf,
  ).values())
    nameAlike(
      blocks,
      blocks.flatMap((block) => byBlock.get(block)!),
      labels,
      context,
      budget,
    );
}

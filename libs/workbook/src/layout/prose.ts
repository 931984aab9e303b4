import { isQuantity, QUANTITIES } from '@pipeaudit/design';
import { type Cell, type Sheet, shown, tabName } from '../bytes/grid';
import { targetOf, targetsIn } from '../words/targets';
import { type Target } from '../words/vocabulary';
import { type Block } from './block';
import { disciplineOf, isResult } from './choose-kind';
import { type Entry } from './entry';
import { type Context } from './field';
import { type Heading, isNumeric } from './headings';
import { bySymbol, headerOf } from './labels';
import { type Statement } from './statements';
import { fieldsOf } from './tables';

/** The most lines in the calculation of one section. Real ones have far fewer. */
const LONGEST = 400;

interface Named {
  heading: Omit<Heading, 'col'>;
  value: Cell;
  key?: string;
}

/** Inputs that a section states once. A second one, after a result, begins the next section. */
const OPENING = new Set(['material', 'size', 'diameter', 'cover', 'angle', 'section', 'station', 'anyId']);

function nameOf(statement: Statement, { lexicon }: Context): Named {
  const { header, typed } = headerOf(statement, lexicon);
  const value = statement.value!;
  const isNumber = isNumeric(value) || (/\d/.test(shown(value.value)) && header.units.length > 0);
  const targets = targetsIn(header, 'pipes');
  const target =
    targets.find(({ column }) => (column.kind === 'quantity') === isNumber) ??
    targets[0] ??
    (header.isNameless ? bySymbol(header, 'pipes')[0] : undefined);
  return {
    heading: { at: statement.cell, typed, header, spot: statement.spot },
    value,
    key: target?.column.key,
  };
}

/**
 * Splits a sheet's lines into sections. A value that only the first section states, before its own inputs, applies
 * to every section.
 */
function sectionsOf(lines: Named[]): Named[][] {
  if (lines.some(({ key }) => key === 'totalHead')) return [lines];
  const sections: Named[][] = [[]];
  const seen = new Set<string>();
  let hasResult = false;
  lines.forEach((line) => {
    const key = line.key ?? '';
    // A calculation often repeats an input where it uses it.
    if (OPENING.has(key) && seen.has(key) && hasResult && isAgain(line, lines, seen)) {
      sections.push([]);
      seen.clear();
      hasResult = false;
    }
    seen.add(key);
    hasResult ||= isResult(key);
    sections.at(-1)!.push(line);
  });
  const later = new Set(sections.slice(1).flatMap((section) => section.map(({ key }) => key)));
  const own = sections[0].findIndex(({ key }) => key !== undefined && later.has(key));
  const shared = sections[0].slice(0, Math.max(0, own));
  return sections.map((section, at) => (at === 0 ? section : [...shared, ...section]));
}

/** Whether the results seen so far are worked out again after this line. */
function isAgain(line: Named, lines: readonly Named[], seen: ReadonlySet<string>): boolean {
  const results = [...seen].filter(isResult);
  const next = lines
    .slice(lines.indexOf(line))
    .filter(({ key }) => isResult(key ?? ''))
    .slice(0, results.length);
  return next[0]?.key === results[0] && 2 * next.filter(({ key }) => seen.has(key!)).length > results.length;
}

function entryOf(lines: readonly Named[], sheet: Sheet, title: string, context: Context): Entry {
  const discipline = disciplineOf(new Set(lines.flatMap(({ key }) => key ?? [])));
  const kind = discipline === 'thrust' ? 'fittings' : 'pipes';
  const headings = lines.map(({ heading }, col): Heading => ({
    ...heading,
    col,
    header:
      heading.header?.keys?.length || Object.keys(heading.header?.meanings ?? {}).length
        ? heading.header
        : undefined,
    loose: heading.header,
  }));
  const targets = new Map<Heading, Target>();
  headings.forEach((heading, at) => {
    const target =
      heading.header &&
      (targetsIn(heading.header, kind).find(({ column }) => column.key === lines[at].key) ??
        targetOf(lines[at].key ?? '', kind));
    if (target && (target.column.kind !== 'id' || ['section', 'station'].includes(target.column.key)))
      targets.set(heading, target);
  });
  const [{ row }] = lines.map(({ heading }) => heading.at);
  const cols = lines.flatMap(({ heading, value }) => [heading.at.col, value.col]);
  const fields = fieldsOf({ kind, targets, discipline }, sheet.name, context);
  const block: Block = {
    kind,
    discipline,
    layout: 'lines',
    sheet: sheet.name,
    row,
    left: Math.min(...cols),
    right: Math.max(...cols),
    headings,
    fields,
    body: [],
    totals: [],
  };
  context.tables.spend(1);
  return { block, row, title, cells: new Map(lines.map(({ value }, col) => [col, value])), readings: [] };
}

/**
 * Finds calculations that are written as prose, with a line for each value. `isAlone` means that the sheet has no
 * table and is not a list of conditions. Then results that the model keeps also count as a calculation.
 */
export function findProse(
  statements: readonly Statement[],
  sheet: Sheet,
  isAlone: boolean,
  context: Context,
): Entry[] {
  const valued = statements.filter(({ value }) => value);
  if (valued.length < 3) return [];
  const lines = valued.slice(0, 20 * LONGEST).flatMap((statement) => {
    const line = nameOf(statement, context);
    return statement.isQuoted && isResult(line.key ?? '') ? [] : line;
  });
  const results = new Set(
    lines.flatMap(({ key = '' }) =>
      isResult(key) && isQuantity(key) && (isAlone || !QUANTITIES[key].table) ? key : [],
    ),
  );
  const isWorked =
    lines.some(({ value, key = '' }) => value.formula !== undefined && isResult(key)) ||
    [...results].some((key) => !QUANTITIES[key].table);
  if (results.size < (results.has('totalHead') || results.has('staticLift') ? 1 : isWorked ? 2 : 3))
    return [];
  for (const statement of valued) statement.isWorked = true;
  const sections = sectionsOf(lines);
  const name = tabName(sheet);
  return sections.map((section, at) =>
    entryOf(section.slice(0, LONGEST), sheet, sections.length > 1 ? `${name} (${at + 1})` : name, context),
  );
}

import { type Cell, type Line, shown } from '../bytes/grid';
import { parseNumber } from '../cells/number';
import { isBlank, isDitto } from '../cells/reading';
import { fold } from '../words/fold';
import { type Header, nameIn, parseAnnotation } from '../words/header';
import { type Lexicon } from '../words/lexicon';
import { choiceOf, WORDS } from '../words/vocabulary';

/** The header of one column, over however many rows. */
export interface Heading {
  col: number;
  row: number;
  typed: string;
  header?: Header;
  /** Words above it that the reader does not know, and that may qualify it. */
  group?: string;
}

/** Columns side by side, and the lines that their headers take. */
export interface Band {
  headings: Heading[];
  first: number;
  last: number;
}

const MOST_ROWS = 6;

export function isNumeric({ value }: Cell): boolean {
  if (typeof value !== 'string') return true;
  const number = parseNumber(value);
  return number !== undefined && number.prefix === '' && number.suffix === '';
}

/** Reads a column's header cells from the top. Where that makes no name, the upper ones head a group. */
function headingOf(col: number, lines: Line[], lexicon: Lexicon): Heading | undefined {
  const stack = [...new Set(lines.flatMap(({ cells }) => cells.get(col) ?? []))].filter(
    (cell) => !isBlank(cell) && !isNumeric(cell) && !/^[①-⑳(\d].*[=×+]/.test(shown(cell.value)),
  );
  if (stack.length === 0) return undefined;
  const texts = stack.map(({ value }) => shown(value));
  for (let start = 0; start < texts.length; start++) {
    const typed = texts.slice(start).join(' ');
    let header = lexicon.header(typed);
    if (!header) continue;
    const above = texts.slice(0, start);
    // φ or GL under an unknown name is that name's symbol.
    const isGroup = (cell: Cell): boolean => lines.some(({ cells }) => cells.get(cell.col + 1) === cell);
    if (start > 0 && parseAnnotation(typed, lexicon) && !stack.slice(0, start).every(isGroup)) break;
    const inherited = above.flatMap((words) =>
      [...words.matchAll(/[(（[][^)）\]]*[)）\]]/g)].map(([note]) => note),
    );
    const units = inherited.flatMap((note) => parseAnnotation(note, lexicon)?.units ?? []);
    header = {
      ...header,
      units: [...header.units, ...units.map(({ measure }) => ({ measure, sure: false }))],
    };
    const unknown = above.filter(
      (words) => !WORDS.groups.has(nameIn(words)) && !parseAnnotation(words, lexicon),
    );
    return {
      col,
      row: stack[start].row,
      typed,
      header,
      group: unknown.length > 0 ? unknown.join(' ') : undefined,
    };
  }
  return { col, row: stack[0].row, typed: texts.join(' ') };
}

function headingsOf(lines: Line[], left: number, right: number, lexicon: Lexicon): Heading[] {
  const headings: Heading[] = [];
  for (let col = left; col <= right; col++) {
    const heading = headingOf(col, lines, lexicon);
    if (heading) headings.push(heading);
  }
  return headings;
}

function cellsIn({ cells }: Line, left: number, right: number): [number, Cell][] {
  return [...cells].filter(([col, cell]) => col >= left && col <= right && !isBlank(cell));
}

/** A row that numbers the columns: 1, 2, 3… */
function isNumbering(cells: [number, Cell][]): boolean {
  const isCircled = cells.every(([, { value }]) => /^[①-⑳㉑-㉟]|^[(（]\d+[)）]$/.test(shown(value)));
  const counts = cells.every(([, { value }], index) => fold(shown(value)) === String(index + 1));
  return (cells.length >= 3 && isCircled) || (cells.length >= 5 && counts);
}

/** Whether the line carries on the header above it, with the rest of its names, or symbols and units. */
function continues(above: Line[], line: Line, left: number, right: number, lexicon: Lexicon): boolean {
  const cells = cellsIn(line, left, right);
  if (isNumbering(cells)) return true;
  let [evidence, doubt] = [0, 0];
  for (const [col, cell] of cells) {
    if (cell.row < line.row) evidence += 1;
    else if (typeof cell.value !== 'string' || isNumeric(cell)) return false;
    else {
      const targets = Object.values(headingOf(col, above, lexicon)?.header?.meanings ?? {});
      const { value } = cell;
      const annotation = parseAnnotation(value, lexicon);
      const isName = !annotation && headingOf(col, [...above, line], lexicon)?.header !== undefined;
      if (targets.some(({ column }) => column.choices && choiceOf(column, value))) doubt += 2;
      else if (isName || WORDS.filler.has(fold(value)) || /^(no|id|№)\.?$/i.test(value)) evidence += 2;
      else if (targets.some(({ column }) => column.kind === 'id'))
        doubt += annotation && targets.every(({ column }) => !column.required) ? 0 : 2;
      else if (annotation?.units.length) evidence += 2;
      else if (annotation && (targets.length === 0 || targets[0].column.kind === 'quantity')) evidence += 1;
    }
  }
  return evidence > doubt;
}

/** Whether the line above a header belongs to it, rather than being a title or a row of conditions. */
function leads(line: Line, below: Line[], left: number, right: number, lexicon: Lexicon): boolean {
  const cells = cellsIn(line, left, right);
  if (line.row !== below[0].row - 1 || cells.length === 0 || cells.some(([, cell]) => isNumeric(cell)))
    return false;
  if (cells.some(([col, cell]) => below[0].cells.get(col) === cell)) return true;
  const known = (lines: Line[]): number =>
    headingsOf(lines, left, right, lexicon).filter(({ header, group }) => header && !group).length;
  if (known([line, ...below]) > known(below)) return true;
  const isGroup = ([, cell]: [number, Cell]): boolean =>
    WORDS.groups.has(nameIn(shown(cell.value))) || line.cells.get(cell.col + 1) === cell;
  const own = cells.filter(([col, cell]) => col === cell.col);
  // The last row of the page before may be all text.
  const isValue = ([col, cell]: [number, Cell]): boolean => {
    const typed = shown(cell.value);
    const targets = Object.values(headingOf(col, below, lexicon)?.header?.meanings ?? {});
    return (
      isDitto(cell) ||
      parseNumber(typed) !== undefined ||
      targets.some(({ column }) => column.kind === 'id' || choiceOf(column, typed))
    );
  };
  if (own.some((entry) => !isGroup(entry) && isValue(entry))) return false;
  const isTitle = own[0]?.[0] === left && !own.slice(1).some(isGroup);
  const hasLabel = own.some(
    (entry) =>
      !isGroup(entry) && lexicon.header(shown(entry[1].value).split(/[:：=＝]/)[0])?.meanings.conditions,
  );
  return !isTitle && !hasLabel && own.every(([col]) => below[0].cells.has(col));
}

/** The header that takes in the line at `index`, between two columns. */
export function bandAt(lines: Line[], index: number, left: number, right: number, lexicon: Lexicon): Band {
  let [first, last] = [index, index];
  const taken = (): Line[] => lines.slice(first, last + 1);
  while (last - first < MOST_ROWS && lines[last + 1]?.row === lines[last].row + 1) {
    if (!continues(taken(), lines[last + 1], left, right, lexicon)) break;
    last++;
  }
  while (first > 0 && index - first < 2 && leads(lines[first - 1], taken(), left, right, lexicon)) first--;
  return { headings: headingsOf(taken(), left, right, lexicon), first, last };
}

/** Whether a header may begin on the line: it holds a known name, alone or with the cell below. */
export function mayBeginHeader(lines: Line[], index: number, lexicon: Lexicon): boolean {
  const { row, cells } = lines[index];
  for (const [col, cell] of cells) {
    if (
      typeof cell.value !== 'string' ||
      cell.row !== row ||
      (/\d$/.test(cell.value.slice(-1)) && !lexicon.taught(fold(cell.value)))
    )
      continue;
    if (lexicon.header(cell.value)) return true;
    const below = lines[index + 1]?.cells.get(col)?.value;
    if (typeof below === 'string' && lexicon.header(`${cell.value} ${below}`)) return true;
  }
  return false;
}

/** The runs of columns on the line, parted by columns that are empty there and on the next line. */
export function runsAt(lines: Line[], index: number): [left: number, right: number][] {
  const [line, next] = [lines[index], lines[index + 1]];
  const below = next?.row === line.row + 1 ? [...next.cells.keys()] : [];
  const runs: [number, number][] = [];
  for (const col of [...new Set([...line.cells.keys(), ...below])].sort((a, b) => a - b)) {
    const run = runs.at(-1);
    if (run?.[1] === col - 1) run[1] = col;
    else runs.push([col, col]);
  }
  return runs.filter(([left, right]) => {
    const cells = cellsIn(line, left, right);
    return cells.length > 0 && cells.filter(([, cell]) => isNumeric(cell)).length * 4 <= cells.length;
  });
}

import { isQuantity, type Spot } from '@pipeaudit/design';
import { type Cell, type Line, shown } from '../bytes/grid';
import { parseNumber } from '../cells/number';
import { isBlank, isDitto } from '../cells/reading';
import { fold } from '../words/fold';
import { type Header, nameIn, parseAnnotation } from '../words/header';
import { type Lexicon } from '../words/lexicon';
import { targetsIn } from '../words/targets';
import { isDependent } from '../words/terms';
import { choiceOf, WORDS } from '../words/vocabulary';

/** The header of one column, over however many rows. */
export interface Heading {
  col: number;
  /** Where it really stands. In a table that runs across the page, `col` is only its place in the order. */
  at: { row: number; col: number };
  typed: string;
  /** The text of each of its cells, those of a group above it too. */
  cells?: string[];
  /** Present while a reviewer's corrections are applied. */
  spot?: Spot;
  header?: Header;
  /** What its symbol and its unit say, where its name is not known and they are not part of `typed`. */
  loose?: Header;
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

/**
 * Reads a column's header cells from the top. If together they are no known name, the upper cells are taken as the
 * name of a group of columns.
 */
function headingOf(col: number, lines: Line[], lexicon: Lexicon): Heading | undefined {
  const stack = stackOf(col, lines);
  const isGroup = (cell: Cell): boolean => lines.some(({ cells }) => cells.get(cell.col + 1) === cell);
  return stack.length === 0
    ? undefined
    : headingFrom(col, [...groupBeside(stack[0], col, lines), ...stack], isGroup, lexicon, col);
}

function stackOf(col: number, lines: Line[]): Cell[] {
  return [...new Set(lines.flatMap(({ cells }) => cells.get(col) ?? []))].filter(
    (cell) => !isBlank(cell) && !isNumeric(cell) && !/^[①-⑳(\d].*[=×+]/.test(shown(cell.value)),
  );
}

/** Without merged cells, 動水位 stands over 始点 alone, and serves 終点 beside it too. */
function groupBeside(top: Cell, col: number, lines: Line[]): Cell[] {
  if (top.row === lines[0].row || !isDependent(shown(top.value))) return [];
  for (let left = col - 1; left >= col - 3; left--) {
    const stack = stackOf(left, lines);
    if (!stack.some(({ row, value }) => row === top.row && isDependent(shown(value)))) return [];
    if (stack[0].row < top.row) return stack.filter(({ row }) => row < top.row);
  }
  return [];
}

/** Reads the cells of one header in their order. `realCol` is given where the header stands above its column. */
export function headingFrom(
  col: number,
  stack: Cell[],
  isGroup: (cell: Cell) => boolean,
  lexicon: Lexicon,
  realCol?: number,
): Heading {
  const texts = stack.map(({ value }) => shown(value));
  const atOf = (cell: Cell): Heading['at'] => ({ row: cell.row, col: realCol ?? cell.col });
  for (let start = 0; start < texts.length; start++) {
    const typed = texts.slice(start).join(' ');
    let header = lexicon.header(typed);
    // A name that we would ignore may really be a group's name followed by a known name.
    const isRunOn =
      header?.keys?.[0] === 'aside' &&
      !header.isTaught &&
      !/許容|限界|基準|必要|所要|[上下]限|[始起]点|上流/.test(texts[start]) &&
      lexicon.header(texts.slice(start + 1).join(' '));
    const isUnsuited =
      header?.keys?.every(isQuantity) &&
      !header.isTaught &&
      Object.keys(header.meanings).length === 0 &&
      targetsIn(header, 'pipes').length === 0;
    if (!header || isRunOn || isUnsuited) continue;
    const above = texts.slice(0, start);
    // φ or GL under an unknown name is that name's symbol.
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
      at: atOf(stack[start]),
      typed,
      cells: texts,
      header,
      group: unknown.length > 0 ? unknown.join(' ') : undefined,
    };
  }
  return { col, at: atOf(stack[0]), typed: texts.join(' '), cells: texts };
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

/** A number with its unit, such as 3.5 L/s. */
function isMeasured(typed: string, lexicon: Lexicon): boolean {
  const number = parseNumber(typed);
  return number?.prefix === '' && lexicon.unit(number.suffix) !== undefined && !lexicon.unit(typed);
}

/** Whether the line carries on the header above it, with the rest of its names, or symbols and units. */
function continues(above: Line[], line: Line, left: number, right: number, lexicon: Lexicon): boolean {
  const cells = cellsIn(line, left, right);
  if (isNumbering(cells)) return true;
  let [evidence, doubt] = [0, 0];
  for (const [col, cell] of cells) {
    if (cell.row < line.row) evidence += 1;
    else if (typeof cell.value !== 'string' || isNumeric(cell) || isMeasured(cell.value, lexicon))
      return false;
    else {
      const targets = Object.values(headingOf(col, above, lexicon)?.header?.meanings ?? {});
      const { value } = cell;
      const annotation = parseAnnotation(value, lexicon);
      const longer = annotation ? undefined : headingOf(col, [...above, line], lexicon);
      // An id such as 起点 or 吐出管 is also a known word, so a known word does not prove that this is a header.
      const isId = targets.some(({ column }) => column.kind === 'id');
      const isName =
        longer?.header !== undefined &&
        (Object.keys(longer.header.meanings).length > 0 ||
          targets.length === 0 ||
          (longer.at.row < line.row && (!isId || isDependent(value))));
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
  const heads = ([col, cell]: [number, Cell]): boolean =>
    isDependent(shown(below[0].cells.get(col)?.value ?? 'x')) &&
    !isDependent(shown(cell.value)) &&
    headingOf(col, [line, ...below], lexicon)?.at.row === line.row &&
    lexicon.header(shown(cell.value)) !== undefined;
  if (cells.some(heads)) return true;
  const known = (lines: Line[]): number =>
    headingsOf(lines, left, right, lexicon).filter(({ header, group }) => header && !group).length;
  if (known([line, ...below]) > known(below)) return true;
  const isGroup = ([, cell]: [number, Cell]): boolean =>
    WORDS.groups.has(nameIn(shown(cell.value))) || line.cells.get(cell.col + 1) === cell;
  const own = cells.filter(([col, cell]) => col === cell.col);
  // The last row of the previous page may hold only text, and must not be taken for part of this header.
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

/** The runs of columns on the line, separated by columns that are empty there and on the next line. */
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

import { across, AXES, type Axis, type Cell, type Formula, indexIn, placeName } from '../book';
import { agrees, type Calculation } from '../calculation';
import { isSubtotal } from '../functions/totals';
import { EDGES, holds } from '../syntax';
import { around, beside, carriedTo } from './likeness';
import { isHidden, type Sum, sumOf } from './sums';
import { labelOf, otherValue, type Suspect } from './suspect';

const isShown = (cell: Cell): boolean => !cell.isStruck && !isHidden(cell);
const isHeader = ({ value }: Cell): boolean => typeof value === 'string' && /\p{L}{2}/u.test(value);

/** More rows than this above a total's first term are taken to be another group. */
const MOST_ABOVE = 2;

const TOTAL_LABEL = /計\s*$|^\s*[小合中総]\s*計|total/i;
/** Rows that repeat or describe the others, and belong in no total. */
const ASIDE_LABEL =
  /うち|内数|内訳|再掲|参考|平均|最大|最小|累計|率|別途|対象外|除|of which|memo|average|mean|per ?cent|%|max|min|exclud|less/i;

/** A total, with all its terms before it in its own column or row. */
class Total {
  private constructor(
    private readonly calculation: Calculation,
    readonly cell: Cell,
    readonly sum: Sum,
    readonly axis: Axis,
  ) {}

  static of(calculation: Calculation, cell: Cell): Total | undefined {
    const refs = cell.formula?.refs ?? [];
    const axis = AXES.find((one) =>
      refs.every(
        ({ sheet, top, left, bottom, right }) =>
          sheet === cell.sheet &&
          (one === 'row'
            ? left === cell.col && right === left && bottom < cell.row
            : top === cell.row && bottom === top && right < cell.col),
      ),
    );
    const sum = axis && refs.length > 0 ? sumOf(calculation, cell.formula!) : undefined;
    return sum && new Total(calculation, cell, sum, axis!);
  }

  /** The terms that add up other terms of the same total. */
  doubled(): Cell[] {
    const { terms } = this.sum;
    if (!this.sum.opening.startsWith('SU')) return [];
    const counted = new Set(terms);
    return terms.filter((term, at) => {
      if (term.value === 0) return false;
      if (!term.formula)
        return (
          this.axis === 'row' &&
          TOTAL_LABEL.test(labelOf(term) ?? '') &&
          addsUp(term, terms.slice(Math.max(0, at - 200), at))
        );
      const parts = Total.of(this.calculation, term)?.sum.terms.filter(({ value }) => value !== 0);
      return parts?.length && parts.every((part) => counted.has(part));
    });
  }

  /** The numbers of its table that no total takes in. */
  omitted(): Cell[] {
    const { cell, sum, axis, calculation } = this;
    const line = cell.sheet.lines[axis].get(cell[across(axis)])!;
    const first = Math.min(...sum.refs.map(({ top }) => top));
    const isTaken = (other: Cell): boolean => sum.refs.some((ref) => holds(ref, other));
    const [from, to] = [indexIn(line, axis, first), indexIn(line, axis, cell.row)];
    calculation.spend((to - from) * sum.refs.length);
    const between = line.slice(from, to).filter((other) => !isTaken(other));
    const { terms } = sum;
    if (terms.length === 0) return [];
    // A grand total takes every subtotal, and none of their rows.
    if (terms.length > 1 && terms.every((term) => this.isSubtotal(term)))
      return between.filter(
        (other) => this.isSubtotal(other) && this.isUnused(other) && !this.restsOnTerms(other),
      );
    if (terms.some((term) => TOTAL_LABEL.test(labelOf(term) ?? '') && !isSubtotal(term))) return [];
    // A header between the terms, or as many rows passed over as taken, shows a choice and no slip.
    const passed = between.filter((other) => typeof other.value === 'number' && isShown(other));
    if (between.some(isHeader) || (sum.refs.length > 1 && passed.length >= terms.length)) return [];
    const above = line[from].row === first ? beside(line[from], axis, -1, MOST_ABOVE + 1) : [];
    const end = above.findIndex(
      (other, at) => other.row !== first - 1 - at || !this.isLoose(other) || isHeading(other, terms[0]),
    );
    const top = above.slice(0, end < 0 ? undefined : end);
    return [
      ...(top.length <= Math.min(MOST_ABOVE, terms.length - 1) ? top : []),
      ...passed.filter((other) => this.isLoose(other)),
    ].filter(({ step }) => terms.some((term) => term.step === step));
  }

  private isSubtotal(cell: Cell): boolean {
    return Total.of(this.calculation, cell)?.axis === this.axis;
  }

  private restsOnTerms({ formula }: Cell): boolean {
    return this.sum.terms.some((term) => formula!.refs.some((ref) => holds(ref, term)));
  }

  /** It counts for something, and no formula of its own column takes it in. */
  private isUnused(cell: Cell): boolean {
    if (typeof cell.value !== 'number' || cell.value === 0 || cell.isDate || !isShown(cell)) return false;
    if (ASIDE_LABEL.test(labelOf(cell) ?? '')) return false;
    return !this.calculation.usersOf(cell).some((user) => user.sheet === cell.sheet && user.col === cell.col);
  }

  /** A number that could be a term, and that nothing else in its line accounts for. */
  private isLoose(cell: Cell): boolean {
    const restsOnColumn = cell.formula?.refs.some(
      ({ sheet, left, right }) => sheet === cell.sheet && left <= cell.col && right >= cell.col,
    );
    return !restsOnColumn && !TOTAL_LABEL.test(labelOf(cell) ?? '') && this.isUnused(cell);
  }

  /** A total beside it that takes in more of the table, where this one has nothing to add yet. */
  dormant(): Suspect | undefined {
    const { cell, axis, calculation, sum } = this;
    const [first, last] = EDGES[axis];
    const [own] = sum.refs;
    if (sum.refs.length > 1) return undefined;
    for (const model of around(cell, across(axis), 12)) {
      const [ref, ...more] = model.formula?.refs ?? [];
      if (!ref || more.length > 0 || ref[first] > own[first] || ref[last] < own[last]) continue;
      if (ref[first] === own[first] && ref[last] === own[last]) continue;
      const other = Total.of(calculation, model);
      if (other?.axis !== axis || other.doubled().length > 0) continue;
      const missed = other.sum.terms
        .filter((term) => term.value !== 0 && (term[axis] < own[first] || term[axis] > own[last]))
        .map((term) => ({ sheet: cell.sheet, row: cell.row, col: cell.col, [axis]: term[axis] }));
      const formula = carriedTo(cell, model);
      if (
        !formula ||
        missed.length === 0 ||
        !agrees(cell, calculation.evaluate(formula, cell) ?? { value: NaN, scale: 0 })
      )
        continue;
      return {
        kind: 'omitted',
        cells: [cell],
        expected: { formula, value: cell.value! },
        evidence: missed,
        isDormant: true,
      };
    }
    return undefined;
  }

  /** The same total over other terms, each stretch of them as a range. */
  over(terms: readonly Cell[]): Formula | undefined {
    const { cell, axis, sum, calculation } = this;
    const wanted = new Set(terms);
    const stretches: Cell[][] = [[]];
    for (const other of cell.sheet.lines[axis].get(cell[across(axis)])!) {
      if (wanted.has(other)) stretches.at(-1)!.push(other);
      else if (typeof other.value === 'number') stretches.push([]);
    }
    calculation.spend(stretches.length + terms.length);
    const ranges = stretches
      .filter(({ length }) => length > 0)
      .map((cells) => [...new Set([cells[0], cells.at(-1)!])].map(placeName).join(':'));
    // One range keeps its start, though that cell is blank.
    const [{ top: row, left: col }] = sum.refs;
    if (
      ranges.length === 1 &&
      sum.refs.length === 1 &&
      terms[0] === sum.terms[0] &&
      terms.every((term) => term.row >= row)
    )
      ranges[0] = `${placeName({ row, col })}:${ranges[0].split(':').at(-1)}`;
    return calculation.parse(sum.wrap(`${sum.opening}${ranges.join(',')})`), cell.sheet);
  }
}

/** Whether a typed number is the sum of two or more of the cells just before it. */
function addsUp({ value }: Cell, before: readonly Cell[]): boolean {
  let sum = 0;
  return before
    .toReversed()
    .some((term, at) => Math.abs((sum += Number(term.value)) / Number(value) - 1) < 1e-6 && at > 0);
}

/** A year or a column's number may stand over the first term. A term's row has a label if the next one has. */
function isHeading(cell: Cell, next: Cell): boolean {
  const value = Number(cell.value);
  const [left, right] = ([-1, 1] as const).map((side) => beside(cell, 'col', side, 1).at(0)?.value);
  const isCounting = left === value - 1 || right === value + 1;
  return (
    (Number.isInteger(value) && (isCounting || (value >= 1900 && value <= 2100))) ||
    (labelOf(cell) === undefined && labelOf(next) !== undefined)
  );
}

/** A total that counts a subtotal twice, or leaves out rows of its table. */
export function faultOfTotal(calculation: Calculation, cell: Cell): Suspect | undefined {
  const total = Total.of(calculation, cell);
  if (!total) return undefined;
  const { terms } = total.sum;
  const doubled = total.doubled();
  // Along a row each column is another quantity, so only the rows around it can show that one is missed.
  const omitted = doubled.length === 0 && total.axis === 'row' ? total.omitted() : [];
  if (doubled.length + omitted.length === 0) return total.dormant();
  const formula = total.over([...terms.filter((term) => !doubled.includes(term)), ...omitted]);
  const expected = formula && otherValue(calculation, cell, formula);
  return (
    expected && {
      kind: doubled.length > 0 ? 'doubled' : 'omitted',
      cells: [cell],
      expected,
      evidence: [...doubled, ...omitted],
    }
  );
}

import { grouped } from '@pipeaudit/design';
import { across, AXES, type Axis, type Cell, type Formula, type Ref } from '../book';
import { agrees, type Calculation } from '../calculation';
import { EDGES, holds, isOneCell } from '../syntax';
import { areLike, around, beside, carriedTo, isFilled, isSame, likeness, sameTargets } from './likeness';
import { otherValue, type Suspect } from './suspect';
import { unlike } from './unlike';

/** How many cells on each side are looked at. */
const REACH = 6;

/** Like formulas in the line of a cell that is not one of them. */
interface Run {
  /** The nearest first. */
  models: Cell[];
  axis: Axis;
  /** They stand on both sides of it. */
  surrounds: boolean;
  /** The cells among them that are unlike them, the cell itself too. */
  strangers: number;
  /** The typed numbers between them and the cell that their formula would give. */
  pasted: Cell[];
}

const isNumberTyped = ({ text, value, isDate }: Cell): boolean =>
  text === undefined && typeof value === 'number' && !isDate;

/** A typed word, such as a header, ends a run. A dash or a verdict does not. */
const endsRun = ({ text, value }: Cell): boolean =>
  text === undefined && typeof value === 'string' && value.trim().length > 2;

/** A pasted value that is still right stands for its formula. */
function isStillRight(calculation: Calculation, cell: Cell, model: Cell): boolean {
  const formula = isNumberTyped(cell) && cell.value !== 0 && carriedTo(cell, model);
  const result = formula && calculation.evaluate(formula, cell);
  return result ? agrees(cell, result) : false;
}

function runsAround(calculation: Calculation, cell: Cell, axis: Axis): Run[] {
  const sides = ([-1, 1] as const).map((side) => {
    const cells = beside(cell, axis, side, REACH);
    const end = cells.findIndex(endsRun);
    return end < 0 ? cells : cells.slice(0, end);
  });
  const distance = (other: Cell): number => Math.abs(other[axis] - cell[axis]);
  const nearest = sides.flatMap((side) => side.find(({ formula }) => formula?.refs.length) ?? []);
  return nearest
    .filter((model) => likeness(model, cell) !== '')
    .map((model) => {
      const ways = grouped(sides.flat(), (other) => (other === model ? undefined : likeness(model, other)));
      ways.delete(undefined);
      const [usual = []] = [...ways.values()].sort((a, b) => b.length - a.length);
      const [before, after] = sides.map((side) =>
        side.filter((other) => other === model || usual.includes(other)),
      );
      const passed = (side: Cell[], like: Cell[]): number => side.indexOf(like.at(-1)!) + 1 - like.length;
      const own = sides.find((side) => side.includes(model))!;
      const between = isNumberTyped(cell) ? own.slice(0, own.indexOf(model)) : [];
      const pasted = between.every((other) => isStillRight(calculation, other, model)) ? between : [];
      return {
        pasted,
        models: [...before, ...after].sort((a, b) => distance(a) - distance(b)),
        axis,
        surrounds: before.length > 0 && after.length > 0,
        strangers: 1 + passed(sides[0], before) + passed(sides[1], after) - pasted.length,
      };
    });
}

/** A formula that refers to several cells of the run is a total of the run, and not one of its members. */
const summarises = (cell: Cell, { models }: Run): boolean =>
  models.filter((model) => cell.formula!.refs.some((ref) => holds(ref, model))).length > 1;

const divisorOf = (a: number, b: number): number => (b === 0 ? Math.abs(a) : divisorOf(b, a % b));

/** Where every second row or column is calculated alike, those between are of another kind. */
function isInStep(cell: Cell, { models, axis, surrounds, pasted }: Run): boolean {
  const step = models.reduce((divisor, model) => divisorOf(divisor, model[axis] - models[0][axis]), 0);
  const distance = Math.abs(cell[axis] - models[0][axis]);
  return surrounds ? models.length < 3 || distance % step === 0 : distance === step * (1 + pasted.length);
}

/**
 * Whether the run works something out afresh in each cell. One that repeats the cell before it, or one fixed cell,
 * only offers a default, and a designer types over that to change it.
 */
function calculates({ models: [first, second], axis }: Run): boolean {
  const { skeleton, refs } = first.formula!;
  const isDitto =
    isLink(first) && refs[0].sheet === first.sheet && refs[0][EDGES[across(axis)][0]] === first[across(axis)];
  return second !== undefined && !isDitto && !isSame({ skeleton, refs }, second.formula!);
}

const isLink = ({ formula }: Cell): boolean => formula!.skeleton.tree.type === 'ReferenceIdentifier';

function isSureConstant({ cells: [cell], expected }: Suspect, run: Run): boolean {
  const { models, axis, surrounds, strangers } = run;
  // More typed numbers that stand beside formulas suggest a line of inputs, though a row of results may be pasted whole.
  const isBesideFormula = ({ sheet, row, col }: Cell): boolean =>
    Boolean(sheet.at(row + models[0].row - cell.row, col + models[0].col - cell.col)?.formula);
  const typed = around(cell, across(axis), 2).filter(
    (other) => isNumberTyped(other) && isBesideFormula(other),
  ).length;
  const ratio = typeof cell.value === 'number' ? cell.value / Number(expected!.value) : 1;
  const isNear = (factor: number): boolean => ratio > 1 / factor && ratio < factor;
  if (models.length <= strangers || (isLink(models[0]) && strangers > 1)) return false;
  if (axis === 'col' && typed >= 2) return surrounds && models.length >= 4 && isNear(2);
  if (surrounds) return models.length >= 4 || isNear(typed === 0 ? 12 : 4) || (typed === 0 && ratio === 0);
  return models.length >= 3 && isNear(typed < 2 ? 12 : 3);
}

/** From this cell on, a reference is one record behind: it repeats the cell before, and the last record goes unused. */
function fallsBehind(calculation: Calculation, cell: Cell, { models: [model, second], axis }: Run): boolean {
  const last = [cell, ...beside(cell, axis, 1, REACH)].findLast((other) => areLike(cell, other))!;
  const carried =
    model[axis] < cell[axis] &&
    cell.formula!.skeleton === model.formula!.skeleton &&
    carriedTo(last, model, second);
  return (
    !!carried &&
    carried.refs.some((ref, at) => {
      const [target] =
        isOneCell(ref) && sameTargets(cell.formula!.refs[at], model.formula!.refs[at])
          ? calculation.cellsOf(ref)
          : [];
      const isUsed = (user: Cell): boolean =>
        user.sheet === cell.sheet && user[across(axis)] === cell[across(axis)];
      return typeof target?.value === 'number' && !calculation.usersOf(target).some(isUsed);
    })
  );
}

/** In a row of totals each column is another quantity, and may be summed up in another way, such as by its highest. */
function sumsUpOtherwise({ formula, col }: Cell, { models: [model], axis }: Run): boolean {
  const functionsOf = ({ skeleton }: Formula): string =>
    String(
      skeleton.parts
        .join('')
        .toUpperCase()
        .match(/[A-Z]+(?=\()/g),
    );
  const isOwnColumn = (ref: Ref): boolean => ref.left === col && ref.right === col && ref.top < ref.bottom;
  return (
    axis === 'col' && formula!.refs.some(isOwnColumn) && functionsOf(formula!) !== functionsOf(model.formula!)
  );
}

function isSureFormula(calculation: Calculation, { cells: [cell], expected }: Suspect, run: Run): boolean {
  const { models, surrounds, strangers, axis } = run;
  const likes = (line: Axis): number =>
    around(cell, line, REACH).filter((other) => areLike(cell, other) && !models.includes(other)).length;
  const isSameKind = cell.formula!.skeleton === expected!.formula.skeleton;
  if ((likes(axis) > 0 && !fallsBehind(calculation, cell, run)) || 3 * likes(across(axis)) > models.length)
    return false;
  return models.length > strangers && (surrounds || models.length >= (isSameKind ? 3 : 4));
}

/** Adds the copies of a wrong formula that follow it, which have the same mistake. */
function withCopies(
  calculation: Calculation,
  suspect: Suspect,
  { models: [model, second], axis }: Run,
): Suspect {
  const [cell] = suspect.cells;
  const copies = beside(cell, axis, 1, REACH).flatMap((copy) => {
    const formula = areLike(cell, copy) && !areLike(model, copy) && carriedTo(copy, model, second);
    const expected = formula && otherValue(calculation, copy, formula);
    return expected ? { copy, value: expected.value } : [];
  });
  const values = [suspect.expected!, ...copies].map(({ value }) => value);
  return { ...suspect, cells: [cell, ...copies.map(({ copy }) => copy)], values };
}

/** A constant or a formula that breaks a run of like formulas in its column or its row. */
export function breakOfRun(calculation: Calculation, cell: Cell): Suspect | undefined {
  const runs = AXES.flatMap((axis) => runsAround(calculation, cell, axis))
    // One formula that is filled the other way is only the next quantity of the table.
    .filter(
      ({ models, axis }) =>
        models.length > 1 || !(isFilled(models[0], across(axis)) || isFilled(cell, across(axis))),
    )
    .sort((a, b) => b.models.length - a.models.length);
  let weak: Suspect | undefined;
  for (const run of runs) {
    const [model, second] = run.models;
    const formula = carriedTo(cell, model, second);
    if (!formula || (cell.formula && (summarises(cell, run) || sumsUpOtherwise(cell, run)))) continue;
    const suspect = unlike(calculation, cell, formula, run.models);
    if (!suspect) continue;
    if (
      calculates(run) &&
      isInStep(cell, run) &&
      (suspect.kind === 'overwritten'
        ? isSureConstant(suspect, run)
        : isSureFormula(calculation, suspect, run))
    )
      return withCopies(calculation, suspect, run);
    weak ??= { ...suspect, needsProof: true };
  }
  return weak;
}

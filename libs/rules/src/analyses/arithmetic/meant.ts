import { type Analysis, type Context } from '@pipeaudit/audit/kit';
import { type FormulaFault } from '@pipeaudit/design';
import { judgedRecords } from './judged';

/** The results that the engineering bears out or proves wrong, and the water levels that start afresh at a tank or a pump. */
const accountedFor: Analysis<Record<'right' | 'wrong' | 'reset', ReadonlySet<string>>> = (c) => {
  const judged = [...c.use(judgedRecords).values()].flat();
  const resets = (c.design.workings ?? []).flatMap(({ records }) =>
    records.filter((record) => record.resets),
  );
  return {
    right: new Set(
      judged
        .filter(({ verdict }) => verdict === 'right' || verdict === 'inherited')
        .map(({ place }) => place.result.cell),
    ),
    wrong: new Set(judged.filter(({ verdict }) => verdict === 'wrong').map(({ place }) => place.result.cell)),
    reset: new Set(
      resets.flatMap(({ values }) =>
        values.filter(({ key }) => /head$|level$/i.test(key)).map(({ cell }) => cell),
      ),
    ),
  };
};

/** Whether a break in a column's pattern is intended: a formula differs at a branch, and a level starts afresh at a tank. */
export function isMeant(c: Context, { kind, cells: [cell] }: FormulaFault): boolean {
  if (kind !== 'pattern' && kind !== 'overwritten') return false;
  const { right, reset } = c.use(accountedFor);
  return reset.has(cell) || (kind === 'pattern' && right.has(cell));
}

/** Nothing shows whether the fault is meant or is a mistake. */
export function isUndecided(c: Context, fault: FormulaFault): boolean {
  return !isMeant(c, fault) && !c.use(accountedFor).wrong.has(fault.cells[0]);
}

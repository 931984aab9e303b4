import { type Analysis, atLeast, type Context, eachPipe, exceeds, inequality } from '@pipeaudit/audit/kit';
import { num, type Outcome, type Rule } from '@pipeaudit/audit/kit';
import { FITTING_KINDS, grouped, type Pipe, text } from '@pipeaudit/design';
import { byStandard } from '../analyses/by-standard';
import { cValuesOf } from '../analyses/c-value';
import { type Fitting } from '../analyses/fittings';
import { itemisedIn } from '../analyses/itemised-losses';
import { attemptOrStop } from '../analyses/unreadable';
import { C_EXPONENT } from './c-value';

const fittingsByPipe: Analysis<ReadonlyMap<string | undefined, Fitting[]>> = (c) =>
  grouped(c.design.fittings, (fitting) => c.readable(fitting, 'pipe').pipe);

/** The loss at a tee or a reducer may be counted on the other pipe. That at a bend or a valve is this pipe's own. */
function leftOut(c: Context, pipe: Pipe, used: number, table: number): Outcome | undefined {
  const fitting = c
    .use(fittingsByPipe)
    .get(pipe.id)
    ?.find((each) => /bend|valve/.test(c.readable(each, 'kind').kind ?? ''));
  if (!fitting) return undefined;
  const { ja, en } = FITTING_KINDS[fitting.kind!];
  const { cells } = pipe.source;
  return {
    status: 'fail',
    cells: [
      cells[pipe.lossCoefficient === undefined ? 'otherLoss' : 'lossCoefficient'],
      fitting.source.cells.kind,
    ],
    explain: () => ({
      message: text(
        `C = ${used} は屈曲部等の損失を積み上げる場合の値ですが、${ja} ${fitting.id} があるのに損失が 0 です。`,
        `C = ${used} is for a pipe whose other losses are itemised, but they are 0 here in spite of the ${en} ${fitting.id}.`,
      ),
      working: [`Σf = 0, C = ${used} > ${table}`],
      remedy: text(
        `曲管・弁の損失を積み上げるか、C = ${table} として水理計算をやり直してください。`,
        `Itemise the losses of its bends and valves, or recalculate with C = ${table}.`,
      ),
    }),
  };
}

function againstTable(c: Context, pipe: Pipe, used: number, table: number): Outcome {
  const solution = c.use(byStandard, undefined);
  const [friction, loss] = [solution.friction(pipe), solution.loss(pipe)];
  const byTable = friction * (table / used) ** C_EXPONENT;
  const comparison = atLeast(loss, byTable, 'advisory');
  return {
    ...comparison,
    cells: [pipe.source.cells.c],
    explain: () => ({
      message:
        comparison.status === 'pass'
          ? text(
              `積み上げた損失を含む損失水頭は、C = ${table} による値以上です。`,
              `With its itemised losses, the pipe loses no less head than it would with C = ${table}.`,
            )
          : text(
              `C = ${used} は、場内配管など屈曲部や分岐の多い管路のための値です。この管の損失水頭 ${num(loss)} m は、C = ${table} による ${num(byTable)} m を下回ります。`,
              `C = ${used} is meant for yard piping and other pipes with many bends and branches. This pipe loses ${num(loss)} m, less than the ${num(byTable)} m that C = ${table} gives.`,
            ),
      working: [
        `h = hf + Σhc = ${num(friction)} + ${num(loss - friction)} = ${num(loss)} m`,
        `hf(C = ${table}) = ${num(friction)} × (${table}/${used})^${C_EXPONENT} = ${num(byTable)} m`,
        inequality(comparison, 'm'),
      ],
      remedy: text(
        `C = ${table} で計算するか、曲管・分岐・弁をすべて積み上げた内訳を示してください。`,
        `Calculate with C = ${table}, or show the list of every bend, branch and valve that was counted.`,
      ),
    }),
  };
}

export const itemisedLosses: Rule<Pipe> = {
  id: 'hydraulics.itemised-losses',
  title: text('直線部の流速係数と損失の積上げ', 'Itemised losses behind a higher C'),
  summary: text(
    '直線部のみの流速係数を用いる管は、曲管・弁の損失を実際に積み上げていること。損失水頭が表の流速係数による値より小さければ助言。',
    "A pipe that takes the C of straight pipe really itemises its bends and valves. An advisory if it then loses less head than the table's C gives.",
  ),
  unit: 'm',
  subjects: eachPipe,
  // `hydraulics.c-value` and the rules on heads ask for whatever is missing here.
  evaluate: (pipe, c) =>
    attemptOrStop(c, () => {
      const { c: used } = c.need(pipe, 'c');
      const { table, allowed } = cValuesOf(c, pipe);
      if (!exceeds(used, table) || exceeds(used, allowed)) return undefined;
      const omitted = itemisedIn(c, pipe) === 0 ? leftOut(c, pipe, used, table) : undefined;
      return omitted ?? againstTable(c, pipe, used, table);
    }),
};

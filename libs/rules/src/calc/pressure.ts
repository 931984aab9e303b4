import {
  atLeast,
  type Context,
  eachPipe,
  mpa,
  num,
  type Outcome,
  roundUp,
  verdictOn,
} from '@pipeaudit/audit/kit';
import { type Pipe, text } from '@pipeaudit/design';
import { pressureStep, statedBase, statedPressure } from '../analyses/design-pressure';
import { statedPointOf } from '../analyses/levels';
import { staticLevelOf } from '../analyses/static-level';
import { WATER_WEIGHT } from '../analyses/water';
import { type ByNetwork, judgePair, pairOf, type ResultPair } from './result-pair';

function inMpa({ theirs, ours, tolerance }: ResultPair): ResultPair {
  return { theirs: mpa(theirs), ours: mpa(ours), tolerance: mpa(tolerance) };
}

function judgeStatic(c: Context, pipe: Pipe): Outcome {
  const [point, staticLevel] = c.all(
    () => statedPointOf(c, pipe),
    () => staticLevelOf(c, pipe),
  );
  return judgePair(inMpa(pairOf(pipe, 'staticPressure', WATER_WEIGHT * (staticLevel - point.level))), {
    quantity: text('静水圧', 'The static pressure'),
    unit: 'MPa',
    decimals: 3,
    cell: pipe.source.cells.staticPressure,
    working: () => [pressureStep('static', staticLevel, point)],
  });
}

const DESIGN_PRESSURE = text('設計水圧', 'The design pressure');

/** Whether the hammer is large enough is for `hammer.pressure`. This is only the sum. */
function judgeSum(c: Context, pipe: Pipe, hammer: number): Outcome {
  const { base, step } = statedBase(c, pipe);
  const pair = pairOf(pipe, 'designPressure', base + hammer);
  const sum = `${num(mpa(base))} + ${num(mpa(hammer))} = ${num(mpa(base + hammer))} MPa`;
  return judgePair(inMpa(pair), {
    quantity: DESIGN_PRESSURE,
    unit: 'MPa',
    decimals: 3,
    cell: pipe.source.cells.designPressure,
    working: () => [
      step(),
      text(`設計水圧 = P + 設計者の水撃圧 = ${sum}`, `Design pressure = P + the designer's hammer = ${sum}`),
    ],
  });
}

/** With no hammer stated, any design pressure will do that covers the standard's. */
function judgeTotal(c: Context, pipe: Pipe): Outcome {
  const { total, working, omitted } = c.use(statedPressure, pipe);
  if (omitted) c.doubt(omitted);
  const { theirs, ours, tolerance } = inMpa(pairOf(pipe, 'designPressure', total));
  const comparison = { ...atLeast(theirs, ours), status: atLeast(theirs + tolerance, ours).status };
  const test = `${theirs} + ${num(tolerance, 4)} ${comparison.status === 'pass' ? '≥' : '<'} ${num(ours)} MPa`;
  return {
    ...comparison,
    cells: [pipe.source.cells.designPressure],
    explain: () => ({
      message: verdictOn(DESIGN_PRESSURE, comparison, 'MPa'),
      working: [...working(), text(`${test}（許容差を含む）`, `${test} (with the tolerance)`)],
      remedy: text(
        `設計水圧を ${roundUp(ours, 3)} MPa 以上とし、見込んだ水撃圧を記入してください。`,
        `Take a design pressure of at least ${roundUp(ours, 3)} MPa, and state the hammer that it includes.`,
      ),
    }),
  };
}

export const pressureByNetwork: ByNetwork<Pipe> = {
  each: eachPipe,
  keys: ['staticPressure', 'designPressure'],
  evaluate(pipe, c) {
    // A design pressure built on a wrong static pressure only carries that error on.
    const first = c.given(pipe, 'staticPressure') === undefined ? undefined : judgeStatic(c, pipe);
    if (first?.status === 'fail' || c.given(pipe, 'designPressure') === undefined) return first;
    const hammer = c.given(pipe, 'hammer');
    return hammer === undefined ? judgeTotal(c, pipe) : judgeSum(c, pipe, hammer);
  },
};

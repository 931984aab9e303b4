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
import { type Pipe, type Text, text } from '@pipeaudit/design';
import { statedBase, statedNodeOf, statedPressure } from '../analyses/design-pressure';
import { statedPointOf } from '../analyses/levels';
import { pressureStep } from '../analyses/pressure-parts';
import { staticLevelOf } from '../analyses/static-level';
import { WATER_WEIGHT } from '../analyses/water';
import { type ByNetwork, isWrong, judgePair, pairOf, type ResultPair } from './result-pair';

function inMpa({ theirs, ours, tolerance }: ResultPair): ResultPair {
  return { theirs: mpa(theirs), ours: mpa(ours), tolerance: mpa(tolerance) };
}

interface Compared {
  quantity: Text;
  key: 'staticPressure' | 'designPressure';
  /** Pa */
  ours: number;
  /** The nodes do not show how low the pipe lies between them, so a higher pressure proves no slip. */
  mayBeHigher: boolean;
  working: () => Text[];
}

function judge(pipe: Pipe, { quantity, key, ours, mayBeHigher, working }: Compared): Outcome {
  const pair = inMpa(pairOf(pipe, key, ours));
  const outcome = judgePair(pair, {
    quantity,
    unit: 'MPa',
    decimals: 3,
    cell: pipe.source.cells[key],
    working,
  });
  if (!mayBeHigher || !isWrong(pair) || pair.theirs < pair.ours) return outcome;
  const [stated, calculated] = [pair.theirs, pair.ours].map((value) => `${num(value)} MPa`);
  return {
    ...outcome,
    status: 'pass',
    bound: 'min',
    explain: () => ({
      message: text(
        `${quantity.ja} ${stated} は節点の標高から求めた ${calculated} より高く、安全側です。節点間に低い箇所があるものとして、この値で照査します。`,
        `${quantity.en} ${stated} is above the ${calculated} that the nodes' levels give, which is on the safe side. It is taken as that of a dip between the nodes, and the checks use it.`,
      ),
      working: [...working(), `${stated} ≥ ${calculated}`],
    }),
  };
}

function judgeStatic(c: Context, pipe: Pipe): Outcome {
  const [point, staticLevel] = c.all(
    () => statedPointOf(c, pipe),
    () => staticLevelOf(c, pipe),
  );
  return judge(pipe, {
    quantity: text('静水圧', 'The static pressure'),
    key: 'staticPressure',
    ours: WATER_WEIGHT * (staticLevel - point.level),
    mayBeHigher: !statedNodeOf(c, pipe),
    working: () => [pressureStep('static', staticLevel, point)],
  });
}

const DESIGN_PRESSURE = text('設計水圧', 'The design pressure');

/** Whether the hammer is large enough is for `hammer.pressure`. This is only the sum. */
function judgeSum(c: Context, pipe: Pipe, hammer: number): Outcome {
  const { base, kind, working } = statedBase(c, pipe);
  const sum = `${num(mpa(base))} + ${num(mpa(hammer))} = ${num(mpa(base + hammer))} MPa`;
  return judge(pipe, {
    quantity: DESIGN_PRESSURE,
    key: 'designPressure',
    ours: base + hammer,
    // Where both parts are printed, the sum is proved either way.
    mayBeHigher: !statedNodeOf(c, pipe) && (kind === 'running' || pipe.staticPressure === undefined),
    working: () => [
      ...working(),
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

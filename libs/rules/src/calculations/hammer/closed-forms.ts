import { type Calculation } from '@pipeaudit/audit';
import { type Context, mpa } from '@pipeaudit/audit/kit';
import { type Lang, type Text, text } from '@pipeaudit/design';
import { allievi, joukowskyRise } from '@pipeaudit/engine';
import { asSubmitted } from '../../analyses/as-submitted';
import { designPressure, statedPressure } from '../../analyses/design-pressure';
import { nodeAt, pipesByNode } from '../../analyses/graph';
import { centreLevelOf } from '../../analyses/levels';
import { breakdownNotes } from '../../analyses/surge/refusals';
import { type OperationRow } from '../../analyses/surge/scenarios';
import { allSurges } from '../../analyses/surge/surge';
import { waveSpeedOf } from '../../analyses/surge/wave-speed';
import { GRAVITY, WATER_WEIGHT } from '../../analyses/water';
import { type Cell, tableOf } from '../table';
import { type Main, mainFrom } from './main';

/** Allievi's formula is for closures slower than the length in m over this, in s. */
const ALLIEVI_PACE = 300;
/** The rows are limited, because each one follows its main through the network. */
const MOST_CLOSURES = 200;

const [EMPIRICAL, SIMULATED] = [text('経験則', 'Empirical'), text('数値解析', 'Simulated')];
const [JOUKOWSKY, ALLIEVI] = [text('ジューコフスキー', 'Joukowsky'), text('アリエビ', 'Allievi')];

const inMpa = (pascals: number | undefined): Cell => (pascals === undefined ? undefined : mpa(pascals));
const headInMpa = (head: number | undefined): Cell =>
  head === undefined ? undefined : mpa(WATER_WEIGHT * head);

/** Each pipe's hammer by every method, side by side. */
export function hammerByPipe(c: Context, lang: Lang): Calculation {
  const rows = c.design.pipes.flatMap((pipe) => {
    const pressure = c.attempt(() => c.use(designPressure, pipe));
    const speed = c.attempt(() => waveSpeedOf(c, pipe));
    const velocity = c.attempt(() => c.use(asSubmitted).speed(pipe));
    const rise =
      speed === undefined || velocity === undefined ? undefined : joukowskyRise(speed, velocity, GRAVITY);
    return pressure || speed !== undefined ? { pipe, pressure, speed, velocity, rise } : [];
  });
  return tableOf(lang, {
    id: 'hammer-pipes',
    sheet: text('水撃圧', 'Water hammer'),
    title: text('管路ごとの水撃圧', 'Water hammer by pipe'),
    notes: [
      text(
        'a = 1/√((w0/g)(1/K + D/(E·t)))。ジューコフスキーの値 w0·a·V/g は、その管の流れを 2L/a 以内に止めた場合の参考値です。',
        "a = 1/√((w0/g)(1/K + D/(E·t))). Joukowsky's w0·a·V/g is for reference: it holds if the pipe's flow is stopped within 2L/a.",
      ),
      text(
        '採用値は、経験則、数値解析、設計者の値のうち最も大きいものです。',
        "The hammer adopted is the largest of the empirical one, the simulated one and the designer's.",
      ),
      ...breakdownNotes(c.use(allSurges).simulated),
    ],
    rows,
    columns: [
      [text('管路', 'Pipe'), ({ pipe }) => pipe.id],
      [text('圧力波伝播速度 a', 'Wave speed a'), ({ speed }) => speed, 'm/s', 0],
      [text('流速 V', 'Velocity V'), ({ velocity }) => velocity, 'm/s', 3],
      [JOUKOWSKY, ({ rise }) => headInMpa(rise), 'MPa', 3],
      [EMPIRICAL, ({ pressure }) => inMpa(pressure?.empirical), 'MPa', 3],
      [SIMULATED, ({ pressure }) => inMpa(pressure?.calculated), 'MPa', 3],
      [text('設計者', 'Designer'), ({ pipe }) => inMpa(pipe.hammer), 'MPa', 3],
      [text('採用値', 'Adopted'), ({ pressure }) => inMpa(pressure?.hammer), 'MPa', 3],
      [text('静水圧（動水圧）', 'Base pressure'), ({ pressure }) => inMpa(pressure?.base), 'MPa', 3],
      [text('設計水圧', 'Design pressure'), ({ pressure }) => inMpa(pressure?.total), 'MPa', 3],
    ],
  });
}

/** The closure of a valve at the end of a main. Times are in s, heads in m and pressures in Pa. */
interface Closure extends Main {
  row: OperationRow;
  time: number;
  roundTrip: number;
  /** The static head at the valve, where there is one. */
  head?: number;
  slow?: ReturnType<typeof allievi>;
  empirical?: number;
  simulatedRise?: number;
  /** The closed forms assume one tank, one line and one valve that shuts fully. */
  isSingle: boolean;
}

function validityOf({ time, roundTrip, length, isSingle }: Closure): Text {
  if (!isSingle)
    return text('どちらも適用外（単一の管路・弁でない）', 'Neither: not one tank, one line and one valve');
  if (time <= roundTrip) return text('ジューコフスキー（t ≤ 2L/a）', 'Joukowsky (t ≤ 2L/a)');
  if (time > length / ALLIEVI_PACE)
    return text('アリエビ（t > 2L/a、t > L/300）', 'Allievi (t > 2L/a, t > L/300)');
  return text('どちらも適用外（2L/a < t ≤ L/300）', 'Neither (2L/a < t ≤ L/300)');
}

function closureOf(c: Context, row: OperationRow): Closure | undefined {
  const node = nodeAt(c, row, 'node');
  const { operatingTime: time } = c.need(row, 'operatingTime');
  const main = mainFrom(c, node, -1);
  if (!main) return undefined;
  const { length, waveSpeed, velocity, end, legs } = main;
  const solution = c.use(asSubmitted);
  const supply = solution.head(end);
  const head = c.attempt(() => supply - (node.fixedHead ?? centreLevelOf(c, node))) ?? 0;
  const isAlone =
    c.design.surgeDevices.length === 0 && c.use(pipesByNode).get(node.id)!.length === 1 && !row.finalFlow;
  const surge = c.use(allSurges).simulated.find(({ scenario }) => scenario.name === row.name);
  const k = solution.graph.indexOf(legs[0].pipe);
  const peak = (surge?.run.breakdown?.pipes[k] ?? surge?.run.pipes[k].highest)?.at(legs[0].forward ? 0 : -1);
  return {
    ...main,
    row,
    time,
    roundTrip: (2 * length) / waveSpeed,
    head: head > 0 ? head : undefined,
    slow: time > 0 && head > 0 ? allievi({ length, velocity, head, time }, GRAVITY) : undefined,
    empirical: c.attempt(() => c.use(statedPressure, legs[0].pipe).empirical),
    simulatedRise: peak && peak - supply,
    isSingle: isAlone && main.isUnbranched && end.fixedHead !== undefined,
  };
}

/** The closed forms for each closure, with the range in which each holds. */
export function hammerByClosure(c: Context, lang: Lang): Calculation {
  const closures = c.design.transients.filter(
    ({ operation }) => operation === 'valve-closure' || operation === 'flow-change',
  );
  return tableOf(lang, {
    id: 'hammer-closures',
    sheet: text('水撃圧（理論式）', 'Closed forms'),
    title: text('弁閉鎖の理論式', 'Closed forms of a valve closure'),
    notes: [
      text(
        'ジューコフスキー ΔH = a·V/g。アリエビ ΔH/H0 = K1/2 + √(K1²/4 + K1)、K1 = (L·V/(g·H0·t))²。どちらも参考値で、合否には用いません。',
        'Joukowsky: ΔH = a·V/g. Allievi: ΔH/H0 = K1/2 + √(K1²/4 + K1), with K1 = (L·V/(g·H0·t))². Both are for reference, and decide nothing.',
      ),
      ...breakdownNotes(c.use(allSurges).simulated),
    ],
    rows: closures.slice(0, MOST_CLOSURES).flatMap((row) => c.attempt(() => closureOf(c, row)) ?? []),
    columns: [
      [text('ケース', 'Scenario'), ({ row }) => row.name],
      [text('節点', 'Node'), ({ row }) => row.node],
      ['L', ({ length }) => length, 'm', 1],
      ['a', ({ waveSpeed }) => waveSpeed, 'm/s', 0],
      ['V', ({ velocity }) => velocity, 'm/s', 3],
      ['2L/a', ({ roundTrip }) => roundTrip, 's', 2],
      ['t', ({ time }) => time, 's', 2],
      ['H0', ({ head }) => head, 'm', 2],
      ['K1', ({ slow }) => slow?.k1, undefined, 4],
      [
        JOUKOWSKY,
        ({ waveSpeed, velocity }) => headInMpa(joukowskyRise(waveSpeed, velocity, GRAVITY)),
        'MPa',
        3,
      ],
      [ALLIEVI, ({ slow }) => headInMpa(slow?.rise), 'MPa', 3],
      [EMPIRICAL, ({ empirical }) => inMpa(empirical), 'MPa', 3],
      [SIMULATED, ({ simulatedRise }) => headInMpa(simulatedRise), 'MPa', 3],
      [text('適用できる式', 'Which holds'), validityOf],
    ],
  });
}

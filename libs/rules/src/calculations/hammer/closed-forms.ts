import { type Context, mpa } from '@pipeaudit/audit/kit';
import { type Pipe, type Text, text } from '@pipeaudit/design';
import { allievi, joukowskyRise } from '@pipeaudit/engine';
import { asSubmitted } from '../../analyses/as-submitted';
import { statedPressure } from '../../analyses/design-pressure';
import { nodeAt, pipesByNode } from '../../analyses/graph';
import { centreLevelOf } from '../../analyses/levels';
import { breakdownNotes } from '../../analyses/surge/refusals';
import { type OperationRow } from '../../analyses/surge/scenarios';
import { allSurges } from '../../analyses/surge/surge';
import { waveSpeedOf } from '../../analyses/surge/wave-speed';
import { GRAVITY, WATER_WEIGHT } from '../../analyses/water';
import { mainFrom } from './main';
import { type Cell, HAMMER_SHEET, NODE, PIPE, SCENARIO, type Table } from './table';

/** Allievi's formula is for closures slower than the length in m over this, in s. */
const ALLIEVI_PACE = 300;
/** Each row walks the network. */
const MOST_CLOSURES = 200;

const [WAVE_SPEED, VELOCITY] = [text('圧力波伝播速度 a', 'Wave speed a'), text('流速 V', 'Velocity V')];
const [EMPIRICAL, SIMULATED] = [text('経験則', 'Empirical'), text('数値解析', 'Simulated')];
const [JOUKOWSKY, ALLIEVI] = [text('ジューコフスキー', 'Joukowsky'), text('アリエビ', 'Allievi')];

const inMpa = (pascals: number | undefined): Cell => (pascals === undefined ? undefined : mpa(pascals));
const headInMpa = (head: number | undefined): Cell =>
  head === undefined ? undefined : mpa(WATER_WEIGHT * head);

function pipeRow(c: Context, pipe: Pipe): Cell[] | undefined {
  const pressure = c.attempt(() => c.use(statedPressure, pipe));
  const speed = c.attempt(() => waveSpeedOf(c, pipe));
  const velocity = c.attempt(() => c.use(asSubmitted).speed(pipe));
  if (!pressure && speed === undefined) return undefined;
  const rise =
    speed === undefined || velocity === undefined ? undefined : joukowskyRise(speed, velocity, GRAVITY);
  const { base, empirical, calculated, hammer, total } = pressure ?? {};
  return [
    pipe.id,
    speed,
    velocity,
    headInMpa(rise),
    ...[empirical, calculated, pipe.hammer, hammer, base, total].map(inMpa),
  ];
}

/** Each pipe's hammer by every method, side by side. */
export function hammerByPipe(c: Context): Table {
  return {
    id: 'hammer-pipes',
    sheet: HAMMER_SHEET,
    title: text('管路ごとの水撃圧', 'Water hammer by pipe'),
    notes: [
      text(
        'a = 1/√((w0/g)(1/K + D/(E·t)))。ジューコフスキーの値 w0·a·V/g は、その管の流れを 2L/a 以内に止めた場合の参考値です。',
        "a = 1/√((w0/g)(1/K + D/(E·t))). Joukowsky's w0·a·V/g is for reference: it holds if the pipe's flow is stopped within 2L/a.",
      ),
      text(
        '採用値は経験則と数値解析の大きい方です。',
        'The hammer adopted is the larger of the empirical and the simulated one.',
      ),
      ...breakdownNotes(c.use(allSurges).simulated),
    ],
    columns: [
      [PIPE],
      [WAVE_SPEED, 'm/s', 0],
      [VELOCITY, 'm/s', 3],
      [JOUKOWSKY, 'MPa', 3],
      [EMPIRICAL, 'MPa', 3],
      [SIMULATED, 'MPa', 3],
      [text('設計者', 'Designer'), 'MPa', 3],
      [text('採用値', 'Adopted'), 'MPa', 3],
      [text('静水圧（動水圧）', 'Base pressure'), 'MPa', 3],
      [text('設計水圧', 'Design pressure'), 'MPa', 3],
    ],
    rows: c.design.pipes.map((pipe) => pipeRow(c, pipe)).filter((row) => row !== undefined),
  };
}

function validityOf(time: number, roundTrip: number, length: number, isSingle: boolean): Text {
  if (!isSingle)
    return text('どちらも適用外（単一の管路・弁でない）', 'Neither: not one tank, one line and one valve');
  if (time <= roundTrip) return text('ジューコフスキー（t ≤ 2L/a）', 'Joukowsky (t ≤ 2L/a)');
  if (time > length / ALLIEVI_PACE)
    return text('アリエビ（t > 2L/a、t > L/300）', 'Allievi (t > 2L/a, t > L/300)');
  return text('どちらも適用外（2L/a < t ≤ L/300）', 'Neither (2L/a < t ≤ L/300)');
}

function closureRow(c: Context, row: OperationRow): Cell[] | undefined {
  const node = nodeAt(c, row, 'node');
  const { operatingTime: time } = c.need(row, 'operatingTime');
  const main = mainFrom(c, node, -1);
  if (!main) return undefined;
  const { length, waveSpeed, velocity, end, legs } = main;
  const solution = c.use(asSubmitted);
  const supply = solution.head(end);
  const head = c.attempt(() => supply - (node.fixedHead ?? centreLevelOf(c, node))) ?? 0;
  const slow = time > 0 && head > 0 ? allievi({ length, velocity, head, time }, GRAVITY) : undefined;
  const roundTrip = (2 * length) / waveSpeed;
  const isAlone =
    c.design.surgeDevices.length === 0 && c.use(pipesByNode).get(node.id)!.length === 1 && !row.finalFlow;
  const surge = c.use(allSurges).simulated.find(({ scenario }) => scenario.name === row.name);
  const k = solution.graph.indexOf(legs[0].pipe);
  const peak = (surge?.run.breakdown?.pipes[k] ?? surge?.run.pipes[k].highest)?.at(legs[0].forward ? 0 : -1);
  return [
    row.name,
    node.id,
    length,
    waveSpeed,
    velocity,
    roundTrip,
    time,
    head > 0 ? head : undefined,
    slow?.k1,
    headInMpa(joukowskyRise(waveSpeed, velocity, GRAVITY)),
    headInMpa(slow?.rise),
    inMpa(c.attempt(() => c.use(statedPressure, legs[0].pipe).empirical)),
    headInMpa(peak && peak - supply),
    validityOf(time, roundTrip, length, isAlone && main.isUnbranched && end.fixedHead !== undefined),
  ];
}

/** The closed forms for each closure, with the range in which each holds. */
export function hammerByClosure(c: Context): Table {
  const closures = c.design.transients.filter(
    ({ operation }) => operation === 'valve-closure' || operation === 'flow-change',
  );
  return {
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
    columns: [
      [SCENARIO],
      [NODE],
      ['L', 'm', 1],
      ['a', 'm/s', 0],
      ['V', 'm/s', 3],
      ['2L/a', 's', 2],
      ['t', 's', 2],
      ['H0', 'm', 2],
      ['K1', undefined, 4],
      [JOUKOWSKY, 'MPa', 3],
      [ALLIEVI, 'MPa', 3],
      [EMPIRICAL, 'MPa', 3],
      [SIMULATED, 'MPa', 3],
      [text('適用できる式', 'Which holds')],
    ],
    rows: closures
      .slice(0, MOST_CLOSURES)
      .map((row) => c.attempt(() => closureRow(c, row)))
      .filter((row) => row !== undefined),
  };
}

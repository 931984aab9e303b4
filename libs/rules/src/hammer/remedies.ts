import { type Analysis, type Context, exceeds, roundUp, sig } from '@pipeaudit/audit/kit';
import { type Design, joinTexts, type Node, type Pipe, type Text, text } from '@pipeaudit/design';
import { discGd2, TRANSIENT_WORK_LIMIT } from '@pipeaudit/engine';
import { peakOf } from '../analyses/surge/envelope';
import { trippedPumps } from '../analyses/surge/problem';
import { FLYWHEEL_WEIGHT, rotorOf } from '../analyses/surge/rotor';
import { type OperationRow, scenariosOf } from '../analyses/surge/scenarios';
import { type Surge, surgeOf } from '../analyses/surge/surge';
import { WATER_WEIGHT } from '../analyses/water';
import { leastEnough } from './search';

/** In s. */
const SHORTEST_TIME = 0.1;
const LONGEST_TIME = 3600;
/** A flywheel is sought between these multiples of the pump's and motor's own GD². */
const LEAST_FLYWHEEL = 0.05;
const MOST_FLYWHEEL = 1000;
/** A disc of this width, in m, shows how large the flywheel is. */
const DISC_WIDTH = 0.1;

type IsSafe = (surge: Surge) => boolean;

class OutOfWork extends Error {}

/** Simulates the scenario on changed designs, for as long as its share of the work lasts. */
function prover(c: Context, { scenario, run }: Surge, isSafe: IsSafe): (design: Design) => boolean {
  let left = TRANSIENT_WORK_LIMIT / scenariosOf(c.design).size;
  return (design) => {
    if (left < run.work) throw new OutOfWork();
    const changed = c.supposing(design, (other) => other.use(surgeOf, scenario.name));
    left -= changed ? changed.run.work : run.work;
    return changed !== undefined && changed.run.breakdown === undefined && isSafe(changed);
  };
}

function shortestTime(c: Context, surge: Surge, isSafe: IsSafe): Text | undefined {
  const { name, rows } = surge.scenario;
  const timed = new Set(rows.filter(({ operation }) => operation !== 'pump-trip'));
  if (timed.size === 0) return undefined;
  const quickest = [...timed].reduce((least, row) => Math.min(least, row.operatingTime!), Infinity);
  const passes = prover(c, surge, isSafe);
  const time = leastEnough(Math.max(quickest, SHORTEST_TIME), LONGEST_TIME, (seconds) => {
    const slowed = (row: OperationRow): OperationRow =>
      timed.has(row) ? { ...row, operatingTime: Math.max(row.operatingTime!, seconds) } : row;
    return passes({ ...c.design, transients: c.design.transients.map(slowed) });
  });
  if (time === undefined) return undefined;
  return text(
    `ケース ${name} の操作時間を ${time} 秒以上にしてください（再計算で確認済み）。`,
    `Take at least ${time} s over the operation of scenario ${name}: simulated again, that passes.`,
  );
}

function smallestFlywheel(c: Context, surge: Surge, isSafe: IsSafe): Text | undefined {
  const tripped = trippedPumps(c.design, surge.problem);
  const rotors = new Map(tripped.map((pump) => [pump, c.use(rotorOf, pump)]));
  if (rotors.size === 0) return undefined;
  // Each pump's flywheel is in proportion to its torque, so the search varies only that of the largest pump.
  const [largest] = [...rotors.values()].sort((a, b) => b.shaftPower / b.speed - a.shaftPower / a.speed);
  const withFlywheels = (gd2: number): Design['pumps'] =>
    c.design.pumps.map((pump) => {
      const rotor = rotors.get(pump);
      if (!rotor) return pump;
      const share = rotor.shaftPower / rotor.speed / (largest.shaftPower / largest.speed);
      return { ...pump, flywheelGd2: Number(sig(Math.max(rotor.flywheelGd2, share * gd2))) };
    });
  const own = largest.motorGd2 + largest.pumpGd2;
  const passes = prover(c, surge, isSafe);
  const found = leastEnough(Math.max(largest.flywheelGd2, LEAST_FLYWHEEL * own), MOST_FLYWHEEL * own, (gd2) =>
    passes({ ...c.design, pumps: withFlywheels(gd2) }),
  );
  if (found === undefined) return undefined;

  const unitDisc = discGd2(1, DISC_WIDTH, c.read(FLYWHEEL_WEIGHT));
  const wheels = withFlywheels(found)
    .filter((_, k) => rotors.has(c.design.pumps[k]))
    .map(({ id, flywheelGd2 = 0 }) => {
      const diameter = roundUp((flywheelGd2 / unitDisc) ** 0.25, 2);
      return text(
        `ポンプ ${id} に 1 台当たり GD² = ${flywheelGd2} N·m²（幅 ${DISC_WIDTH} m の円板なら外径 ${diameter} m）`,
        `GD² = ${flywheelGd2} N·m² to each pump ${id} (a disc ${DISC_WIDTH} m wide and ${diameter} m across)`,
      );
    });
  const { ja, en } = joinTexts(wheels, text('、', ', and '));
  return text(
    `${ja}以上のフライホイールを付けてください（再計算で確認済み）。`,
    `Fit a flywheel of at least ${en}: simulated again, that passes.`,
  );
}

/** The smallest flywheel, or the shortest operating time, with which a scenario is safe, if one is found. */
export function provedRemedy(c: Context, surge: Surge, isSafe: IsSafe): Text | undefined {
  try {
    return smallestFlywheel(c, surge, isSafe) ?? shortestTime(c, surge, isSafe);
  } catch (error) {
    if (error instanceof OutOfWork) return undefined;
    throw error;
  }
}

/** The most that a pipe may bear, in Pa: anywhere, or `only` at one node. */
interface Ceiling {
  pressure: number;
  only?: Node;
}

/** The remedy, by scenario, that keeps every pipe's peak under its ceiling. */
export function remedyForCeilings(
  ceilingOf: (c: Context, pipe: Pipe) => Ceiling | undefined,
): Analysis<Text | undefined, string> {
  return (c, name) => {
    const ceilings = c.design.pipes.flatMap((pipe) => {
      const ceiling = c.attempt(() => ceilingOf(c, pipe));
      return ceiling ? { pipe, ...ceiling } : [];
    });
    return provedRemedy(c, c.use(surgeOf, name), (surge) =>
      ceilings.every(({ pipe, pressure, only }) => {
        const peak = c.attempt(() => peakOf(c, surge, pipe, only));
        return !peak || !exceeds(WATER_WEIGHT * peak.pressure, pressure);
      }),
    );
  };
}

export function either(first: Text, second: Text | undefined): Text {
  if (!second) return first;
  return text(
    `${first.ja}または、${second.ja}`,
    `${first.en} Or ${second.en[0].toLowerCase()}${second.en.slice(1)}`,
  );
}

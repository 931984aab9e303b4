import { type Context, mpa, num, numberParameter, sig } from '@pipeaudit/audit/kit';
import { fromSi, type Pipe, type Text, text } from '@pipeaudit/design';
import { bendThrust, circleArea, endThrust, flowMomentum, reducerThrust } from '@pipeaudit/engine';
import { designPressure, designPressureAtNode } from '../design-pressure';
import { boreOf, outerDiameterOf } from '../dimensions';
import { type Fitting } from '../fittings';
import { nodeAt } from '../graph';
import { flowIn, HIGHEST_VELOCITY } from '../pipe-flow';
import { type DesignPressure } from '../pressure-parts';
import { W0 } from '../soil';
import { attemptOrDoubt } from '../unreadable';
import { GRAVITY } from '../water';
import { bendOf, levelParts, type Parts } from './bend';
import { inconsistent, namedPipeOf, pipeAt } from './own-pipe';

/** The thrust on a fitting, in kN. */
export interface Thrust extends Parts {
  /** The design pressure, in kN/m². */
  H: number;
  P: number;
  working: () => (Text | string)[];
}

type Force = Omit<Thrust, 'H'>;

const FASTEST = numberParameter(
  'thrust.highest-velocity',
  text('流速が不明の曲管に見込む最大流速', 'Highest velocity tried in a bend, where the standard sets none'),
  'm/s',
);

const OWN_PRESSURE = text(
  '管路から設計水圧を求められない異形管は、設計者の設計水圧を用いました。',
  "Where no pipe gives a fitting's design pressure, the designer's is used.",
);
const ANY_VELOCITY = text(
  '流速が不明の曲管は、流速 0 と許容最大流速の両方で計算しました。',
  'A bend with no known velocity is calculated both for still water and for the highest velocity allowed.',
);

/** Undefined if the work stops only for blank inputs. Any other reason stops the rule. */
function unlessBlank<T>(c: Context, work: () => T): T | undefined {
  return c.otherwise(work, (why) => {
    if (!why.isForBlanks) throw why;
    return undefined;
  });
}

function pressureFromPipe(c: Context, fitting: Fitting, pipe: Pipe): DesignPressure {
  const node = c.given(fitting, 'node');
  if (node === undefined) return c.use(designPressure, pipe);
  const { from, to } = c.need(pipe, 'from', 'to');
  if (node !== from && node !== to) {
    throw inconsistent(
      fitting,
      ['node', 'pipe'],
      text(
        `節点「${node}」は管路「${pipe.id}」の端点ではありません。`,
        `Node "${node}" is not an end of pipe "${pipe.id}".`,
      ),
    );
  }
  return c.use(designPressureAtNode, nodeAt(c, fitting, 'node'));
}

/** The fitting's own design pressure or its pipe's, whichever is higher. */
function pressureOn(c: Context, fitting: Fitting): Pick<DesignPressure, 'total' | 'working'> {
  const named = namedPipeOf(c, fitting);
  if (named && c.given(fitting, 'designPressure') === undefined) return pressureFromPipe(c, fitting, named);
  const total = c.need(fitting, 'designPressure').designPressure;
  const inPipe = named && unlessBlank(c, () => pressureFromPipe(c, fitting, named));
  if (inPipe && inPipe.total >= total) return inPipe;
  if (!inPipe) c.assume(OWN_PRESSURE, fitting, 'designPressure');
  const shown = `${num(mpa(total))} MPa`;
  return {
    total,
    working: () => [text(`設計者の設計水圧 H = ${shown}`, `The designer's design pressure H = ${shown}`)],
  };
}

/** The outer diameter of a tee's branch, or of a reducer's other end. */
function branchDiameterOf(c: Context, fitting: Fitting): number {
  if (c.design.pipes.length === 0) c.need(fitting, 'branchDiameter');
  return c.given(fitting, 'branchDiameter') ?? outerDiameterOf(c, pipeAt(c, fitting, 'branchPipe'));
}

/** a·w0·V²/g, in kN. With no velocity known there are two: of still water, and at the highest velocity allowed. */
function momentaIn(c: Context, fitting: Fitting, pipe: Pipe): number[] {
  const [named, own] = [namedPipeOf(c, fitting), c.given(fitting, 'velocity')];
  const inPipe = named && unlessBlank(c, () => flowIn(c, named));
  const D = attemptOrDoubt(c, () => boreOf(c, pipe).inner) ?? inPipe?.diameter ?? outerDiameterOf(c, pipe);
  const momentumOf = (flow: number): number => flowMomentum(flow, D, W0, GRAVITY);
  if (inPipe || own !== undefined)
    return [momentumOf(Math.max(inPipe?.flow ?? 0, (own ?? 0) * circleArea(D)))];
  c.assume(ANY_VELOCITY, fitting, 'velocity');
  return [0, momentumOf((c.find(HIGHEST_VELOCITY) ?? c.read(FASTEST)) * circleArea(D))];
}

const area = (diameter: number): string => sig(circleArea(diameter));

function level(P: number, isSideways: boolean, formula: () => string): Force {
  return { P, ...levelParts(P, isSideways), working: () => [`P = ${formula()} = ${num(P, 2)} kN`] };
}

function bend(c: Context, fitting: Fitting, pipe: Pipe): ((H: number) => Force)[] {
  const [shape, Dc, momenta] = c.all(
    () => bendOf(c, fitting),
    () => outerDiameterOf(c, pipe),
    () => momentaIn(c, fitting, pipe),
  );
  return momenta.map((momentum) => (H) => {
    const P = bendThrust(H, Dc, momentum, shape.angle);
    const parts = shape.resolve(P);
    const working = (): (Text | string)[] => [
      ...(shape.working ? [shape.working] : []),
      `P = 2·(H·ac + a·w0·V²/g)·sin(θ/2) = 2 × (${num(H, 1)} × ${area(Dc)} + ${num(momentum)}) × sin(${num(shape.angle, 4)}°/2) = ${num(P, 2)} kN`,
      ...parts.working(),
    ];
    return { P, ...parts, working };
  });
}

/**
 * The force as a function of the pressure. The two are found apart, so that the inputs missing for both are
 * named together.
 */
function forceOn(c: Context, fitting: Fitting, pipe: Pipe): ((H: number) => Force)[] {
  const { kind } = c.need(fitting, 'kind');
  if (kind.endsWith('bend')) return bend(c, fitting, pipe);
  const Dc = kind === 'tee' ? branchDiameterOf(c, fitting) : outerDiameterOf(c, pipe);
  if (kind !== 'reducer')
    return [(H) => level(endThrust(H, Dc), kind === 'tee', () => `H·ac = ${num(H, 1)} × ${area(Dc)}`)];
  const small = branchDiameterOf(c, fitting);
  if (small >= Dc) {
    throw inconsistent(
      fitting,
      ['branchPipe', 'branchDiameter', 'pipe'],
      text(
        '片落管の小口径側が、大口径側より細くなっていません。',
        "The reducer's smaller end is no smaller than its pipe.",
      ),
    );
  }
  return [
    (H) =>
      level(
        reducerThrust(H, Dc, small),
        false,
        () => `H·(ac1 − ac2) = ${num(H, 1)} × (${area(Dc)} − ${area(small)})`,
      ),
  ];
}

/** One thrust, or the least and the most that a bend can have at an unknown velocity. */
export function thrustsOn(c: Context, fitting: Fitting, pipe: Pipe): Thrust[] {
  const [forces, pressure] = c.all(
    () => forceOn(c, fitting, pipe),
    () => pressureOn(c, fitting),
  );
  const H = fromSi(pressure.total, 'kN/m2');
  return forces.map((force) => {
    const { working, ...parts } = force(H);
    return { H, ...parts, working: () => [...pressure.working(), ...working()] };
  });
}

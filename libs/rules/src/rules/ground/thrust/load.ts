import { type FittingKind, fromSi, type Pipe, type Text, text } from '@pipeaudit/design';
import {
  bendThrust,
  circleArea,
  endThrust,
  flowMomentum,
  reducerThrust,
  resolveVerticalBend,
} from '@pipeaudit/engine';
import { byStandard } from '../../../analyses/by-standard';
import { type DesignPressure, designPressure, designPressureAtNode } from '../../../analyses/design-pressure';
import { boreOf, outerDiameterOf } from '../../../analyses/dimensions';
import { nodeAt } from '../../../analyses/graph';
import { W0 } from '../../../analyses/soil';
import { GRAVITY } from '../../../analyses/water';
import { type Analysis, type Context, NotChecked, num, sig } from '../../../kit';
import { type Fitting } from '../fittings';

/** The thrust on a fitting, in kN. */
export interface Thrust {
  /** The design pressure, in kN/m². */
  H: number;
  P: number;
  horizontal: number;
  /** Negative when it presses down. */
  upward: number;
  working: () => (Text | string)[];
}

type Force = Pick<Thrust, 'P' | 'horizontal' | 'upward' | 'working'>;

const pipesById: Analysis<ReadonlyMap<string, Pipe>> = ({ design }) =>
  new Map(design.pipes.map((pipe) => [pipe.id, pipe]));

/** The answer for cells of a fitting that contradict the rest of the workbook. */
export function inconsistent(fitting: Fitting, keys: (keyof Fitting)[], reason: Text): NotChecked {
  return new NotChecked({
    reason,
    remedy: text(
      '異形管の表の該当するセルを修正してください。',
      'Correct that cell on the sheet of fittings.',
    ),
    cells: keys.map((key) => fitting.source.cells[key]),
  });
}

export function pipeOf(c: Context, fitting: Fitting, key: 'pipe' | 'branchPipe' = 'pipe'): Pipe {
  const id = c.need(fitting, key)[key];
  const pipe = c.use(pipesById).get(id);
  if (!pipe)
    throw inconsistent(
      fitting,
      [key],
      text(`管路「${id}」が管路の表にありません。`, `There is no pipe "${id}".`),
    );
  return pipe;
}

function pressureOn(c: Context, fitting: Fitting, pipe: Pipe): DesignPressure {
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

/** The outer diameter of a tee's branch, or of a reducer's other end. */
function branchDiameterOf(c: Context, fitting: Fitting): number {
  return c.given(fitting, 'branchDiameter') ?? outerDiameterOf(c, pipeOf(c, fitting, 'branchPipe'));
}

function momentumIn(c: Context, pipe: Pipe): number {
  const solution = c.use(byStandard, undefined);
  const D = c.attempt(() => boreOf(c, pipe).inner) ?? solution.modelOf(pipe).diameter;
  return flowMomentum(solution.flow(pipe), D, W0, GRAVITY);
}

const area = (diameter: number): string => sig(circleArea(diameter));

function level(P: number, formula: () => string): Force {
  return { P, horizontal: P, upward: 0, working: () => [`P = ${formula()} = ${num(P, 2)} kN`] };
}

function bend(c: Context, fitting: Fitting, pipe: Pipe, kind: FittingKind): (H: number) => Force {
  const [{ angle }, slope, Dc, momentum] = c.all(
    () => c.need(fitting, 'angle'),
    () => (kind === 'horizontal-bend' ? undefined : c.need(fitting, 'approachSlope').approachSlope),
    () => outerDiameterOf(c, pipe),
    () => momentumIn(c, pipe),
  );
  const turn = kind === 'crest-bend' ? -angle : angle;
  if (slope !== undefined && Math.abs(slope + turn) > 90) {
    throw inconsistent(
      fitting,
      ['approachSlope', 'angle'],
      text(
        'この傾斜角と曲がり角度では、管が鉛直を越えて折り返します。',
        'With this slope and angle the pipe would turn back past the vertical.',
      ),
    );
  }
  return (H) => {
    const P = bendThrust(H, Dc, momentum, angle);
    const whole = level(
      P,
      () =>
        `2·(H·ac + a·w0·V²/g)·sin(θ/2) = 2 × (${num(H, 1)} × ${area(Dc)} + ${num(momentum)}) × sin(${angle}°/2)`,
    );
    if (slope === undefined) return whole;
    const { horizontal, upward } = resolveVerticalBend(P, slope, turn);
    const mean = num(Math.abs(slope + turn / 2));
    const parts = (): string =>
      `Ph = P·sin ${mean}° = ${num(horizontal, 2)} kN, Pv = P·cos ${mean}° = ${num(Math.abs(upward), 2)} kN`;
    return { P, horizontal, upward, working: () => [...whole.working(), parts()] };
  };
}

/** The force as it follows from the pressure, so that all that is missing for either is named together. */
function forceOn(c: Context, fitting: Fitting, pipe: Pipe): (H: number) => Force {
  const { kind } = c.need(fitting, 'kind');
  if (kind.endsWith('bend')) return bend(c, fitting, pipe, kind);
  const Dc = kind === 'tee' ? branchDiameterOf(c, fitting) : outerDiameterOf(c, pipe);
  if (kind !== 'reducer') return (H) => level(endThrust(H, Dc), () => `H·ac = ${num(H, 1)} × ${area(Dc)}`);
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
  return (H) =>
    level(reducerThrust(H, Dc, small), () => `H·(ac1 − ac2) = ${num(H, 1)} × (${area(Dc)} − ${area(small)})`);
}

export function thrustOn(c: Context, fitting: Fitting, pipe: Pipe): Thrust {
  const [force, pressure] = c.all(
    () => forceOn(c, fitting, pipe),
    () => pressureOn(c, fitting, pipe),
  );
  const H = fromSi(pressure.total, 'kN/m2');
  const { working, ...forces } = force(H);
  return { H, ...forces, working: () => [...pressure.working(), ...working()] };
}

import { atLeast, type Comparison, type Context, NotChecked, num, parameterSet } from '@pipeaudit/audit/kit';
import { type Pipe, type Text, text } from '@pipeaudit/design';
import { type BuriedBody, flankFriction, type SoilColumn, stressOverDepth } from '@pipeaudit/engine';
import { z } from 'zod';
import { type Fitting } from '../fittings';
import { whicheverHolds } from '../outcomes/judge';
import { soilColumn } from '../soil';
import { bodyOf, frictionAngleOf, frictionOf } from './body';
import { type Thrust, thrustsOn } from './load';
import { pipeOf } from './own-pipe';

export const SAFETY = parameterSet(
  'thrust.safety',
  [
    ...['sliding', 'uplift', 'settlement'].flatMap((mode) => [`${mode}.bare`, `${mode}.block`]),
    'overturning.block',
  ],
  text('スラスト力に対する安全率', 'Safety factor against thrust'),
  '',
  z.number().positive(),
);

/** A fitting in the ground, with the water at one level. */
export interface Setting {
  fitting: Fitting;
  pipe: Pipe;
  thrust: Thrust;
  body: BuriedBody;
  soil: SoilColumn;
}

/** What drives a fitting and what holds it, in kN or as moments in kN·m, with the terms that make them up. */
export interface Balance {
  load: number;
  resistance: number;
  terms: Partial<
    Record<
      'mu' | 'phi' | 'friction' | 'passive' | 'W' | 'U' | 'Rv' | 'A' | 'bearing' | 'h' | 'b' | 'y',
      number
    >
  >;
  working: () => (Text | string | undefined)[];
}

/** One way in which a fitting can move. */
export interface Mode {
  name: 'sliding' | 'uplift' | 'settlement' | 'overturning';
  concerns(c: Context, fitting: Fitting): boolean;
  balance(c: Context, setting: Setting): Balance;
}

/** The value is the safety factor reached. */
export type Assessment = Setting & Balance & Comparison;

/** Below this, in kN, there is nothing to resist and a safety factor means nothing. */
const NO_LOAD = 1e-6;

/** ∫σ′dz, written as the printed ½·w·(H2² − H1²) where the ground is dry. */
export function stressWorking({ soil, body: { H1, H2 } }: Setting): Text {
  const sum = `${num(stressOverDepth(soil, H1, H2))} kN/m`;
  if (soil.waterDepth >= H2) {
    const formula = `E = ½·w·(H2² − H1²) = ½ × ${num(soil.w)} × (${num(H2, 4)}² − ${num(H1, 4)}²) = ${sum}`;
    return text(formula, formula);
  }
  const [range, under] = [`H1 = ${num(H1, 4)} m`, `${num(soil.wSat)} − ${soil.w0}`];
  return text(
    `E = 有効鉛直応力の積分（${range} から H2 = ${num(H2, 4)} m、地下水位より上 ${num(soil.w)}、下 ${under} kN/m³）= ${sum}`,
    `E = effective stress summed from ${range} to H2 = ${num(H2, 4)} m (${num(soil.w)} kN/m³ above the water, ${under} below) = ${sum}`,
  );
}

/** Rv, which resists a move either up or down. */
export function flanksOf(
  c: Context,
  setting: Setting,
): { Rv: number; mu: number; phi: number; working: () => (Text | string)[] } {
  const { soil, body, pipe } = setting;
  const [mu, phi] = c.all(
    () => frictionOf(c, body, pipe),
    () => frictionAngleOf(c, pipe),
  );
  const Rv = flankFriction(soil, body, mu, phi);
  const working = (): (Text | string)[] => [
    stressWorking(setting),
    `Rv = 2·L·μ·E·tan²(45° − φ/2) = 2 × ${num(body.length)} × ${mu} × E × tan²(45° − ${phi}°/2) = ${num(Rv, 2)} kN`,
  ];
  return { Rv, mu, phi, working };
}

const AS_LEVEL_BEND = text(
  '種別が未記入で曲がり角度のある異形管は、滑動の照査では水平曲管としました。',
  'For sliding, a fitting with an angle but no kind is taken as a horizontal bend.',
);

/** The other modes still ask for the kind, since a vertical bend must pass them too. */
function withKind(c: Context, mode: Mode, fitting: Fitting): Fitting {
  if (mode.name !== 'sliding' || c.given(fitting, 'kind') || fitting.angle === undefined) return fitting;
  if ((c.given(fitting, 'approachSlope') ?? fitting.exitSlope ?? fitting.planAngle) !== undefined)
    return fitting;
  c.assume(AS_LEVEL_BEND, fitting, 'kind');
  return { ...fitting, kind: 'horizontal-bend' };
}

/**
 * Undefined when nothing drives the fitting that way. With no groundwater given, it is tried with water at
 * the surface, at its top and nowhere, and the answer stands only if all three agree.
 */
export function assess(c: Context, mode: Mode, listed: Fitting): Assessment | undefined {
  const fitting = withKind(c, mode, listed);
  const pipe = pipeOf(c, fitting);
  const [thrusts, body] = c.all(
    () => thrustsOn(c, fitting, pipe),
    () => bodyOf(c, fitting, pipe),
  );
  const S = c.read(SAFETY(`${mode.name}.${body.shape === 'block' ? 'block' : 'bare'}`));
  const stated = c.given(pipe, 'groundwaterDepth');
  const soils = (stated === undefined ? [0, body.H1, Infinity] : [stated]).map((waterDepth) =>
    soilColumn(c, pipe, waterDepth, body.H2),
  );
  const settings = thrusts.flatMap((thrust) => soils.map((soil) => ({ fitting, pipe, thrust, body, soil })));
  const cases = settings.flatMap((setting) => {
    const balance = mode.balance(c, setting);
    return balance.load < NO_LOAD
      ? []
      : { ...setting, ...balance, ...atLeast(balance.resistance / balance.load, S) };
  });
  if (cases.length === 0) return undefined;
  const assessment = whicheverHolds(cases);
  if (assessment) return assessment;
  const turnsOnWater = cases.some((a) => cases.some((b) => a.thrust === b.thrust && a.status !== b.status));
  if (!turnsOnWater) throw c.missing(fitting, 'velocity');
  const factors = cases.map(({ value }) => value);
  const [least, most] = [num(Math.min(...factors), 2), num(Math.max(...factors), 2)];
  throw new NotChecked({
    reason: text(
      `安全率は地下水位により ${least}～${most}（必要値 ${S}）となりますが、地下水位が不明です。`,
      `The safety factor is between ${least} and ${most}, against ${S}, depending on a groundwater level that is not given.`,
    ),
    gaps: c.missing(pipe, 'groundwaterDepth').gaps,
  });
}

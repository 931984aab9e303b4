import { type Context, num, parameterSet } from '@pipeaudit/audit/kit';
import { text } from '@pipeaudit/design';
import { axialFriction, buoyancy, effectiveStress, passiveResistance } from '@pipeaudit/engine';
import { z } from 'zod';
import { type Balance, type Mode, type Setting, stressWorking } from './balance';
import { frictionAngleOf, frictionOf, weightOf } from './body';

const PASSIVE_FACTOR = parameterSet(
  'thrust.passive-factor',
  ['pipe', 'block'],
  text('受働土圧の補正係数', 'Factor on passive earth pressure'),
  '',
  z.number().positive(),
);

type Resistance = Pick<Balance, 'resistance' | 'terms' | 'working'>;

/** A level bend or a tee is pushed sideways, and a compound bend may be. Any other fitting is pushed along the pipe. */
export const isPushedSideways = ({ thrust }: Setting): boolean => thrust.sideways > thrust.along;

export function passiveBehind(c: Context, setting: Setting, isSideways: boolean): Resistance {
  const { soil, body, pipe } = setting;
  const [F, phi] = [c.read(PASSIVE_FACTOR(body.shape)), frictionAngleOf(c, pipe)];
  const B = isSideways ? body.length : body.width;
  const passive = passiveResistance(soil, body, B, phi, F);
  return {
    resistance: passive,
    terms: { phi, passive },
    working: () => [
      stressWorking(setting),
      `Rp = F·B·E·tan²(45° + φ/2) = ${F} × ${num(B)} × E × tan²(45° + ${phi}°/2) = ${num(passive, 2)} kN`,
    ],
  };
}

export function frictionAlong(c: Context, { soil, body, pipe }: Setting): Resistance {
  const mu = frictionOf(c, body, pipe);
  const friction = axialFriction(soil, body, mu);
  const working = (): string[] => {
    const stress = num(effectiveStress(soil, (body.H1 + body.H2) / 2), 2);
    return [
      `Rf = μ·(w·Hc)·π·Dc·L = ${mu} × ${stress} × π × ${num(body.width, 4)} × ${num(body.length)} = ${num(friction, 2)} kN`,
    ];
  };
  return { resistance: friction, terms: { mu, friction }, working };
}

/** Friction under the block, which thrust upwards relieves, and passive pressure behind it. */
function blockResistance(c: Context, setting: Setting): Resistance {
  const { soil, body, pipe, thrust } = setting;
  const [behind, weight] = c.all(
    () => passiveBehind(c, setting, isPushedSideways(setting)),
    () => weightOf(c, body, soil, pipe),
  );
  const [mu, W, U, lift] = [
    frictionOf(c, body, pipe),
    weight.W,
    buoyancy(soil, body),
    Math.max(0, thrust.upward),
  ];
  const friction = mu * Math.max(0, W - U - lift);
  return {
    resistance: friction + behind.resistance,
    terms: { ...behind.terms, mu, W, U, friction },
    working: () => [
      weight.working(),
      `Rf = μ·(W − U − Pv) = ${mu} × max(0, ${num(W, 2)} − ${num(U, 2)} − ${num(lift, 2)}) = ${num(friction, 2)} kN`,
      ...behind.working(),
    ],
  };
}

function against(load: number, { resistance, terms, working }: Resistance): Balance {
  const ratio = (): string => `Rh/Ph = ${num(resistance, 2)}/${num(load, 2)} = ${num(resistance / load, 2)}`;
  return { load, resistance, terms, working: () => [...working(), ratio()] };
}

export const SLIDING: Mode = {
  name: 'sliding',
  concerns: () => true,
  balance(c, setting) {
    const { horizontal, sideways, along } = setting.thrust;
    if (setting.body.shape === 'block') return against(horizontal, blockResistance(c, setting));
    // A bare compound bend is pushed both ways. Each part has its own resistance, and the weaker one governs.
    const across = sideways > 0 ? against(sideways, passiveBehind(c, setting, true)) : undefined;
    if (across && along === 0) return across;
    const axial = against(along, frictionAlong(c, setting));
    return across && across.resistance * along <= axial.resistance * sideways ? across : axial;
  },
};

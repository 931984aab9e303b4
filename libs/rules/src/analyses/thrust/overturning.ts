import { num } from '@pipeaudit/audit/kit';
import { buoyancy, passiveHeight } from '@pipeaudit/engine';
import { outerDiameterOf } from '../dimensions';
import { hasBlock } from '../fittings';
import { type Mode } from './balance';
import { coverAt, weightOf } from './body';
import { isPushedSideways, passiveBehind } from './sliding';

/** Moments about the edge of the base on the side to which the block is pushed, in kN·m. */
export const OVERTURNING: Mode = {
  name: 'overturning',
  concerns: (_, fitting) => hasBlock(fitting),
  balance(c, setting) {
    const { soil, body, pipe, thrust, fitting } = setting;
    const isSideways = isPushedSideways(setting);
    const [behind, weight] = c.all(
      () => passiveBehind(c, setting, isSideways),
      () => weightOf(c, body, soil, pipe),
    );
    const h = body.H2 - coverAt(c, fitting, pipe) - outerDiameterOf(c, pipe) / 2;
    const b = isSideways ? body.width : body.length;
    const [W, U, y] = [weight.W, buoyancy(soil, body), passiveHeight(soil, body)];
    const [Ph, up, down] = [thrust.horizontal, Math.max(0, thrust.upward), Math.max(0, -thrust.upward)];
    // With no level thrust the block can only rise or sink, which the other rules check.
    const load = Ph < 1e-6 ? 0 : Ph * h + (up * b) / 2;
    const resistance = ((W - U + down) * b) / 2 + behind.resistance * y;
    return {
      load,
      resistance,
      terms: { ...behind.terms, W, U, h, b, y },
      working: () => [
        weight.working(),
        ...behind.working(),
        `Mo = Ph·h + Pv↑·b/2 = ${num(Ph, 2)} × ${num(h)} + ${num(up, 2)} × ${num(b)}/2 = ${num(load, 2)} kN·m`,
        `Mr = (W − U + Pv↓)·b/2 + Rp·y = (${num(W, 2)} − ${num(U, 2)} + ${num(down, 2)}) × ${num(b)}/2 + ${num(behind.resistance, 2)} × ${num(y)} = ${num(resistance, 2)} kN·m`,
        `Mr/Mo = ${num(resistance, 2)}/${num(load, 2)} = ${num(resistance / load, 2)}`,
      ],
    };
  },
};

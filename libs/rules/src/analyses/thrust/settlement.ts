import { num } from '@pipeaudit/audit/kit';
import { fromSi } from '@pipeaudit/design';
import { hasBlock } from '../fittings';
import { flanksOf, type Mode } from './balance';
import { shapeInSection } from './bend';
import { weightOf } from './body';

export const SETTLEMENT: Mode = {
  name: 'settlement',
  // A block bears on the ground with its own weight, whichever way it is pushed.
  concerns: (c, fitting) => hasBlock(fitting) || shapeInSection(c, fitting) === 'sag',
  balance(c, setting) {
    const { soil, body, pipe, thrust, fitting } = setting;
    const [{ Rv, mu, phi, working }, weight, bearing] = c.all(
      () => flanksOf(c, setting),
      () => weightOf(c, body, soil, pipe),
      () => fromSi(c.need(fitting, 'allowableBearing').allowableBearing, 'kN/m2'),
    );
    const [W, Pv, A] = [weight.W, Math.max(0, -thrust.upward), body.length * body.width];
    const load = W + Pv - Rv;
    return {
      load,
      resistance: bearing * A,
      terms: { mu, phi, Rv, W, A, bearing },
      working: () => [
        ...working(),
        weight.working(),
        `σv = (W + Pv − Rv)/A = (${num(W, 2)} + ${num(Pv, 2)} − ${num(Rv, 2)})/${num(A)} = ${num(load / A, 1)} kN/m²`,
        `σa/σv = ${num(bearing)}/${num(load / A, 1)} = ${num((bearing * A) / load, 2)}`,
      ],
    };
  },
};

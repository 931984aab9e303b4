import { num } from '@pipeaudit/audit/kit';
import { buoyancy } from '@pipeaudit/engine';
import { flanksOf, type Mode } from './balance';
import { shapeInSection } from './bend';
import { weightOf } from './body';

export const UPLIFT: Mode = {
  name: 'uplift',
  concerns: (c, fitting) => shapeInSection(c, fitting) === 'crest',
  balance(c, setting) {
    const { soil, body, pipe, thrust } = setting;
    const [{ Rv, mu, phi, working }, weight] = c.all(
      () => flanksOf(c, setting),
      () => weightOf(c, body, soil, pipe),
    );
    const [W, U, load] = [weight.W, buoyancy(soil, body), thrust.upward];
    const resistance = Rv + W - U;
    return {
      load,
      resistance,
      terms: { mu, phi, Rv, W, U },
      working: () => [
        ...working(),
        weight.working(),
        `(Rv + W − U)/Pv = (${num(Rv, 2)} + ${num(W, 2)} − ${num(U, 2)})/${num(load, 2)} = ${num(resistance / load, 2)}`,
      ],
    };
  },
};

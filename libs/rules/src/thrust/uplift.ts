import { num, type Rule } from '@pipeaudit/audit/kit';
import { text } from '@pipeaudit/design';
import { buoyancy } from '@pipeaudit/engine';
import { flanksOf, type Mode } from './balance';
import { weightOf } from './body';
import { thrustOutcome } from './outcome';
import { eachFitting, type Site } from './subjects';

export const UPLIFT: Mode = {
  name: 'uplift',
  concerns: (c, fitting) => c.need(fitting, 'kind').kind === 'crest-bend',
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

export const uplift: Rule<Site> = {
  id: 'thrust.uplift',
  title: text('スラスト力による浮上', 'Uplift under thrust'),
  summary: text(
    '上向きのスラスト力を受ける鉛直曲管が、重量と側面の摩擦で浮上に対する安全率を満たすこと。',
    'Weight and friction on the flanks hold a crest bend down with the safety factor.',
  ),
  subjects: eachFitting,
  evaluate: (site, c) =>
    thrustOutcome(c, uplift, UPLIFT, text('浮上に対する安全率', 'The safety factor against uplift'), site),
};

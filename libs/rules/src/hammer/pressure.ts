import {
  atLeast,
  type Context,
  eachPipe,
  exceeds,
  inequality,
  mpa,
  num,
  type Outcome,
  roundUp,
  type Rule,
  verdictOn,
  wholeDesign,
} from '@pipeaudit/audit/kit';
import { type Pipe, text } from '@pipeaudit/design';
import { statedNodeOf, statedPressure } from '../analyses/design-pressure';
import { compareStatedHammer, halfDigit, stating } from '../analyses/stated-results';
import { judgeMethod } from './method';
import { either, remedyForCeilings } from './remedies';

/** What keeps a scenario's hammer within the designer's own numbers. */
const keepToStatedHammer = remedyForCeilings((c, pipe) => {
  if (pipe.hammer === undefined) return undefined;
  const { base, empirical = 0 } = c.use(statedPressure, pipe);
  const pressure = base + Math.max(empirical, pipe.hammer + halfDigit(pipe, 'hammer'));
  return { pressure, only: statedNodeOf(c, pipe) };
});

function judgeHammer(c: Context, pipe: Pipe): Outcome {
  const { comparison, rounding, pressure } = compareStatedHammer(c, pipe);
  const { value, limit } = comparison;
  const isRounded = atLeast(value, limit).status !== comparison.status;
  const [hammer, total] = [pressure.hammer, pressure.total].map((pascals) => roundUp(mpa(pascals), 3));
  return {
    ...comparison,
    cells: [pipe.source.cells.hammer],
    explain: () => ({
      message: verdictOn(text('水撃圧', 'The water hammer'), comparison, 'MPa'),
      working: [
        ...pressure.working().slice(0, -1),
        isRounded
          ? text(
              `${value} + ${rounding}（最終桁の半分）≥ ${num(limit, 4)} MPa`,
              `${value} + ${rounding} (half the last digit) ≥ ${num(limit, 4)} MPa`,
            )
          : inequality(comparison, 'MPa'),
      ],
      remedy() {
        const raise = text(
          `水撃圧を ${hammer} MPa 以上、設計水圧を ${total} MPa 以上とし、管種とスラスト対策を確認し直してください。`,
          `Take a hammer of at least ${hammer} MPa and a design pressure of at least ${total} MPa, and check the pipe class and the thrust again.`,
        );
        const { governing, empirical = 0 } = pressure;
        const coversEmpirical = !exceeds(mpa(empirical), value + rounding);
        return either(
          raise,
          governing && coversEmpirical ? c.use(keepToStatedHammer, governing.scenario.name) : undefined,
        );
      },
    }),
  };
}

export const pressure: Rule<Pipe | undefined> = {
  id: 'hammer.pressure',
  title: text('水撃圧', 'Water hammer'),
  summary: text(
    '設計者の水撃圧が、経験則の値と、過渡条件があればその計算値を下回らないこと（最終桁の半分まで許容）。',
    "The designer's hammer is no less than the empirical rule's, nor than the calculated one where the workbook has a scenario. Half of its last digit is allowed.",
  ),
  unit: 'MPa',
  subjects: (design) => [...wholeDesign(), ...stating(eachPipe(design), 'hammer').filter(({ item }) => item)],
  evaluate: (pipe, c) => (pipe ? judgeHammer(c, pipe) : judgeMethod(c)),
};

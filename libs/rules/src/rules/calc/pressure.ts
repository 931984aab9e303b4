import { type Pipe, text } from '@pipeaudit/design';
import { statedPointOf } from '../../analyses/levels';
import { staticLevelOf } from '../../analyses/static-level';
import { WATER_WEIGHT } from '../../analyses/water';
import { type Context, eachPipe, mpa, num, type Outcome, type Rule } from '../../kit';
import { audited, type Figure, figureOf, NO_FIGURES, stating } from './figures';

function inMpa({ theirs, ours, tolerance }: Figure): Figure {
  return { theirs: mpa(theirs), ours: mpa(ours), tolerance: mpa(tolerance) };
}

function staticAudit(c: Context, pipe: Pipe): Outcome {
  const [{ node, level }, staticLevel] = c.all(
    () => statedPointOf(c, pipe),
    () => staticLevelOf(c, pipe),
  );
  const ours = WATER_WEIGHT * (staticLevel - level);
  const sum = `${mpa(WATER_WEIGHT)} × (${num(staticLevel)} − ${num(level)}) = ${num(mpa(ours))} MPa`;
  return audited(inMpa(figureOf(pipe, 'staticPressure', ours)), {
    quantity: text('静水圧', 'The static pressure'),
    unit: 'MPa',
    decimals: 3,
    cell: pipe.source.cells.staticPressure,
    working: () => [
      text(
        `静水圧 = w0 ×（静水位 − 管中心高）= ${sum}（節点 ${node.id}）`,
        `Static pressure = w0 × (static level − pipe centre) = ${sum} (node ${node.id})`,
      ),
    ],
  });
}

export const pressure: Rule<Pipe | undefined> = {
  id: 'calc.pressure',
  title: text('水圧の検算', 'Pressure arithmetic'),
  summary: text(
    '設計者の静水圧と設計水圧（静水圧または動水圧 + 水撃圧）が、最終桁の半分 + 2% 以内で検算値と合うこと。',
    "The designer's static pressure, and design pressure as base plus hammer, agree with the recalculation, within half the last digit plus 2%.",
  ),
  unit: 'MPa',
  subjects: (design) => stating(eachPipe(design), 'staticPressure'),
  check(pipe, c) {
    if (!pipe) return NO_FIGURES;
    c.need(pipe, 'staticPressure');
    return staticAudit(c, pipe);
  },
};

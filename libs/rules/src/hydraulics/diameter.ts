import {
  atMost,
  eachPipe,
  inequality,
  mm,
  notApplicable,
  num,
  parameter,
  type Rule,
  severity,
  verdictOn,
} from '@pipeaudit/audit/kit';
import { type Pipe, text } from '@pipeaudit/design';
import { DIAMETER_ALLOWANCE, DIAMETER_MEANING, innerDiameterOf } from '../analyses/diameter';
import { boreOf } from '../analyses/dimensions';
import { standsAlone } from '../analyses/graph';
import { attemptOrDoubt } from '../analyses/unreadable';

const TOO_LARGE = parameter(
  'diameter.too-large',
  text('実内径より大きい径で計算した場合の判定', 'What a diameter above the real one is'),
  '',
  severity,
);

export const diameter: Rule<Pipe> = {
  id: 'hydraulics.diameter',
  title: text('計算に用いる管径', 'Diameter used'),
  summary: text(
    '水理計算の径が、実内径（外径 − 2 ×（管厚 + ライニング厚））の 1% 増し以下であること。',
    'The diameter calculated with is at most 1% above the inner one: outer − 2 × (wall + lining).',
  ),
  unit: 'mm',
  subjects: eachPipe,
  evaluate(pipe, c) {
    if (c.read(DIAMETER_MEANING) === 'bore') {
      return notApplicable(
        text(
          'この基準は管口径で計算します。',
          'This standard calculates with the bore as the designer gives it.',
        ),
      );
    }
    // The real diameter stands in for a blank only where the network is solved with it.
    if (standsAlone(pipe)) c.need(pipe, 'innerDiameter');
    const stated = c.given(pipe, 'innerDiameter');
    const bore = attemptOrDoubt(c, () => boreOf(c, pipe));
    const cells = [pipe.source.cells.innerDiameter];
    if (!bore) {
      const value = mm(innerDiameterOf(c, pipe));
      const message = text(
        `外径・管厚が不明のため、${value} mm を内径とみなします。`,
        `The outer diameter or the wall is unknown, so ${value} mm is taken to be the inner diameter.`,
      );
      return { status: 'pass', value, cells, explain: () => ({ message }) };
    }
    const inner = mm(bore.inner);
    const comparison = atMost(mm(stated ?? bore.inner), inner * DIAMETER_ALLOWANCE, c.read(TOO_LARGE));
    const sum = `${mm(bore.outer)} − 2 × (${mm(bore.wall)} + ${mm(bore.lining)}) = ${num(inner, 1)} mm`;
    return {
      ...comparison,
      cells,
      explain: () => ({
        message: verdictOn(text('計算に用いた径', 'The diameter used'), comparison, 'mm', 1),
        working: [
          text(
            `実内径 = 外径 − 2 ×（管厚 + ライニング厚）= ${sum}`,
            `Inner diameter = outer − 2 × (wall + lining) = ${sum}`,
          ),
          text(
            `上限 = ${num(inner, 1)} × ${DIAMETER_ALLOWANCE}`,
            `Limit = ${num(inner, 1)} × ${DIAMETER_ALLOWANCE}`,
          ),
          inequality(comparison, 'mm', 1),
        ],
        remedy: text(
          `内径 ${num(inner, 1)} mm で水理計算をやり直してください。`,
          `Recalculate the hydraulics with the inner diameter of ${num(inner, 1)} mm.`,
        ),
      }),
    };
  },
};

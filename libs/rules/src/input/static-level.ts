import {
  atLeast,
  inequality,
  notApplicable,
  num,
  type Rule,
  verdictOn,
  wholeDesign,
} from '@pipeaudit/audit/kit';
import { text } from '@pipeaudit/design';
import { highestTank } from '../analyses/static-level';

export const staticLevel: Rule<undefined> = {
  id: 'input.static-level',
  title: text('静水位', 'Static level'),
  summary: text(
    '静水位が水源の水位より低くないこと。低い場合、他の照査には最も高い固定水位を用いる。',
    'The static level is not below the supply level. If it is, the other rules use the highest fixed head.',
  ),
  unit: 'm',
  subjects: wholeDesign,
  evaluate(_, c) {
    const stated = c.given(c.design.conditions, 'staticLevel');
    if (stated === undefined) {
      return notApplicable(
        text(
          '静水位が未記入のため、最も高い固定水位を用います。',
          'No static level is stated, so the highest fixed head is used.',
        ),
      );
    }
    const tank = c.use(highestTank);
    if (!tank) throw c.missingTable('nodes', 'fixedHead');
    const { node, level, cell } = tank;
    const comparison = atLeast(stated, level);
    return {
      ...comparison,
      cells: [c.design.conditions.source.cells.staticLevel, cell],
      explain: () => ({
        message: verdictOn(text('静水位', 'The static level'), comparison, 'm'),
        working: [
          text(
            `最も高い水位 = ${num(level)} m（節点 ${node.id}）`,
            `Highest water level = ${num(level)} m (node ${node.id})`,
          ),
          inequality(comparison, 'm'),
        ],
        remedy: text(
          `静水位を ${num(level)} m 以上とし、静水圧と設計水圧を計算し直してください。`,
          `Set the static level to at least ${num(level)} m, and recalculate the static and design pressures.`,
        ),
      }),
    };
  },
};

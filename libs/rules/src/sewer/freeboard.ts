import {
  atLeast,
  eachNode,
  exceeds,
  notApplicable,
  num,
  numberParameter,
  parameter,
} from '@pipeaudit/audit/kit';
import { type Rule, severity } from '@pipeaudit/audit/kit';
import { type Node, text } from '@pipeaudit/design';
import { askingOnce } from '../analyses/outcomes/ask-once';
import { measured } from '../analyses/outcomes/judge';
import { sure } from '../analyses/sewer/known';
import { sewerLevels } from '../analyses/sewer/levels';
import { sewerTree } from '../analyses/sewer/tree';
import { attemptOrStop } from '../analyses/unreadable';

const LEAST = numberParameter(
  'sewer.freeboard.least',
  text('圧力管流れの動水位から地表面までの余裕高', 'Freeboard below the ground under pressure flow'),
  'm',
);
const SHORTFALL = parameter(
  'sewer.freeboard.shortfall',
  text('余裕高が足りない場合の判定', 'What too little freeboard is'),
  '',
  severity,
);

const OVERFLOWS = notApplicable(
  text('溢水するため、余裕高はありません。', 'The manhole overflows, so it has no freeboard.'),
);

const rule: Rule<Node> = {
  id: 'sewer.freeboard',
  title: text('動水位の余裕高', 'Freeboard'),
  summary: text(
    '圧力管流れとなるマンホールで、動水位が地表面より余裕高（記入値と基準パックの値の大きい方）以上低いこと。',
    "In a surcharged manhole, the water level is below the ground by the freeboard: the larger of the workbook's and the pack's.",
  ),
  unit: 'm',
  subjects: eachNode,
  evaluate(node, c) {
    // `sewer.overflow` asks for whatever is missing here.
    const known = attemptOrStop(c, () => {
      const index = c.use(sewerTree).leaving.get(node.id);
      if (index === undefined) return undefined;
      return { ground: c.need(node, 'groundLevel').groundLevel, ...sure(c.use(sewerLevels).levels[index]) };
    });
    if (!known?.surcharged) return undefined;
    const { ground, level } = known;
    if (exceeds(level, ground)) return OVERFLOWS;
    const { conditions } = c.design;
    const listed = c.find(LEAST);
    const stated =
      listed === undefined ? c.need(conditions, 'freeboard').freeboard : c.given(conditions, 'freeboard');
    const comparison = atLeast(ground - level, Math.max(stated ?? 0, listed ?? 0), c.read(SHORTFALL));
    const measure = {
      quantity: text('余裕高', 'The freeboard'),
      unit: 'm',
      cell: node.source.cells.groundLevel,
    };
    return measured(comparison, measure, () => {
      const short = num(comparison.limit - comparison.value);
      return {
        note: text('このマンホールは圧力管流れになります。', 'The manhole is surcharged.'),
        working: [`GL − H = ${num(ground)} − ${num(level)} = ${num(comparison.value)} m`],
        remedy: text(
          `下流の管径を大きくするなどして、水位を ${short} m 以上下げてください。`,
          `Lower the water level by at least ${short} m, such as with larger pipes downstream.`,
        ),
      };
    });
  },
};

export const freeboard = askingOnce(
  rule,
  text(
    '圧力管流れとなる区間では、動水位が地表面より十分に低いことを確認します。',
    'Where the sewer runs under pressure, its water level must be far enough below the ground.',
  ),
);

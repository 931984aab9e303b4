import { type Status } from '@pipeaudit/audit';
import { type ReportSection } from '@pipeaudit/audit/kit';
import { type Text, text } from '@pipeaudit/design';
import { absorbedWorking, settlingOf } from '../analyses/settlement';
import { type Column, hasRows, tableOf } from './table';

const NOTES = [
  text(
    '一つの土層に複数の式を使えるときは、最も大きい沈下量をとる。log は常用対数。ΔP = Iσ·ΔW。',
    'Where a layer allows several formulas, the largest settlement stands. log is to base 10. ΔP = Iσ·ΔW.',
  ),
  text(
    '変位吸収量 = ℓ·(2 tan θ + 2 tan 2θ + … + 2 tan((n − 1)θ/2) + tan((n + 1)θ/2))',
    'Absorbed = ℓ·(2 tan θ + 2 tan 2θ + … + 2 tan((n − 1)θ/2) + tan((n + 1)θ/2))',
  ),
];

/** A layer under a pipe, or the total of its layers. */
interface Line {
  id: string;
  name: Text | string;
  thickness?: number;
  formula: string;
  working: Text | string;
  delta: number;
  absorbed?: number;
  status?: Status;
}

const COLUMNS: Column<Line>[] = [
  [text('管路番号', 'Pipe'), ({ id }) => id],
  [text('土層', 'Layer'), ({ name }) => name],
  [text('層厚 H', 'Thickness H'), ({ thickness }) => thickness, 'm', 2],
  [text('式', 'Formula'), ({ formula }) => formula],
  [text('計算', 'Working'), ({ working }) => working],
  [text('沈下量 δ', 'Settlement δ'), ({ delta }) => delta, 'm', 4],
  [text('変位吸収量', 'Absorbed'), ({ absorbed }) => absorbed, 'm', 4],
];

const RULE = 'foundation.settlement';

export const settlementTable: ReportSection = {
  rule: RULE,
  shows: (rule) => rule === RULE,
  build(c, lang, findings) {
    const statuses = new Map(findings.map(({ subject, status }) => [subject, status]));
    const rows = c.design.pipes.flatMap((pipe): Line[] => {
      const settling = c.attempt(() => settlingOf(c, pipe));
      if (!settling) return [];
      const [{ id }, { layers, total, absorbed }] = [pipe, settling];
      return [
        ...layers.map(({ layer: { name, thickness }, formula, numbers, delta }, i) => {
          return { id, name: name ?? String(i + 1), thickness, formula, working: numbers(), delta };
        }),
        {
          id,
          name: text('合計', 'Total'),
          formula: 'Σδ',
          working: absorbedWorking(absorbed),
          delta: total,
          absorbed: absorbed.amount,
          status: statuses.get(id),
        },
      ];
    });
    const table = tableOf(lang, {
      id: 'settlement',
      sheet: text('沈下計算', 'Settlement'),
      title: text('圧密沈下量と継手の変位吸収量', 'Consolidation, and what the joints absorb'),
      notes: NOTES,
      rows,
      columns: COLUMNS,
      status: ({ status }) => status,
    });
    return { calculations: [table].filter(hasRows) };
  },
};

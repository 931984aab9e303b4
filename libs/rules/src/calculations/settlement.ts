import { type Calculation } from '@pipeaudit/audit';
import { type ReportSection } from '@pipeaudit/audit/kit';
import { text } from '@pipeaudit/design';
import { absorbedWorking, settlement, settlingOf } from '../foundation/settlement';

const SHEET = text('沈下計算', 'Settlement');
const TITLE = text('圧密沈下量と継手の変位吸収量', 'Consolidation, and what the joints absorb');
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
const COLUMNS = [
  { header: text('管路番号', 'Pipe') },
  { header: text('土層', 'Layer') },
  { header: text('層厚 H', 'Thickness H'), unit: 'm', decimals: 2 },
  { header: text('式', 'Formula') },
  { header: text('計算', 'Working') },
  { header: text('沈下量 δ', 'Settlement δ'), unit: 'm', decimals: 4 },
  { header: text('変位吸収量', 'Absorbed'), unit: 'm', decimals: 4 },
];
const TOTAL = text('合計', 'Total');

export const settlementTable: ReportSection = {
  rule: settlement.id,
  shows: (rule) => rule === settlement.id,
  build(c, lang, findings) {
    const statuses = new Map(findings.map(({ subject, status }) => [subject, status]));
    const rows = c.design.pipes.flatMap((pipe): Calculation['rows'] => {
      const settling = c.attempt(() => settlingOf(c, pipe));
      if (!settling) return [];
      const { layers, total, absorbed } = settling;
      return [
        ...layers.map(({ layer, formula, numbers, delta }, i) => ({
          cells: [pipe.id, layer.name ?? String(i + 1), layer.thickness!, formula, numbers(), delta, null],
        })),
        {
          cells: [pipe.id, TOTAL[lang], null, 'Σδ', absorbedWorking(absorbed)[lang], total, absorbed.amount],
          status: statuses.get(pipe.id),
        },
      ];
    });
    if (rows.length === 0) return {};
    const columns = COLUMNS.map((column) => ({ ...column, header: column.header[lang] }));
    return {
      calculations: [
        {
          id: 'settlement',
          sheet: SHEET[lang],
          title: TITLE[lang],
          notes: NOTES.map((note) => note[lang]),
          columns,
          rows,
        },
      ],
    };
  },
};

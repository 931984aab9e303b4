import { atMost, eachPipe, inequality, type Rule, verdictOn } from '@pipeaudit/audit/kit';
import { fromSi, type Pipe, text } from '@pipeaudit/design';
import { designRatio } from '../analyses/structure/design-ratio';
import { onAnyGround } from '../analyses/structure/ground-bounds';
import { workingOf } from '../analyses/structure/steps';
import { kindOf } from '../analyses/structure/support';

const againstTable = onAnyGround((c, pipe) => {
  const [stated, ratio] = c.all(
    () => fromSi(c.need(pipe, 'designDeflection').designDeflection, '%'),
    () => designRatio(c, pipe),
  );
  return { ratio, comparison: atMost(stated, ratio.value) };
});

export const designDeflection: Rule<Pipe> = {
  id: 'structure.design-deflection',
  title: text('設計たわみ率', 'Design deflection'),
  summary: text(
    '設計者が用いた設計たわみ率が、締固めと基礎材料に応じた標準値以下であること。',
    'The deflection ratio that the designer aimed at is within the standard for the compaction and the bedding.',
  ),
  unit: '%',
  subjects: eachPipe,
  evaluate(pipe, c) {
    if (kindOf(c, pipe) === 'rigid') return undefined;
    const { ratio, comparison } = againstTable(c, pipe);
    return {
      ...comparison,
      cells: [pipe.source.cells.designDeflection],
      explain: () => ({
        message: verdictOn(text('設計たわみ率', 'The design deflection'), comparison, '%'),
        working: [...workingOf(ratio.steps()), inequality(comparison, '%')],
        remedy: () => {
          const compacted = c.trial(designDeflection, { ...pipe, compaction: 'II' })?.status === 'pass';
          return text(
            `設計たわみ率を ${ratio.value} % として管厚を計算し直して${compacted ? 'ください。締固めをⅡとすれば現在の値でも適合します。' : 'ください。'}`,
            `Recalculate the wall for a design deflection of ${ratio.value} %.${compacted ? ' With compaction II, the present value passes.' : ''}`,
          );
        },
      }),
    };
  },
};

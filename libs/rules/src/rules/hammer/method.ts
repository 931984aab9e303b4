import { text } from '@pipeaudit/design';
import { designPressure } from '../../analyses/design-pressure';
import { systemOf } from '../../analyses/empirical-hammer';
import { type Context, figure, mpa, notApplicable, num, type Outcome } from '../../kit';

const LOW_PRESSURE = figure(
  'hammer.empirical-below',
  text(
    '経験則によってよい配水系の静水圧',
    'Static pressure below which a distribution line may use the empirical rule',
  ),
  'MPa',
);

/** Calculation is the principle. The rule of thumb is meant for open systems and low-pressure distribution. */
function judgeRuleOfThumb(c: Context): Outcome | undefined {
  const { conditions, pipes } = c.design;
  const low = c.find(LOW_PRESSURE);
  const system = low === undefined ? undefined : c.attempt(() => systemOf(c));
  if (low === undefined || system === undefined || system === 'open') return undefined;
  const highest = pipes.reduce(
    (most, pipe) => Math.max(most, mpa(c.attempt(() => c.use(designPressure, pipe).static) ?? 0)),
    0,
  );
  if (c.given(conditions, 'system') === 'distribution' && highest < low) return undefined;
  return {
    status: 'advisory',
    cells: [conditions.source.cells.pipelineType],
    explain: () => ({
      message: text(
        '水撃圧を経験則だけで照査しました。経験則はオープン形式と低圧の配水系のためのもので、それ以外は計算によるのが原則です。',
        'The hammer is checked against the empirical rule alone. That rule is meant for open systems and low-pressure distribution; elsewhere calculation is the principle.',
      ),
      working: [text(`最大静水圧 = ${num(highest)} MPa`, `Highest static pressure = ${num(highest)} MPa`)],
      remedy: text(
        '過渡条件シートに弁やポンプの操作を記入し、水撃圧を計算で確かめてください。',
        'Enter how the valves and pumps are worked on the Transients sheet, so that the hammer is calculated.',
      ),
    }),
  };
}

/** What there is to say about how the design as a whole arrives at its hammer. */
export function judgeMethod(c: Context): Outcome | undefined {
  const { pipes, transients } = c.design;
  if (pipes.every(({ hammer, source }) => hammer === undefined && !source.bad?.includes('hammer'))) {
    return notApplicable(
      text('照査する設計者の水撃圧がありません。', 'The workbook states no water hammer to audit.'),
    );
  }
  return transients.length === 0 ? judgeRuleOfThumb(c) : undefined;
}

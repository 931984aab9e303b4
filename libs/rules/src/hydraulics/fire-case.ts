import { type Context, notApplicable, NotChecked, type Rule, wholeDesign } from '@pipeaudit/audit/kit';
import { type RowIn, rowsOf, text } from '@pipeaudit/design';

const NO_FIRE_SERVICE = notApplicable(
  text('防火用水は見込まないと記載されています。', 'The design states that it has no fire service.'),
);
const CONVEYANCE = notApplicable(
  text(
    '送水系のため、防火用水は見込まないものとしました。',
    'A conveyance line is taken to have no fire service.',
  ),
);

/** A case that is called a fire, but draws no more water, shows nothing. */
function drawsForFire(c: Context, row: RowIn<'flowCases'>): boolean {
  if (c.given(row, 'fireFlow')) return true;
  return (
    c.given(row, 'kind') === 'fire' &&
    ((c.given(row, 'demand') ?? 0) > 0 || (c.given(row, 'factor') ?? 0) > 1)
  );
}

export const fireCase: Rule<undefined> = {
  id: 'hydraulics.fire-case',
  title: text('消火時の検討', 'Fire case'),
  summary: text(
    '防火用水を見込む場合は、消火水量を加えた流量ケースがあること。その正圧は「正圧の確保」で照査する。',
    'A scheme with fire service has a flow case with a fire flow. hydraulics.positive-pressure then checks that case.',
  ),
  subjects: wholeDesign,
  evaluate(_, c) {
    const { conditions, flowCases } = c.design;
    const fire = flowCases.find((row) => drawsForFire(c, row));
    if (fire)
      return {
        status: 'pass',
        explain: () => ({
          message: text(
            `消火時の流量ケース「${fire.name}」があります。`,
            `The design has the fire case "${fire.name}".`,
          ),
        }),
      };
    const service = c.given(conditions, 'fireService');
    const appurtenances = rowsOf(c.design, 'appurtenances') as RowIn<'appurtenances'>[];
    const hydrant = appurtenances.find(({ kind }) => kind === 'hydrant');
    if (service === 'no' && !hydrant) return NO_FIRE_SERVICE;
    if (service === undefined && !hydrant) {
      if (c.given(conditions, 'system') === 'conveyance') return CONVEYANCE;
      throw new NotChecked({
        gaps: c.missing(conditions, 'fireService').gaps,
        reason: text(
          '消火時の流量ケースがなく、防火用水を見込むかどうかの記載もありません。',
          'The design has no fire case, and does not say whether it has fire service.',
        ),
      });
    }
    throw new NotChecked({
      reason: text(
        `${hydrant ? '消火栓があり' : '防火用水を見込んでい'}ますが、消火水量を加えた水理計算が見当たりません。`,
        `The scheme has ${hydrant ? 'a fire hydrant' : 'fire service'}, but we found no calculation with a fire flow.`,
      ),
      remedy: text(
        '流量ケースのシートに、最も不利な消火栓の節点と消火水量を記入してください。',
        'On the Flow cases sheet, enter the fire flow at the node of the worst placed hydrant.',
      ),
      cells: [hydrant?.source.cells.kind, conditions.source.cells.fireService].flatMap((cell) => cell ?? []),
    });
  },
};

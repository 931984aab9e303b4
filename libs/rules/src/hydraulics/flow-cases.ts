import { type Context, NotChecked, type Rule, wholeDesign } from '@pipeaudit/audit/kit';
import { type FlowCaseKind, joinTexts, type Text, text } from '@pipeaudit/design';
import { declared } from '../analyses/outcomes/judge';

interface Study {
  name: Text;
  /** The cell that shows it to have been made. */
  shownIn(c: Context): { cell?: string } | undefined;
}

/** A case with no kind is known by its name. */
function caseOf(kind: FlowCaseKind, named: RegExp): Study['shownIn'] {
  return (c) => {
    const row = c.design.flowCases.find((each) => {
      const stated = c.given(each, 'kind');
      return stated ? stated === kind : named.test(each.name);
    });
    return row && { cell: row.source.cells.name };
  };
}

const transients: Study['shownIn'] = (c) => {
  const { transients, conditions, pipes } = c.design;
  if (transients.length > 0) return { cell: transients[0].source.cells.name };
  const stated = pipes.find(({ hammer }) => hammer !== undefined);
  if (stated) return { cell: stated.source.cells.hammer };
  const isShownSafe = c.given(conditions, 'surgeShownSafe') === 'yes';
  return isShownSafe ? { cell: conditions.source.cells.surgeShownSafe } : undefined;
};

const STUDIES: readonly Study[] = [
  { name: text('最多頻度流量', 'the most frequent flow'), shownIn: caseOf('frequent', /最多?頻|frequent/i) },
  { name: text('最小流量', 'the least flow'), shownIn: caseOf('minimum', /最[小少]|minimum|least/i) },
  { name: text('過渡現象（水撃圧）', 'transients (water hammer)'), shownIn: transients },
];

const REMEDY = text(
  '流量ケースのシートに最多頻度流量と最小流量を、過渡条件のシートに弁・ポンプの操作（または管路に水撃圧）を記入してください。別の計算書で検討済みであれば、設計条件の「設計流量以外の検討」を「済」としてください。',
  'Enter the most frequent and the least flow on the Flow cases sheet, and a transient or the water hammer of the pipes. If a separate study covers them, set "Study of other flows" to done.',
);

export const flowCases: Rule<undefined> = {
  id: 'hydraulics.flow-cases',
  title: text('設計流量以外の流量の検討', 'Study of other flows'),
  summary: text(
    '設計流量のほかに、最多頻度流量、最小流量と過渡現象を検討していること。',
    'Besides the design flow, the most frequent flow, the least flow and transients have been studied.',
  ),
  subjects: wholeDesign,
  evaluate(_, c) {
    const { conditions } = c.design;
    const study = c.given(conditions, 'flowStudy');
    if (study === 'not-done')
      return declared('fail', conditions, 'flowStudy', () => ({
        message: text(
          '最多頻度流量、最小流量と過渡現象の検討が済んでいません。',
          'The most frequent flow, the least flow and transients have not all been studied.',
        ),
        working: [text('設計流量以外の検討 = 未', 'Study of other flows = not done')],
        remedy: REMEDY,
      }));
    if (study === 'done')
      return declared('pass', conditions, 'flowStudy', () => ({
        message: text(
          '設計流量以外の流量と過渡現象は検討済みと記載されています。',
          'The design states that the other flows and transients have been studied.',
        ),
      }));
    const shown = c.each(STUDIES, (each) => each.shownIn(c));
    const lacking = STUDIES.filter((_, i) => !shown[i]).map(({ name }) => name);
    if (lacking.length > 0) {
      const { ja, en } = joinTexts(lacking, text('、', ', nor of '));
      throw new NotChecked({
        reason: text(`${ja}の検討が見当たりません。`, `We found no study of ${en}.`),
        remedy: REMEDY,
        cells: [conditions.source.cells.flowStudy].filter(Boolean),
      });
    }
    return {
      status: 'pass',
      cells: shown.map((each) => each!.cell),
      explain: () => ({
        message: text(
          '最多頻度流量と最小流量のケース、過渡現象の検討があります。',
          'The design has cases for the most frequent and the least flow, and a study of transients.',
        ),
      }),
    };
  },
};

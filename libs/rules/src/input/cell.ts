import { ruleKey } from '@pipeaudit/audit';
import { type Analysis, NotChecked, type Rule, WHOLE_DESIGN, wholeDesign } from '@pipeaudit/audit/kit';
import { type Problem, text } from '@pipeaudit/design';

/** The root cause of each error value, where the standard has the rule that reports it. */
const errorRoots: Analysis<ReadonlyMap<string, string>> = (c) =>
  new Map(c.clauseOf({ key: ruleKey('formula.error') }) ? c.design.formulas?.errorRoots : []);

export const cell: Rule<Problem | undefined> = {
  id: 'input.cell',
  title: text('セルの記入内容', 'Cell contents'),
  summary: text(
    '値が不正なセルは不適合、解釈できないセルは未照査、単位の誤りが疑われるセルは助言とする。',
    'A cell with an impossible value fails, one that cannot be understood is not checked, and one that suggests a slip of unit is an advisory.',
  ),
  subjects: ({ problems }) =>
    problems.length === 0
      ? wholeDesign()
      : problems.map((item) => ({ type: 'cell', id: item.cells[0] ?? WHOLE_DESIGN, item })),
  evaluate(problem, c) {
    if (!problem) {
      return {
        status: 'pass',
        explain: () => ({
          message: text('読み取った値に不正なものはありません。', 'No value that was read is bad.'),
        }),
      };
    }
    const { kind, cells, cause, remedy } = problem;
    if (kind === 'unclear') throw new NotChecked({ reason: cause, remedy, cells });
    const root = kind === 'invalid' && c.design.formulas ? c.use(errorRoots).get(cells[0]) : undefined;
    const effect =
      kind === 'invalid'
        ? text('この値は使用していません。', 'The value is not used.')
        : text('記入どおりの値で照査しました。', 'The value is used as it stands.');
    return {
      status: kind === 'invalid' ? 'fail' : 'advisory',
      cells,
      partOf: root === undefined ? undefined : { rule: 'formula.error', subject: root },
      explain: () => ({ message: cause, working: [effect], remedy }),
    };
  },
};

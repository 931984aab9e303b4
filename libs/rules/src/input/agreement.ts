import {
  type Analysis,
  NotChecked,
  type Outcome,
  type Rule,
  type Subject,
  wholeDesign,
} from '@pipeaudit/audit/kit';
import { grouped, type Row, text, valueOf } from '@pipeaudit/design';
import { sentences } from '../analyses/outcomes/judge';
import { DIMENSIONS } from './statements/dimensions';
import { type Comparison, type Disagreement } from './statements/disagreement';
import { FITTINGS } from './statements/fittings';
import { FORMULAS } from './statements/formulas';
import { GROUND } from './statements/ground';
import { LOSSES } from './statements/losses';
import { STRENGTH } from './statements/strength';
import { type Worse, worseWith } from './statements/trial';

const COMPARISONS: readonly Comparison[] = [
  ...DIMENSIONS,
  ...STRENGTH,
  ...GROUND,
  ...FITTINGS,
  ...LOSSES,
  FORMULAS,
];

interface Item {
  rules: readonly Rule[];
  /** Absent for the design as a whole. */
  cell?: string;
}

interface Judged {
  disagreement: Disagreement;
  decides?: Worse;
}

/**
 * What each disagreement of one trial decides. A fault of a row that was changed is put down to that row. Any other
 * fault, such as a lack of head further down the line, may come from any of them.
 */
function blame(disagreements: readonly Disagreement[], worse: readonly Worse[]): Judged[] {
  const idOf = ({ row }: { row: Row }): unknown => valueOf(row, 'id');
  const failuresFirst = worse.toSorted((a, b) => Number(!a.failure) - Number(!b.failure));
  const bySubject = grouped(failuresFirst, ({ subject }): unknown => subject.id);
  const changed = new Set(disagreements.flatMap(({ changes }) => changes.map(idOf)));
  const elsewhere = failuresFirst.find(({ subject }) => !changed.has(subject.id));
  return disagreements.map((disagreement) => ({
    disagreement,
    decides: disagreement.changes.flatMap((change) => bySubject.get(idOf(change)) ?? []).at(0) ?? elsewhere,
  }));
}

/** Each kind of disagreement is tried alone. If none decides a rule, they are tried all together. */
const judgedByCell: Analysis<ReadonlyMap<string | undefined, Judged[]>, readonly Rule[]> = (c, rules) => {
  const kinds = COMPARISONS.filter((one) => one.cellsIn(c.design).length > 0)
    .map((one) => one.disagreements(c))
    .filter(({ length }) => length > 0);
  const trial = (some: readonly Disagreement[]): Judged[] => blame(some, worseWith(c, rules, some));
  const alone = kinds.flatMap(trial);
  const judged = kinds.length > 1 && !alone.some(({ decides }) => decides) ? trial(kinds.flat()) : alone;
  const reported = judged.filter(({ disagreement, decides }) => decides ?? !disagreement.isQuiet);
  return grouped(reported, ({ disagreement }) => disagreement.cells[0]);
};

const REMEDY = text(
  'どちらが正しいかを確認し、記入値を直すか、その根拠資料を添えてください。',
  'Find out which is right. Correct the stated value, or attach the evidence for it.',
);

function doubtOf({ cells, words }: Disagreement, { rule, subject, failure }: Worse): NotChecked {
  const effect = failure
    ? text(
        `その場合、${subject.id} は「${rule.title.ja}」で不適合になります。`,
        `In that case ${subject.id} fails the rule "${rule.title.en}".`,
      )
    : text(
        `その場合、${subject.id} の「${rule.title.ja}」を照査できません。`,
        `In that case the rule "${rule.title.en}" cannot be applied to ${subject.id}.`,
      );
  return new NotChecked({
    reason: sentences(words(), effect, failure?.explain().message),
    remedy: REMEDY,
    cells: cells.flatMap((cell) => cell ?? []),
  });
}

const AGREED: Outcome = {
  status: 'pass',
  explain: () => ({
    message: text(
      '記入値と、規格表・観測所の表・試験値などとの間に、判定に関わる食い違いはありません。',
      'No stated value disagrees with the catalogue, a table or a test in a way that matters.',
    ),
  }),
};

export const agreement: Rule<Item> = {
  id: 'input.agreement',
  title: text('記入値の食い違い', 'Statements that disagree'),
  summary: text(
    '記入値が、規格表・基準の値・観測所の表・試験値・周囲の数式と食い違わないこと。もう一方の値で判定が変わる場合は未照査、変わらなければ助言とする。',
    'A stated value agrees with the catalogue, the pack, the table of stations, a test and the formulas around it. If the other value would fail a rule, the design is not checked. Otherwise it is an advisory.',
  ),
  subjects(design, _, rules = []) {
    const subjects = new Map<string, Subject<Item>>();
    for (const { discipline, cellsIn } of COMPARISONS)
      for (const cell of cellsIn(design))
        subjects.set(cell, { type: 'cell', id: cell, discipline, item: { rules, cell } });
    return subjects.size === 0 ? [] : [...subjects.values(), { ...wholeDesign()[0], item: { rules } }];
  },
  evaluate({ rules, cell }, c) {
    const byCell = c.use(judgedByCell, rules);
    if (cell === undefined) return byCell.size === 0 ? AGREED : undefined;
    const judged = byCell.get(cell);
    if (!judged) return undefined;
    const { disagreement, decides } = judged.find((one) => one.decides) ?? judged[0];
    if (decides) throw doubtOf(disagreement, decides);
    return {
      status: 'advisory',
      cells: disagreement.cells,
      explain: () => ({
        message: sentences(
          disagreement.words(),
          text('どちらの値でも判定は変わりません。', 'No rule has a worse result on the other value.'),
        ),
        remedy: REMEDY,
      }),
    };
  },
};

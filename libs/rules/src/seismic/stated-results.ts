import {
  type Analysis,
  type Context,
  exceeds,
  isBlank,
  NotChecked,
  type Rule,
  sig,
  type Subject,
} from '@pipeaudit/audit/kit';
import { type Outcome, wholeDesign } from '@pipeaudit/audit/kit';
import { type Design, fromSi, type Pipe, QUAKE_LEVELS, TABLES, type Text, text } from '@pipeaudit/design';
import { sentences } from '../analyses/outcomes/judge';
import { type Aspect } from '../analyses/seismic/allowances';
import { ASPECTS, METHODS } from '../analyses/seismic/checks';
import { buildOf } from '../analyses/seismic/pipe-beam';
import { levelSteps, responseOf } from '../analyses/seismic/response';
import { type ResultRow, resultRowsOf } from '../analyses/seismic/result-rows';
import { halfDigit } from '../analyses/stated-results';
import { type Step, workingOf } from '../analyses/structure/steps';
import { attemptOrStop } from '../analyses/unreadable';
import { isOver, judgedNg, overOwnLimit } from './own-breach';
import { agreementWords, TOLERANCE } from './stated-fl';
import { leftUndone } from './study';

const KEYS = ['period', 'wavelength', 'displacement', ...ASPECTS] as const;
type Key = (typeof KEYS)[number];

const UNDERSTATED = text('設計者の値は危険側です。', "The designer's value is on the unsafe side.");
const REMEDY = text(
  '耐震計算書と入力値・計算式を照らし合わせ、違いの理由を示すか、計算し直してください。',
  'Compare the inputs and formulas with our seismic calculation sheet, and explain the difference or calculate again.',
);

const pipesById: Analysis<ReadonlyMap<string, Pipe>> = ({ design }) =>
  new Map(design.pipes.map((pipe) => [pipe.id, pipe]));

function misplaced(row: ResultRow, reason: Text): NotChecked {
  const remedy = text('管路番号と継手形式を確認してください。', 'Check the pipe ID and its joint type.');
  return new NotChecked({ reason, remedy, cells: [row.source.cells.pipe] });
}

/** Our value first, then those of the other accepted forms. */
function recalculated(c: Context, { row, key }: Stated): { values: number[]; steps(): Step[] } {
  const pipe = c.use(pipesById).get(row.pipe);
  if (!pipe)
    throw misplaced(row, text(`管路「${row.pipe}」がありません。`, `There is no pipe "${row.pipe}".`));
  const response = responseOf(c, pipe, pipe, c.need(row, 'quakeLevel').quakeLevel);
  const { wave } = response;
  if (key === 'period' || key === 'wavelength')
    return { values: [wave.ground[key]], steps: () => wave.groundSteps().slice(0, key === 'period' ? 1 : 3) };
  if (key === 'displacement') return { values: [wave.displacement], steps: () => wave.steps() };
  const method = METHODS[key];
  if (buildOf(c, pipe) !== method.build)
    throw misplaced(
      row,
      text(
        `管路 ${pipe.id} の継手形式では求めない値があります。`,
        `One of them does not apply to the joints of pipe ${pipe.id}.`,
      ),
    );
  const demand = method.demand(c, response);
  return {
    values: [demand.value, ...(demand.variants ?? [])],
    steps: () => [...demand.everyday(), ...levelSteps(response), ...demand.steps()],
  };
}

type Stated = { row: ResultRow; key: Key };

function statedIn(design: Design): Stated[] {
  return resultRowsOf(design).flatMap((row) =>
    KEYS.filter((key) => !isBlank(row, key)).map((key) => ({ row, key })),
  );
}

/** One advisory for all the results that cannot be audited, so that none is passed over in silence. */
function unaudited(c: Context): Outcome | undefined {
  const gaps = statedIn(c.design).flatMap((stated) =>
    c.otherwise(
      () => {
        recalculated(c, stated);
        return [];
      },
      (why) => (why.gaps.some(({ bad, unread }) => bad || unread) ? [] : [why]),
    ),
  );
  if (gaps.length === 0) return undefined;
  const { reason, remedy, cells, gaps: inputs } = NotChecked.merge(gaps);
  const count = text(
    `記載された耐震計算の結果のうち ${gaps.length} 個は、検算できません。`,
    `Of the stated seismic results, ${gaps.length} could not be audited.`,
  );
  return leftUndone(new NotChecked({ reason: sentences(count, reason), remedy, cells, gaps: inputs }));
}

type Item = Stated | { row: ResultRow; key: 'judgement' };

const breachOf = ({ row, key }: Item): Aspect | undefined =>
  ASPECTS.find((one) => one === key && isOver(row, one));

/** A cell that serves several rows is one statement, and is judged on a row where it fails. */
function subjectsIn(design: Design): Subject<Item>[] {
  const judged = resultRowsOf(design).flatMap((row) =>
    row.judgement === 'ng' ? { row, key: 'judgement' as const } : [],
  );
  const subjects = new Map<string, Subject<Item>>();
  for (const item of [...statedIn(design), ...judged]) {
    const id = item.row.source.cells[item.key];
    if (!subjects.has(id) || breachOf(item)) subjects.set(id, { type: 'cell', id, item });
  }
  return [...subjects.values()];
}

export const statedResults: Rule<Item | undefined> = {
  id: 'seismic.stated-results',
  title: text('設計者の耐震計算', "The designer's seismic results"),
  summary: text(
    '記載された固有周期、波長、変位振幅、応力、継手の伸縮量・屈曲角、ひずみが再計算値と一致すること。設計者自身の許容値を超える結果と NG の判定は、不適合とする。',
    'The stated period, wavelength, displacement, stress, joint movement and strain agree with ours. A result over its own stated allowance fails, as does one that is judged NG.',
  ),
  subjects: (design) => [...wholeDesign(), ...subjectsIn(design)],
  evaluate(item, c) {
    if (!item) return unaudited(c);
    if (item.key === 'judgement') return judgedNg(c, item.row);
    const [{ row, key }, breach] = [item, breachOf(item)];
    if (breach) return overOwnLimit(c, row, breach);
    const [held, ours] = [c.given(row, key)!, attemptOrStop(c, () => recalculated(c, item))];
    if (!ours) return undefined;
    const { quakeLevel } = c.need(row, 'quakeLevel');
    const { label, unit } = TABLES.seismicResults.columns.get(key)!;
    const [stated, rounding] = [held, halfDigit(row, key)].map((value) => fromSi(value, unit!));
    const share = c.read(TOLERANCE) / 100;
    const met = ours.values.find((value) => !exceeds(Math.abs(stated - value), rounding + share * value));
    const limit = met ?? ours.values[0];
    const name = text(
      `管路 ${row.pipe} の${label.ja}（${QUAKE_LEVELS[quakeLevel].ja}）`,
      `The ${label.en.toLowerCase()} of pipe ${row.pipe} at level ${quakeLevel}`,
    );
    const shown = (value: number): string =>
      `${sig(value)}${unit === '°' ? '' : ' '}${unit!.replace('m2', 'm²')}`;
    return {
      status: met === undefined ? 'advisory' : 'pass',
      value: stated,
      limit,
      bound: 'equal',
      unit,
      explain: () => ({
        message: sentences(
          agreementWords(name, shown(stated), shown(limit), met !== undefined),
          met === undefined && stated < limit && key !== 'period' && key !== 'wavelength' && UNDERSTATED,
        ),
        working: workingOf(met === undefined ? ours.steps() : ours.steps().slice(-1)),
        remedy: REMEDY,
      }),
    };
  },
};

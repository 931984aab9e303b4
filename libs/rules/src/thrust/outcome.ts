import {
  type Analysis,
  atLeast,
  type Context,
  type Explanation,
  notApplicable,
  num,
  type Outcome,
  type Rule,
  type Severity,
} from '@pipeaudit/audit/kit';
import { type Printed, sheetOf, type Text, text } from '@pipeaudit/design';
import { measured } from '../analyses/outcomes/judge';
import { assess, type Assessment, type Mode } from '../analyses/thrust/balance';
import { unsizedCountermeasure } from './countermeasure';
import { doubtIfJointsAreLoose } from './loose-joints';
import { restraintFor } from './restraint';
import { type Site, withoutFittings } from './subjects';
import { doubtIfContradicted, unlistedOutcome } from './unlisted';

const NO_LOAD = notApplicable(
  text('この方向に働く力はありません。', 'No force drives the fitting this way.'),
);

function waterWorking({ soil: { waterDepth }, pipe }: Assessment): Text {
  if (pipe.groundwaterDepth !== undefined)
    return text(`地下水深さ ${num(waterDepth)} m`, `Groundwater at ${num(waterDepth)} m`);
  return Number.isFinite(waterDepth)
    ? text(
        `地下水位は不明。深さ ${num(waterDepth)} m として計算（どの水位でも判定は同じ）`,
        `Groundwater unknown: taken at ${num(waterDepth)} m. No level changes the answer`,
      )
    : text(
        '地下水位は不明。地下水なしとして計算（どの水位でも判定は同じ）',
        'Groundwater unknown: taken as absent. No level changes the answer',
      );
}

/** The safety factor that the designer's own sheet demands of a fitting. */
const demanded: Analysis<ReadonlyMap<string, Printed>> = ({ design }) => {
  const found = new Map<string, Printed>();
  for (const { records, given } of design.workings ?? []) {
    for (const { fitting, values, taken } of records.filter((record) => record.fitting !== undefined)) {
      const own = [...values, ...taken, ...given].find(
        (one) => one.key === 'requiredSafety' && sheetOf(one.cell) === sheetOf(values[0].cell),
      );
      if (own) found.set(fitting!, own);
    }
  }
  return found;
};

/** How each of the thrust rules evaluates a fitting. */
export function thrustOutcome(
  c: Context,
  rule: Rule<Site>,
  mode: Mode,
  quantity: Text,
  site: Site,
  breach: Severity = 'fail',
): Outcome | undefined {
  if (!site) return withoutFittings(c);
  if ('node' in site) return unlistedOutcome(c, site.node);
  const { fitting } = site;
  if (!mode.concerns(c, fitting)) return undefined;
  const assessment = assess(c, mode, fitting);
  if (!assessment) return NO_LOAD;
  const question = assessment.status === 'fail' && unsizedCountermeasure(c, assessment);
  if (question) throw question;
  doubtIfContradicted(c, fitting);
  doubtIfJointsAreLoose(c, mode, assessment);
  const cell = fitting.source.cells[assessment.body.shape === 'block' ? 'blockLength' : 'effectiveLength'];
  const working = (): Explanation['working'] => [
    ...assessment.thrust.working(),
    waterWorking(assessment),
    ...assessment.working(),
  ];
  const own = mode.name === 'sliding' ? c.use(demanded).get(fitting.id) : undefined;
  if (own && assessment.status === 'pass' && assessment.value < own.value)
    return measured(
      atLeast(assessment.value, own.value, 'advisory'),
      { quantity, unit: '', cell, decimals: 2 },
      () => ({
        note: text(
          `基準の ${assessment.limit} は満たしますが、設計者自身の所要安全率（${own.cell}）に届きません。`,
          `It meets the standard's ${assessment.limit}, but not the designer's own required factor (${own.cell}).`,
        ),
        working: working(),
        remedy: text(
          `抵抗力を増すか、${own.cell} の所要安全率を見直してください。`,
          `Increase the resistance, or reconsider the required factor at ${own.cell}.`,
        ),
      }),
    );
  return measured(
    atLeast(assessment.value, assessment.limit, breach),
    { quantity, unit: '', cell, decimals: 2 },
    () => ({
      working: working(),
      remedy: () => restraintFor(c, rule, assessment),
    }),
  );
}

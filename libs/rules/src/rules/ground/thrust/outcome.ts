import { type Text, text } from '@pipeaudit/design';
import { type Context, notApplicable, num, type Outcome, type Rule } from '../../../kit';
import { measured } from '../judge';
import { assess, type Assessment, type Mode } from './balance';
import { unsizedCountermeasure } from './countermeasure';
import { restraintFor } from './restraint';
import { type Site, unlisted, withoutFittings } from './subjects';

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

/** The check that the three thrust rules share. */
export function thrustOutcome(
  c: Context,
  rule: Rule<Site>,
  mode: Mode,
  quantity: Text,
  site: Site,
): Outcome | undefined {
  if (!site) return withoutFittings(c);
  if ('node' in site) throw unlisted(c, site.node);
  const { fitting } = site;
  if (!mode.concerns(c, fitting)) return undefined;
  const assessment = assess(c, mode, fitting);
  if (!assessment) return NO_LOAD;
  const question = assessment.status === 'fail' && unsizedCountermeasure(c, assessment);
  if (question) throw question;
  const cell = fitting.source.cells[assessment.body.shape === 'block' ? 'blockLength' : 'effectiveLength'];
  return measured(assessment, { quantity, unit: '', cell, decimals: 2 }, () => ({
    working: [...assessment.thrust.working(), waterWorking(assessment), ...assessment.working()],
    remedy: () => restraintFor(c, rule, assessment),
  }));
}

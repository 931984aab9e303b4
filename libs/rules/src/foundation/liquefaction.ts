import { ruleKey } from '@pipeaudit/audit';
import { type Context, eachPipe, type Outcome, type Rule } from '@pipeaudit/audit/kit';
import { type Pipe, text } from '@pipeaudit/design';
import { declared } from '../analyses/outcomes/judge';
import { judgeLiquefaction } from '../analyses/seismic/judge-liquefaction';
import { siteOf } from '../analyses/seismic/site';
import { attemptOrStop } from '../analyses/unreadable';

const STUDIED = {
  message: text(
    '液状化は検討済みと記載されています。検討の内容は照査していません。',
    'The design states that liquefaction has been studied. The study itself has not been checked.',
  ),
};
const NOT_STUDIED = {
  message: text(
    '基礎及び埋戻し材料の液状化が検討されていません。',
    'The bedding and backfill have not been studied for liquefaction.',
  ),
  working: [text('液状化検討 = 未', 'Liquefaction study = not done')],
  remedy: text(
    '土地改良事業計画設計基準 設計「パイプライン」9.6.6(3) により検討し、耐震対策が必要なら液状化しない材料・工法としてください。',
    'Study them by 9.6.6(3) of the national pipeline standard. Where seismic measures are needed, choose materials that will not liquefy.',
  ),
};

const BY_LOG = 'seismic.liquefaction';

/** A log, or ground that is said to liquefy, decides in place of the designer's word. */
function byTheGround(pipe: Pipe, c: Context): Outcome | undefined {
  const site = attemptOrStop(c, () => siteOf(c, pipe));
  if (!site) return undefined;
  const outcome = site.liquefies
    ? judgeLiquefaction(pipe, c)
    : attemptOrStop(c, () => judgeLiquefaction(pipe, c));
  const isReported = outcome?.status !== 'pass' && c.clauseOf({ key: ruleKey(BY_LOG) }) !== undefined;
  return outcome && { ...outcome, partOf: isReported ? { rule: BY_LOG, subject: pipe.id } : undefined };
}

export const liquefaction: Rule<Pipe> = {
  id: 'foundation.liquefaction',
  title: text('基礎・埋戻し材料の液状化の検討', 'Liquefaction study'),
  summary: text(
    '基礎及び埋戻し材料について液状化を検討していること。柱状図があれば、記載によらずその判定による。',
    "The bedding and backfill have been studied for liquefaction. A boring log governs over the designer's word that they were.",
  ),
  subjects: eachPipe,
  evaluate(pipe, c) {
    const judged = c.given(pipe, 'liquefactionStudy') === 'not-done' ? undefined : byTheGround(pipe, c);
    if (judged) return judged;
    const done = c.need(pipe, 'liquefactionStudy').liquefactionStudy === 'done';
    return declared(done ? 'pass' : 'fail', pipe, 'liquefactionStudy', () => (done ? STUDIED : NOT_STUDIED));
  },
};

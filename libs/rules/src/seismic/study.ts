// What the seismic rules share: they ask once for what many pipes lack, and only where the study is a demand.
import {
  type Context,
  isBlank,
  NotChecked,
  type Outcome,
  type Rule,
  type Severity,
} from '@pipeaudit/audit/kit';
import { eachPipe, wholeDesign } from '@pipeaudit/audit/kit';
import { type Design, headerOf, type Pipe, text } from '@pipeaudit/design';
import { isExposed } from '../analyses/exposed';
import { sentences } from '../analyses/outcomes/judge';
import { isSurveyed } from '../analyses/seismic/site';

export interface Study extends Pick<Rule, 'id' | 'title' | 'summary' | 'unit'> {
  severity(c: Context, pipe: Pipe): Severity;
  /** Reads the inputs that pipes share, such as the log. If one is missing, the whole design has the one finding. */
  shared(c: Context, pipe: Pipe): unknown;
  /** Another rule asks for the shared inputs. */
  isSecondary?: boolean;
  evaluate(pipe: Pipe, c: Context): Outcome | undefined;
}

function hasInputs(design: Design, pipe: Pipe): boolean {
  const keys = ['importance', 'spectrum1', 'spectrum2', 'backfill'];
  return isSurveyed(design, pipe) || keys.some((key) => !isBlank(pipe, key));
}

/** A bad or unread input is never done without, whatever the standard demands. */
function isUnreadable({ gaps }: NotChecked): boolean {
  return gaps.some(({ bad, unread }) => bad || unread);
}

function gapOf(c: Context, work: () => unknown): NotChecked | undefined {
  return c.otherwise(
    () => void work(),
    (why) => why,
  );
}

const NOT_DEMANDED = text('この項目は、総合判定には影響しません。', 'The verdict does not wait for this.');

/** For a study that was begun, but that nothing demands. */
export function leftUndone({ gaps, reason, remedy, cells }: NotChecked): Outcome {
  const [ja, en] = (['ja', 'en'] as const).map((lang) => [
    ...new Set(gaps.map(({ column }) => headerOf(column, lang))),
  ]);
  const fill = text(
    `「${ja.join('」「')}」を記入すれば照査します。`,
    `To have it checked, fill in "${en.join('", "')}".`,
  );
  return {
    status: 'advisory',
    cells: [...cells, ...gaps.map(({ cell }) => cell)],
    explain: () => ({
      message: sentences(
        reason ??
          text('入力が足りないため計算していません。', 'It was not calculated, because inputs are missing.'),
        NOT_DEMANDED,
      ),
      remedy: sentences(remedy, gaps.length > 0 && fill),
    }),
  };
}

function forDesign(study: Study, c: Context): Outcome | undefined {
  const gaps: Record<Severity, NotChecked[]> = { fail: [], advisory: [] };
  for (const pipe of c.design.pipes) {
    if (isExposed(pipe)) continue;
    let severity: Severity = 'fail';
    const gap = gapOf(c, () => {
      severity = study.severity(c, pipe);
      study.shared(c, pipe);
    });
    if (gap) gaps[isUnreadable(gap) ? 'fail' : severity].push(gap);
  }
  if (gaps.fail.length > 0) throw NotChecked.merge(gaps.fail);
  return gaps.advisory.length > 0 ? leftUndone(NotChecked.merge(gaps.advisory)) : undefined;
}

export function ruleOf(study: Study): Rule<Pipe | undefined> {
  const { id, title, summary, unit } = study;
  return {
    id,
    title,
    summary,
    unit,
    subjects: (design) => [
      ...(study.isSecondary ? [] : wholeDesign()),
      ...eachPipe(design).filter(({ item }) => !isExposed(item) && hasInputs(design, item)),
    ],
    evaluate(pipe, c) {
      if (!pipe) return forDesign(study, c);
      return c.otherwise(
        () => study.evaluate(pipe, c),
        (why) => {
          if (isUnreadable(why)) throw why;
          if (gapOf(c, () => study.shared(c, pipe))) return undefined;
          if (study.severity(c, pipe) === 'fail') throw why;
          return study.isSecondary ? undefined : leftUndone(why);
        },
      );
    },
  };
}

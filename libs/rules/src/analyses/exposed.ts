import { type Context, notApplicable, type Rule } from '@pipeaudit/audit/kit';
import { type Location, type Pipe, text } from '@pipeaudit/design';

const ABOVE_GROUND = text(
  '埋設場所が「水管橋」「露出」の管は地上にあるものとし、内圧だけを照査しました。支間の曲げ、支持構造、防凍は照査していません。',
  'A pipe whose location is "pipe bridge" or "exposed" is taken to be above ground, and is checked for pressure alone. Its span, supports and frost protection are not checked.',
);
const NOT_BURIED = notApplicable(
  text(
    '水管橋などの露出管には、埋設管の規定を適用しません。',
    'The clause is for buried pipes, and this one is exposed.',
  ),
);

export function isAboveGround(location: Location | undefined): boolean {
  return location === 'exposed' || location === 'bridge';
}

/** A pipe bridge or a riser. A location that cannot be read counts as buried, which has more to check. */
export function isExposed(pipe: Pipe): boolean {
  return isAboveGround(pipe.location);
}

/** `isExposed`, for an answer that rests on it. */
export function takenAsExposed(c: Context, pipe: Pipe): boolean {
  if (!isExposed(pipe)) return false;
  c.given(pipe, 'location');
  c.assume(ABOVE_GROUND, pipe, 'location');
  return true;
}

/** The rule, made `not-applicable` to an exposed pipe. */
export function whereBuried(rule: Rule<Pipe>): Rule<Pipe> {
  return { ...rule, evaluate: (pipe, c) => (takenAsExposed(c, pipe) ? NOT_BURIED : rule.evaluate(pipe, c)) };
}

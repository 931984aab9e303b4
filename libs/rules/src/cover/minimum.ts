import {
  atLeast,
  type Comparison,
  type Context,
  eachPipe,
  num,
  numberParameter,
  parameterSet,
} from '@pipeaudit/audit/kit';
import { NotChecked, type Rule, severity } from '@pipeaudit/audit/kit';
import { type Location, LOCATIONS, type Pipe, text } from '@pipeaudit/design';
import { z } from 'zod';
import { atEveryDepth } from '../analyses/depths';
import { isAboveGround } from '../analyses/exposed';
import { atLeastBoth, measured, whicheverHolds } from '../analyses/outcomes/judge';
import { changeTo } from '../analyses/outcomes/remedy';

const PLACES = (Object.keys(LOCATIONS) as Location[]).filter((place) => !isAboveGround(place));

const LEAST = numberParameter('cover.least', text('最小土かぶり', 'Least cover anywhere'), 'm');
const UNDER = parameterSet(
  'cover.under',
  PLACES,
  text('埋設場所ごとの最小土かぶり', 'Least cover by location'),
  'm',
  z.number().nonnegative(),
);
const SEVERITY_UNDER = parameterSet(
  'cover.severity-under',
  PLACES,
  text('埋設場所ごとの土かぶり不足の扱い', 'What too little cover is, by location'),
  '',
  severity,
);
const BY_AGREEMENT = numberParameter(
  'cover.by-agreement',
  text('管理者との協議で低減できる土かぶり', 'Least cover by agreement with the authority'),
  'm',
);

export const COVER = text('土かぶり', 'Cover');

interface Judged extends Comparison {
  location: Location;
  /** What passes there with no agreement. */
  standard: number;
}

function judgeAt(c: Context, cover: number, location: Location): Judged {
  const least = c.read(LEAST);
  const standard = Math.max(least, c.find(UNDER(location)) ?? least);
  const demanded = c.find(SEVERITY_UNDER(location)) === 'advisory' ? least : standard;
  return { ...atLeastBoth(cover, demanded, standard), location, standard };
}

/** Cover below the standard passes with an agreement, fails without, and is not checked where none is mentioned. */
function byAgreement(c: Context, pipe: Pipe, { value, standard }: Judged): Comparison | undefined {
  const reduced = c.find(BY_AGREEMENT);
  if (reduced === undefined) return undefined;
  const agreed =
    c.given(pipe, 'coverAgreed') ?? (c.given(pipe, 'agreedCover') === undefined ? undefined : 'yes');
  if (agreed === 'no') return undefined;
  const comparison = atLeast(value, reduced);
  if (agreed || comparison.status === 'fail') return comparison;
  throw new NotChecked({
    gaps: c.missing(pipe, 'coverAgreed').gaps,
    cells: [pipe.source.cells.cover].filter(Boolean),
    reason: text(
      `土かぶり ${num(value)} m は標準の ${num(standard)} m を下回ります。管理者との協議が必要ですが、その有無が未記入です。`,
      `The cover of ${num(value)} m is below the standard ${num(standard)} m. That needs the authority's agreement, and none is stated.`,
    ),
    remedy: text(
      `協議済みであれば管理者協議を「有」とし、そうでなければ土かぶりを ${num(standard)} m 以上にしてください。`,
      `If it has been agreed, set "Agreed with authority" to yes. Otherwise make the cover at least ${num(standard)} m.`,
    ),
  });
}

export const minimumCover: Rule<Pipe> = {
  id: 'cover.minimum',
  title: text('最小土かぶり', 'Least cover'),
  summary: text(
    '土かぶりが、埋設場所に応じた最小値（管理者との協議による低減を含む）以上であること。',
    'The cover is at least what the location demands, or what the authority has agreed to.',
  ),
  unit: 'm',
  subjects: eachPipe,
  evaluate: atEveryDepth((pipe, c) => {
    const { cover } = c.need(pipe, 'cover');
    const location = c.given(pipe, 'location');
    const cases = (location ? [location] : PLACES).map((place) => judgeAt(c, cover, place));
    const judged = whicheverHolds(cases);
    if (!judged) throw c.missing(pipe, 'location');
    const agreement = judged.status === 'pass' ? undefined : byAgreement(c, pipe, judged);
    const measure = { quantity: COVER, unit: 'm', cell: pipe.source.cells.cover };
    return measured(agreement ?? judged, measure, () => {
      const standard = Math.max(...cases.map((each) => each.standard));
      const place = location ? LOCATIONS[location] : text('最も厳しい埋設場所', 'the strictest location');
      return {
        working: [
          text(
            `最小土かぶり（${place.ja}）= ${num(standard)} m`,
            `Least cover (${place.en}) = ${num(standard)} m`,
          ),
          judged.limit < standard
            ? text(
                `どの場所でも必要な土かぶり = ${num(judged.limit)} m`,
                `Least cover anywhere = ${num(judged.limit)} m`,
              )
            : undefined,
          agreement &&
            text(
              `管理者との協議による下限 = ${num(c.read(BY_AGREEMENT))} m`,
              `Least by agreement = ${num(c.read(BY_AGREEMENT))} m`,
            ),
        ],
        remedy: () =>
          changeTo(c, minimumCover, pipe, 'min', {
            cover: pipe.coverAgreed === 'yes' && agreement ? agreement.limit : standard,
          }),
      };
    });
  }),
};

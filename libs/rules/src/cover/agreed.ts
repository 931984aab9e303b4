import { atLeast, eachPipe, parameter, type Rule } from '@pipeaudit/audit/kit';
import { type Location, LOCATIONS, type Pipe, text } from '@pipeaudit/design';
import { z } from 'zod';
import { atEveryDepth } from '../analyses/depths';
import { isExposed } from '../analyses/exposed';
import { askingOnce } from '../analyses/outcomes/ask-once';
import { declared, measured } from '../analyses/outcomes/judge';
import { changeTo } from '../analyses/outcomes/remedy';
import { COVER } from './minimum';

const AGREED_AT = parameter(
  'cover.agreed-at',
  text(
    '土かぶりを管理者との協議で定める埋設場所',
    'Locations whose cover is set by agreement with the authority',
  ),
  '',
  z.array(z.enum(Object.keys(LOCATIONS) as Location[])),
);

const againstAgreement = atEveryDepth((pipe, c) => {
  const { cover, agreedCover } = c.need(pipe, 'cover', 'agreedCover');
  const measure = { quantity: COVER, unit: 'm', cell: pipe.source.cells.cover };
  return measured(atLeast(cover, agreedCover), measure, () => ({
    note: text(
      '必要値は、管理者との協議で定めた土かぶりです。',
      'The minimum is the cover agreed with the authority.',
    ),
    remedy: () => changeTo(c, rule, pipe, 'min', { cover: agreedCover }),
  }));
});

const rule: Rule<Pipe> = {
  id: 'cover.agreed',
  title: text('管理者と協議した土かぶり', 'Agreed cover'),
  summary: text(
    '歩道・軌道・河川の下と伏越しの土かぶりが、管理者との協議で定めた値以上であること。協議土かぶりの記入があれば、どの埋設場所でも照査する。',
    'Under a footway, a railway or a river, and at a siphon, the cover is at least what the authority has agreed. A stated agreed cover is checked in any location.',
  ),
  unit: 'm',
  subjects: eachPipe,
  evaluate(pipe, c) {
    if (isExposed(pipe)) return undefined;
    if (c.given(pipe, 'agreedCover') !== undefined) return againstAgreement(pipe, c);
    const places = c.find(AGREED_AT);
    const location = places && c.given(pipe, 'location');
    if (!location || !places.includes(location)) return undefined;
    if (c.given(pipe, 'coverAgreed') !== 'no') throw c.missing(pipe, 'agreedCover');
    const { ja, en } = LOCATIONS[location];
    return declared('fail', pipe, 'coverAgreed', () => ({
      message: text(
        `埋設場所が${ja}の管の土かぶりは管理者と協議して決定しますが、協議がありません。`,
        `The cover at this location (${en}) is set by agreement with the authority, and there is none.`,
      ),
      working: [text(`埋設場所 = ${ja}、管理者協議 = 無`, `Location = ${en}, agreed with authority = no`)],
      remedy: text(
        '管理者と協議し、定めた値を「協議土かぶり」に記入してください。',
        'Agree the cover with the authority, and enter it as the agreed cover.',
      ),
    }));
  },
};

export const agreedCover = askingOnce(
  rule,
  text(
    '歩道・軌道・河川などの下の土かぶりは、管理者と協議して決定します。',
    'The cover under a footway, a railway or a river is set by agreement with the authority.',
  ),
);

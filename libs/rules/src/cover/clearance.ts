import { atLeast, eachPipe, notApplicable, numberParameter, type Rule } from '@pipeaudit/audit/kit';
import { type Pipe, text } from '@pipeaudit/design';
import { measured } from '../analyses/outcomes/judge';
import { changeTo } from '../analyses/outcomes/remedy';

const CLEARANCE = numberParameter(
  'cover.clearance',
  text('他の埋設物との最小間隔', 'Least gap to other services'),
  'm',
);

const NONE_NEARBY = notApplicable(
  text(
    '交差・近接する埋設物はないと記載されています。',
    'The design states that no other service is nearby.',
  ),
);

export const clearance: Rule<Pipe> = {
  id: 'cover.clearance',
  title: text('他の埋設物との離隔', 'Clearance to other services'),
  summary: text(
    '交差・近接する埋設物との間隔が最小値以上であること。',
    'The gap to any service that crosses or runs close is wide enough to work in.',
  ),
  unit: 'm',
  subjects: eachPipe,
  evaluate(pipe, c) {
    const gap = c.given(pipe, 'clearance');
    if (gap === undefined) {
      const nearby = c.given(pipe, 'servicesNearby');
      if (nearby === 'no') return NONE_NEARBY;
      throw nearby ? c.missing(pipe, 'clearance') : c.missing(pipe, 'servicesNearby', 'clearance');
    }
    const least = c.read(CLEARANCE);
    const measure = { quantity: text('離隔', 'Clearance'), unit: 'm', cell: pipe.source.cells.clearance };
    return measured(atLeast(gap, least), measure, () => ({
      remedy: () => changeTo(c, clearance, pipe, 'min', { clearance: least }),
    }));
  },
};

import { LANGS } from '@pipeaudit/design';
import { picturesOf } from '.';
import { hilly } from '../../../../tools/examples/hilly';
import { resultOf } from '../../../rules/src/testing/check';

it.each(LANGS)('plots FL down each boring in %s, the one that liquefies first', (lang) => {
  const plots = picturesOf(resultOf(hilly(lang), { lang })).filter(({ kind }) => kind === 'liquefaction');
  expect(plots.map(({ title }) => /B-\d/.exec(title)![0])).toEqual(['B-2', 'B-1']);
  const [valley, hill] = plots.map((plot) => plot.svg());
  expect(valley + hill + plots[1].description).not.toMatch(/NaN|undefined|null/);
  // One red mark is the key's. The valley's four sands of N 22 or less have one each.
  expect([valley, hill].map((svg) => svg.match(/fill="#b3261e"/g)!.length)).toEqual([5, 1]);
});

import { findingsOf } from '../testing/check';
import { wanting } from '../testing/on-pipe';
import { evaluator, junction, WITH_LOSS } from './testing/junction';

const RULE = 'sewer.manhole-size';
const evaluate = evaluator(RULE);

describe(RULE, () => {
  it('fails a pipe that is larger than its manhole, or than its type takes', () => {
    expect(evaluate('J', { J: { manholeDiameter: 300 } })).toMatchObject({
      status: 'fail',
      value: 400,
      limit: 300,
    });
    expect(evaluate('J', { J: { manholeDiameter: 300, largestPipe: 400 } }).status).toBe('fail');
    expect(evaluate('J', { J: { largestPipe: 350 } })).toMatchObject({ status: 'fail', limit: 350 });
    expect(evaluate('J', { J: { manholeDiameter: 750, largestPipe: 400 } }).status).toBe('pass');
  });

  it('checks the last manhole of a line, if its size is stated', () => {
    expect(evaluate('O', { O: { largestPipe: 350 } })).toMatchObject({ status: 'fail', value: 400 });
  });

  it('advises a larger manhole sooner at a junction than on a line', () => {
    const statusOf = (node: 'A' | 'J', size: number) =>
      evaluate(node, { [node]: { manholeDiameter: 900 }, [`P${node}`]: { size } }).status;
    expect([450, 500].map((size) => statusOf('J', size))).toEqual(['pass', 'advisory']);
    expect([600, 700].map((size) => statusOf('A', size))).toEqual(['pass', 'advisory']);
  });

  it('asks once for the diameters, and for the largest pipe beyond the usual sizes', () => {
    expect(findingsOf(RULE, junction(), WITH_LOSS)).toMatchObject([wanting('Manhole diameter (mm)')]);
    const wide = { manholeDiameter: 3000 };
    expect(evaluate('design', { A: wide, B: wide, J: wide, PJ: { size: 1000 } })).toMatchObject(
      wanting('Largest pipe allowed (mm)'),
    );
  });
});

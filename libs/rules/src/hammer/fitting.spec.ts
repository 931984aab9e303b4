import { findingsOf, line } from '../testing/check';
import { wanting } from '../testing/on-pipe';

const OLD = { standard: 'waterworks-1966' };
const IRON = { material: 'cast-iron', pipeClass: '高圧管' };
const STEEL = { material: 'steel', pipeClass: '高圧管' };

const withHead = (head: number, pipe: object, fitting: object = {}) =>
  line(pipe, {
    outlet: { centreLevel: 100 - head, groundLevel: 102 - head },
    fittings: [{ id: 'F', kind: 'horizontal-bend', pipe: 'P', ...fitting }],
  });
const evaluate = (...given: Parameters<typeof withHead>) =>
  findingsOf('hammer.fitting', withHead(...given), OLD)[0];

describe('hammer.fitting', () => {
  it.each([
    [IRON, IRON, 100],
    [IRON, { pipeClass: '普通圧管' }, 75],
    [STEEL, STEEL, 150],
    [STEEL, IRON, 100],
  ])('on %j, the fitting %j takes %d m', (pipe, fitting, limit) => {
    expect(evaluate(limit, pipe, fitting)).toMatchObject({ status: 'pass', limit });
    expect(evaluate(limit + 0.1, pipe, fitting)).toMatchObject({ status: 'fail', limit });
  });

  it('proposes the class that holds', () => {
    expect(evaluate(80, IRON, { pipeClass: '普通圧管' }).remedy).toContain('"高圧管"');
  });

  it('takes the head at its own node', () => {
    expect(evaluate(120, IRON, { node: 'T' })).toMatchObject({ status: 'pass', value: 4 });
  });

  it('asks for the class only where it decides', () => {
    expect(evaluate(70, STEEL, { material: 'cast-iron' }).status).toBe('pass');
    expect(evaluate(90, IRON)).toMatchObject(wanting('Pipe class'));
    expect(evaluate(101, IRON).status).toBe('fail');
  });

  it('does not lend a low-pressure fitting the rating of a stronger class', () => {
    const statuses = [60, 101].map((head) => evaluate(head, IRON, { pipeClass: '低圧管' }).status);
    expect(statuses).toEqual(['not-checked', 'fail']);
  });

  it('leaves out valves, and materials whose fittings the table does not rate', () => {
    expect(evaluate(120, IRON, { kind: 'valve' })).toBeUndefined();
    expect(evaluate(120, { material: 'pvc' })).toBeUndefined();
  });
});

describe('galvanised steel under the 1966 standard', () => {
  const statusOf = (rule: string, head: number, pipe: object = {}) =>
    findingsOf(
      rule,
      withHead(head, { material: 'steel', pipeClass: '亜鉛メッキ鋼管', lining: undefined, ...pipe }),
      OLD,
    )[0].status;

  it('takes 100 m', () => {
    expect([100, 100.1].map((head) => statusOf('hammer.design-pressure', head))).toEqual(['pass', 'fail']);
  });

  it('is listed up to 300 mm', () => {
    expect([300, 350].map((size) => statusOf('pipe.catalogue', 50, { size }))).toEqual(['pass', 'fail']);
  });

  it('has the C of unlined steel', () => {
    expect([100, 101].map((c) => statusOf('hydraulics.c-value', 50, { c }))).toEqual(['pass', 'fail']);
  });
});

import { type GroundClass, type YesNo } from '@pipeaudit/design';
import { findingsOf } from '../testing/check';
import { wanting } from '../testing/on-pipe';

const evaluate = (second: GroundClass | undefined, transition?: YesNo) =>
  findingsOf('foundation.transition', {
    nodes: [{ id: 'A' }, { id: 'B', transition }, { id: 'C' }],
    pipes: [
      { id: '1', from: 'A', to: 'B', groundClass: 'ordinary' },
      { id: '2', from: 'B', to: 'C', groundClass: second },
    ],
  });

describe('foundation.transition', () => {
  it('needs a transition at the node where the ground changes', () => {
    expect(evaluate('soft', 'yes')).toMatchObject([{ subject: 'B', status: 'pass' }]);
    expect(evaluate('rock', 'no')).toMatchObject([
      { subject: 'B', status: 'fail', working: '1: ordinary\n2: rock' },
    ]);
  });

  it('has nothing to say on even ground', () => {
    expect(evaluate('ordinary', 'no')).toEqual([]);
  });

  it('names what is missing', () => {
    expect(evaluate('soft')).toMatchObject([wanting('Bed transition')]);
    expect(evaluate(undefined)).toMatchObject([wanting('Ground class')]);
  });
});

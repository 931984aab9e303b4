import { designOf } from '@pipeaudit/design';
import { chain, findingOf, findingsOf, line } from '../testing/check';

const RULE = 'input.topology';
const faults = (draft: Parameters<typeof findingsOf>[1]) =>
  findingsOf(RULE, draft).map(({ subject, status }) => `${subject} ${status}`);

describe(RULE, () => {
  it('passes a connected network, and one with a spare node', () => {
    const draft = line();
    expect(faults(draft)).toEqual(['design pass']);
    draft.nodes!.push({ id: 'spare' });
    expect(faults(draft)).toEqual(['design pass']);
    expect(findingOf('hydraulics.required-head', 'N', draft).status).toBe('pass');
  });

  it('names every repeated id, unknown node and self-loop at once', () => {
    const draft = chain([{ to: 'X' }, { id: 'P1' }, { to: 'B' }], [{}, { id: 'T' }]);
    expect(faults(draft)).toEqual(['T fail', 'P1 fail', 'P1 fail', 'P1 fail', 'P3 fail']);
  });

  it('fails a part with no fixed head', () => {
    const draft = chain();
    draft.pipes!.splice(1, 1);
    expect(findingOf(RULE, 'design', draft)).toMatchObject({
      status: 'fail',
      message: expect.stringContaining('(B, C)'),
    });
  });

  it('fails a blank column of fixed heads, and asks for one that is absent', () => {
    const design = designOf(line({}, { tank: { fixedHead: undefined } }));
    expect(findingOf(RULE, 'design', design)).toMatchObject({
      status: 'not-checked',
      missing: [{ column: 'Fixed head (m)' }],
    });
    design.nodes[0].source.cells.fixedHead = 'Nodes!C2';
    expect(findingOf(RULE, 'design', design).status).toBe('fail');
  });

  it('asks for the ends of a pipe, and for the sheet of nodes', () => {
    expect(findingOf(RULE, 'design', line({ to: undefined })).missing).toEqual([
      { sheet: 'Pipes', column: 'To' },
    ]);
    expect(findingOf(RULE, 'design', { ...line(), nodes: [] }).missing).toEqual([
      { sheet: 'Nodes', column: 'Node ID' },
    ]);
  });

  it('stops only the rules that need the solution', () => {
    const draft = line({ to: 'X', c: 150 });
    expect(findingOf('hydraulics.velocity-max', 'P', draft).status).toBe('not-checked');
    expect(findingOf('hydraulics.c-value', 'P', draft).status).toBe('fail');
  });
});

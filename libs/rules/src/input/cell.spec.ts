import { designOf, text } from '@pipeaudit/design';
import { findingOf, findingsOf, line, resultOf } from '../testing/check';

describe('input.cell', () => {
  it('passes a design with no bad cell', () => {
    expect(findingOf('input.cell', 'design', line()).status).toBe('pass');
  });

  it('names every bad cell at once', () => {
    const findings = findingsOf('input.cell', line({ length: -5, c: 0 }, { outlet: { groundLevel: 9000 } }));
    expect(findings.map(({ status }) => status)).toEqual(['fail', 'fail', 'fail']);
    expect(findings.map(({ subject }) => subject.split('!')[0])).toEqual(['Nodes', 'Pipes', 'Pipes']);
    expect(findings[1].message).toBe('Length (m) is -5, but must be a number above 0.');
  });

  it('never lets a bad cell count as a blank one', () => {
    const finding = findingOf('hydraulics.c-value', 'P', line({ c: -130 }));
    expect(finding).toMatchObject({ status: 'not-checked', message: expect.stringContaining('unusable') });
  });

  it.each([
    ['unclear', 'not-checked'],
    ['doubtful', 'advisory'],
  ] as const)('makes a cell that is %s %s', (kind, status) => {
    const design = designOf(line());
    design.problems.push({
      kind,
      cells: ['Pipes!D2'],
      cause: text('読めません。', 'It is unreadable.'),
      remedy: text('直してください。', 'Correct it.'),
    });
    expect(findingOf('input.cell', 'Pipes!D2', design).status).toBe(status);
  });

  it('solves no network that has lost a row', () => {
    const design = designOf(line());
    const words = text('番号がありません。', 'It has no id.');
    design.problems.push({
      kind: 'invalid',
      cells: ['Pipes!A3'],
      cause: words,
      remedy: words,
      lostRowOf: 'pipes',
    });
    expect(resultOf(design).hydraulics.byStandard.nodes).toEqual([]);
    expect(findingOf('hydraulics.required-head', 'N', design)).toMatchObject({
      status: 'not-checked',
      cells: ['Pipes!A3'],
    });
  });
});

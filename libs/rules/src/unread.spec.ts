import { type Design, designOf, type Draft, type Row } from '@pipeaudit/design';
import { findingOf, line } from './testing/check';
import { PVC_SECTIONS } from './testing/partial';

const HEADER = { cell: 'Pipes!Z1', header: 'ＨＷ値' };

function withUnread(
  draft: Draft,
  key: string,
  rowOf: (design: Design) => Row = ({ pipes }) => pipes[0],
): Design {
  const design = designOf(draft);
  rowOf(design).source.unread = { [key]: HEADER };
  return design;
}

describe('an input that an unread column could hold', () => {
  it('takes no default, and the finding names the header', () => {
    expect(findingOf('hydraulics.c-value', 'P', line()).status).toBe('pass');
    expect(findingOf('hydraulics.c-value', 'P', withUnread(line(), 'c'))).toMatchObject({
      status: 'not-checked',
      cells: ['Pipes!Z1'],
      missing: [{ sheet: 'Pipes', column: 'C value', unread: HEADER }],
      message: 'Not checked: the header "ＨＷ値" (Pipes!Z1) was not understood, and could be "C value".',
      remedy: expect.stringMatching(/Reading tab.* "ＨＷ値: C value" or "ＨＷ値: ignore"/) as string,
    });
  });

  it('is never called blank', () => {
    const { message, remedy } = findingOf('cover.minimum', 'P', withUnread(line(), 'cover'), { lang: 'ja' });
    expect(message).toContain('「ＨＷ値」（Pipes!Z1）');
    expect(message + remedy).not.toMatch(/未記入|空欄/);
  });

  it.each([
    ['hydraulics.required-head', 'N', 'c'],
    ['hydraulics.required-head', 'N', 'otherLoss'],
    ['hydraulics.diameter', 'P', 'innerDiameter'],
    // These two rules can do without a wall that is really not given.
    ['hydraulics.diameter', 'P', 'thickness'],
    ['hydraulics.required-head', 'N', 'thickness'],
  ])('stops %s on %s when it is %s', (rule, subject, key) => {
    const draft = line(key === 'thickness' ? { innerDiameter: 297 } : {});
    expect(findingOf(rule, subject, draft).status).toBe('pass');
    expect(findingOf(rule, subject, withUnread(draft, key))).toMatchObject({
      status: 'not-checked',
      missing: [{ unread: HEADER }],
    });
  });

  it.each(['bedding', 'compaction', 'snowDepth', 'hammer'])('stops the wall when it is %s', (key) => {
    const design = withUnread({ pipes: [{ ...PVC_SECTIONS[0], hammer: undefined }] }, key);
    expect(findingOf('structure.thickness', 'S1', design)).toMatchObject({
      status: 'not-checked',
      cells: expect.arrayContaining(['Pipes!Z1']) as string[],
    });
  });

  it('is not reported as a hammer that the workbook does not state', () => {
    expect(findingOf('hammer.pressure', 'design', withUnread(line(), 'hammer')).status).toBe('not-checked');
  });

  it('takes no default among the conditions either', () => {
    const design = withUnread(line(), 'lossFactor', ({ conditions }) => conditions);
    expect(findingOf('hydraulics.other-losses', 'design', design).status).toBe('not-checked');
  });
});

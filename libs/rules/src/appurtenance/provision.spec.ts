import { type Design, designOf, type Draft } from '@pipeaudit/design';
import { EXAMPLES } from '../../../../tools/examples';
import { resultOf } from '../testing/check';
import { answersOf, officeSetting, profileOf, withBranch } from './testing/profiles';

const HILLS = [60, 50, 56, 45, 52, 30];
const answers = answersOf('appurtenance.air-valve');
const DEMAND = officeSetting({ 'severity.air-valve': 'fail' });
const silent = (draft: Draft): Draft => ({ ...draft, conditions: {} });
const openIn = (input: Draft | Design, options?: typeof DEMAND) =>
  resultOf(input, options).findings.filter(
    ({ rule, status }) =>
      rule.startsWith('appurtenance.') && status !== 'pass' && status !== 'not-applicable',
  );

describe('as advice', () => {
  it('gives a design that lists none one advisory, and marks the places for the long section', () => {
    const draft = silent(withBranch(profileOf(HILLS), 'N2', 40));
    expect(openIn(draft)).toMatchObject([
      {
        subject: 'design',
        status: 'advisory',
        message: expect.stringContaining(
          'an air valve at summits (N2, N4); a drain at low points (N3, N1); a section valve at branches (N2)',
        ),
      },
    ]);
    expect(resultOf(draft).layout!.appurtenances).toHaveLength(5);
  });

  it('says nothing where no place needs one, or no level is known', () => {
    expect(openIn(silent(profileOf([60, 50, 40])))).toEqual([]);
    const draft = profileOf(HILLS, [{ kind: 'drain', node: 'N1' }]);
    expect(
      openIn({ ...draft, nodes: draft.nodes!.map((node) => ({ ...node, centreLevel: undefined })) }),
    ).toEqual([]);
  });

  it('reports one that is not on the network, once', () => {
    const lost = [{ node: 'N9' }, { pipe: 'P2', offset: 101 }].map(
      (place) => ({ kind: 'air-valve', ...place }) as const,
    );
    expect(answers(profileOf([60, 50, 56, 30], lost))).toEqual(['design advisory', 'N2 advisory']);
  });

  it('never changes the verdict, even for a design that was stored before the sheet existed', () => {
    const compliant = EXAMPLES.compliant('en');
    const stored: Partial<Design> = designOf(compliant);
    delete stored.appurtenances;
    const stray = { ...compliant, appurtenances: [{ kind: 'valve', node: 'nowhere' } as const] };
    for (const input of [stored as Design, stray]) {
      expect(openIn(input)).not.toEqual([]);
      expect(resultOf(input).verdict).toBe('compliant');
    }
  });
});

describe("as an office's demand", () => {
  it('fails the summit that lacks one, and leaves the other kinds as advice', () => {
    const found = openIn(profileOf(HILLS, [{ kind: 'air-valve', node: 'N2' }]), DEMAND);
    expect(found.map(({ subject, status }) => `${subject} ${status}`)).toEqual([
      'N4 fail',
      'N1 advisory',
      'N3 advisory',
    ]);
  });

  it('asks once if none are listed', () => {
    expect(openIn(silent(profileOf(HILLS)), DEMAND)).toMatchObject([
      { subject: 'design', status: 'not-checked', missing: [{ column: 'Has appurtenances' }] },
      { rule: 'appurtenance.drain', subject: 'design', status: 'advisory' },
    ]);
  });

  it('neither passes nor fails on a place or a level that is not known', () => {
    const hill = (place: object) => profileOf([60, 50, 56, 30], [{ kind: 'air-valve', ...place }]);
    expect(answers(hill({ pipe: 'P2' }))).toEqual(['N2 pass']);
    expect(answers(hill({ pipe: 'P2' }), DEMAND)).toEqual(['N2 not-checked']);
    expect(answers(hill({ node: 'N9' }), DEMAND)).toEqual(['design not-checked', 'N2 not-checked']);
    const draft = hill({ node: 'N1' });
    draft.nodes![2].centreLevel = undefined;
    expect(answers(draft, DEMAND)).toEqual(['design not-checked']);
  });
});
